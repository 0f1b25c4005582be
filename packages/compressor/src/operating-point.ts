import {
  check,
  type Gas,
  type MachineData,
  type OneFlow,
  type OperatingPoint,
  type OperatingPointWith,
  type Process,
  operatingPoint as withoutReynolds,
} from '@realgas/core';
import { transport } from '@realgas/transport';

export const FLOW_KEYS = ['massFlow', 'volumeFlow', 'standardVolumeFlow', 'molarFlow'] as const;

/**
 * Power, flows and similarity numbers for a compression or expansion of this gas. The Reynolds number has the viscosity
 * of {@link transport}; use this one, and not that of `@realgas/core`. For a point on a map, see `mapPoint`.
 * @throws `invalid-input` for a bad flow or geometry; with a `width`, what {@link transport} throws.
 * @example
 * const co2 = gas('CO2');
 * const process = compress(co2, { P: 20e5, T: 310 }, { P: 40e5, polytropicEfficiency: 0.8 });
 * const point = operatingPoint(co2, process, { massFlow: 10, angularSpeed: 1300, diameter: 0.4, width: 0.02 });
 * point.headCoefficient; // => 0.599
 */
export function operatingPoint<Given = unknown>(
  gas: Gas,
  process: Process,
  machine: OneFlow<MachineData, Given>,
): OperatingPointWith<Given>;
export function operatingPoint(gas: Gas, process: Process, machine: MachineData): OperatingPoint {
  const { width, ...rest } = check.record('the machine', machine) as MachineData;
  const point = withoutReynolds(gas, process, rest);
  if (width === undefined) return point;
  if (width >= check.positive('diameter', rest.diameter))
    throw check.invalid(`The width, ${check.show(width)} m, must be less than the diameter. Check their units.`);
  const { inlet } = process;
  const machineReynolds =
    ((point.tipSpeed ?? 0) * check.positive('width', width) * inlet.rho) / transport(gas, inlet).viscosity;
  return { ...point, machineReynolds };
}
