import type { OneFlow } from '../arguments.js';
import { GAS_CONSTANT } from '../constants.js';
import { attempt, RealGasError } from '../errors.js';
import { type Gas, stateSolver } from '../state/gas.js';
import type { State } from '../state/state.js';
import { exactlyOne, finite, invalid, positive, record } from '../validate.js';
import type { Process } from './evaluate.js';
import { viscosity } from './viscosity.js';

/** What a standard volume refers to: T in K, P in Pa. */
export interface StandardConditions {
  /** The standard temperature, in K. */
  readonly T: number;
  /** The standard pressure, in Pa. */
  readonly P: number;
  /** Takes the gas as ideal there, so that a standard volume counts moles. Real by default. */
  readonly ideal?: boolean;
}

/** One of the four ways to give a flow. */
export interface FlowRate {
  /** kg/s */
  readonly massFlow?: number;
  /** m3/s at the inlet. */
  readonly volumeFlow?: number;
  /** m3/s at the standard conditions. */
  readonly standardVolumeFlow?: number;
  /** mol/s */
  readonly molarFlow?: number;
  /** 15 °C and 101325 Pa by default. */
  readonly standardConditions?: StandardConditions;
}

/** The flow through a machine and, optionally, its impeller. */
export interface MachineData extends FlowRate {
  /** rad/s */
  readonly angularSpeed?: number;
  /** Impeller tip diameter, m. */
  readonly diameter?: number;
  /** Impeller exit width, m: the length in the Reynolds number. */
  readonly width?: number;
}

/** The flows, power and similarity numbers of a machine. Those of the impeller need its data. */
export interface OperatingPoint {
  /** The mass flow, in kg/s. */
  readonly massFlow: number;
  /** m3/s at the inlet. */
  readonly volumeFlow: number;
  /** The flow at the standard conditions, in m3/s; absent when the fluid cannot be a gas there. */
  readonly standardVolumeFlow: number | undefined;
  /** What `standardVolumeFlow` refers to: those given, or else 15 °C and 101325 Pa. */
  readonly standardConditions: StandardConditions;
  /** Gas power, W. */
  readonly power: number;
  /** Inlet over outlet volume flow. */
  readonly volumeRatio: number;
  /** The impeller's tip speed U, in m/s. */
  readonly tipSpeed?: number;
  /** Polytropic head over U². */
  readonly headCoefficient?: number;
  /** Work over U². */
  readonly workCoefficient?: number;
  /** Inlet volume flow over U pi D²/4. */
  readonly flowCoefficient?: number;
  /** U over the inlet speed of sound. */
  readonly machineMach?: number;
  /** U times the width, over the inlet kinematic viscosity. */
  readonly machineReynolds?: number;
}

/** An operating point that has the numbers of the impeller if its data were `Given`. */
export type OperatingPointWith<Given> = OperatingPoint &
  (Given extends {
    /** The impeller's tip diameter, in m. Given it, the result has the numbers of the impeller. */
    diameter: number;
  }
    ? Readonly<Record<ImpellerNumber, number>>
    : unknown) &
  (Given extends {
    /** The impeller's exit width, in m. Given it, the result has the Reynolds number. */
    width: number;
  }
    ? {
        /** The tip speed times the width, over the inlet kinematic viscosity. */
        readonly machineReynolds: number;
      }
    : unknown);
type ImpellerNumber = 'tipSpeed' | 'headCoefficient' | 'workCoefficient' | 'flowCoefficient' | 'machineMach';

const FLOW_KEYS = ['massFlow', 'volumeFlow', 'standardVolumeFlow', 'molarFlow'] as const;
export const FLOW_RATE_KEYS = [...FLOW_KEYS, 'standardConditions'];
const ISO_STANDARD: StandardConditions = { T: 288.15, P: 101325 };

function standardDensity(gas: Gas, conditions: StandardConditions): number {
  return conditions.ideal
    ? (conditions.P * gas.molarMass) / (GAS_CONSTANT * conditions.T)
    : stateSolver(gas, 'gas').state('P', conditions.P, 'T', conditions.T).rho;
}

function standardConditionsOf({ standardConditions = ISO_STANDARD }: FlowRate): StandardConditions {
  const { T, P, ideal = false } = record('standardConditions', standardConditions, ['T', 'P', 'ideal']);
  if (typeof ideal !== 'boolean') throw invalid('standardConditions.ideal must be true or false.');
  return { T: positive('The standard T', T), P: positive('The standard P', P), ideal };
}

/**
 * The mass flow in kg/s of a gas whose flow is given by mass, moles, actual volume at `inlet`, or standard volume.
 * @throws `invalid-input` unless exactly one flow is given; `no-solution` for a standard volume of what is no gas
 * there.
 * @example
 * const methane = gas('methane');
 * massFlowOf(methane, methane.state({ P: 40e5, T: 300 }), { standardVolumeFlow: 10 }); // => 6.80
 */
export function massFlowOf<Given = unknown>(gas: Gas, inlet: State, flow: OneFlow<FlowRate, Given>): number;
export function massFlowOf(gas: Gas, inlet: State, flow: FlowRate): number {
  const given = exactlyOne('The flow', record('The flow', flow), FLOW_KEYS);
  const value = positive(given, flow[given]);
  if (given === 'molarFlow') return value * positive("The gas's molarMass", gas?.molarMass);
  if (given !== 'standardVolumeFlow')
    return given === 'massFlow' ? value : value * positive("The inlet's rho", inlet?.rho);
  const conditions = standardConditionsOf(flow);
  const density = attempt(() => standardDensity(gas, conditions));
  if (!(density instanceof RealGasError)) return value * density;
  throw new RealGasError(
    density.code,
    'The fluid cannot be a gas at the standard conditions. Give a mass flow, or ideal standard conditions.',
  );
}

/**
 * Power, flows and similarity numbers for a compression or expansion of this gas. Its Reynolds number has only the
 * estimate {@link viscosity}, so prefer the `operatingPoint` of `realgas` or `@realgas/compressor`, which has `transport`'s.
 * @throws `invalid-input` for a bad flow or geometry; with a `width`, what {@link viscosity} throws.
 * @example
 * const co2 = gas('CO2');
 * const process = compress(co2, { P: 20e5, T: 310 }, { P: 40e5, polytropicEfficiency: 0.8 });
 * operatingPoint(co2, process, { massFlow: 10, angularSpeed: 1300, diameter: 0.4 }).headCoefficient; // => 0.599
 */
export function operatingPoint<Given = unknown>(
  gas: Gas,
  process: Process,
  machine: OneFlow<MachineData, Given>,
): OperatingPointWith<Given>;
export function operatingPoint(gas: Gas, process: Process, machine: MachineData): OperatingPoint {
  const fields = record('the machine', machine, [...FLOW_RATE_KEYS, 'angularSpeed', 'diameter', 'width']);
  record('The process', process);
  const { inlet, outlet, work, polytropicHead } = process;
  finite("The process's work", work);
  finite("The process's polytropicHead", polytropicHead);
  for (const [name, end] of Object.entries({ inlet, outlet }))
    positive(`The ${name}'s v`, record(`The ${name}`, end).v);
  const massFlow = massFlowOf(gas, inlet, machine);
  const standardConditions = standardConditionsOf(machine);
  const density = attempt(() => standardDensity(gas, standardConditions));
  const flows = {
    massFlow,
    volumeFlow: massFlow * inlet.v,
    standardVolumeFlow: density instanceof RealGasError ? undefined : massFlow / density,
    standardConditions,
    power: massFlow * work,
    volumeRatio: inlet.v / outlet.v,
  };
  if ((fields.angularSpeed ?? fields.diameter ?? fields.width) === undefined) return flows;

  const diameter = positive('diameter', fields.diameter);
  const tipSpeed = (positive('angularSpeed', fields.angularSpeed) * diameter) / 2;
  return {
    ...flows,
    tipSpeed,
    headCoefficient: polytropicHead / tipSpeed ** 2,
    workCoefficient: work / tipSpeed ** 2,
    flowCoefficient: flows.volumeFlow / ((tipSpeed * Math.PI * diameter ** 2) / 4),
    machineMach: tipSpeed / inlet.a,
    machineReynolds:
      fields.width === undefined
        ? undefined
        : (tipSpeed * positive('width', fields.width) * inlet.rho) / viscosity(gas, inlet),
  };
}
