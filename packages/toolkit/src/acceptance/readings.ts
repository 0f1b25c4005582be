// A point's readings, each moved by its instrument's error, converted to the specified conditions.
import { type ConvertedPoint, convertTestPoint, orificeFlow } from '@realgas/compressor';
import { attempt, check, type Gas, RealGasError } from '@realgas/core';
import { changeGas } from '../gas.js';
import type { AcceptanceCase, Band, ReadingName, TestReadings } from './case.js';

/** Each instrument's error, in units of its uncertainty. An instrument errs alike at every point. */
export type Errors = Readonly<Record<string, number>>;

const OF_GAS = 'analysis of ';

const shifted = (value: number, { relative = 0, absolute = 0 }: Band = {}, error = 0) =>
  value + error * Math.hypot(relative * value, absolute);

/** A model that does not cover a gas leaves it under its own. */
export function under(gas: Gas, model: string | undefined): Gas {
  const changed = model === undefined ? gas : attempt(() => changeGas(gas, { model }));
  return changed instanceof RealGasError ? gas : changed;
}

function analysed(gas: Gas, band: Band | undefined, errors: Errors): Gas {
  const { fluids, moleFractions } = gas.mixture;
  if (!fluids.some(({ name }) => errors[OF_GAS + name])) return gas;
  const amounts = fluids.map(
    (fluid, i) => [fluid, Math.max(0, shifted(moleFractions[i], band, errors[OF_GAS + fluid.name]))] as const,
  );
  return changeGas(gas, { composition: amounts });
}

export function convertedPoint(
  test: AcceptanceCase,
  readings: TestReadings,
  errors: Errors,
  model: string | undefined,
): ConvertedPoint {
  const read = (name: ReadingName) => {
    const value = readings.values[name];
    return value === undefined ? undefined : shifted(value, test.uncertainty[name], errors[name]);
  };
  const needed = (name: ReadingName) => check.finite(`The reading of ${name}`, read(name));
  const gas = analysed(under(readings.gas, model), test.uncertainty.gas, errors);
  const inlet = { P: needed('P1'), T: needed('T1') };
  const { orifice, casing, specified } = test;
  const metered =
    orifice &&
    orificeFlow(
      gas,
      { P: read('orificeP') ?? inlet.P, T: read('orificeT') ?? inlet.T },
      { ...orifice, differentialPressure: needed('dP') },
    );
  const point = convertTestPoint(
    {
      gas,
      inlet,
      outlet: { P: needed('P2'), T: needed('T2') },
      angularSpeed: needed('speed'),
      ...(metered
        ? { massFlow: shifted(metered.massFlow, { relative: metered.uncertainty }, errors['orifice plate']) }
        : readings.flowRate(needed('flow'))),
      ...test.impeller,
      casing: casing && { ...casing, temperatureDifference: needed('casingT') - needed('ambientT') },
      mechanicalLoss: read('mechanicalLoss'),
    },
    {
      gas: under(specified.gas, model),
      inlet: specified.inlet,
      angularSpeed: specified.angularSpeed,
      ...specified.flow,
    },
    test.options,
  );
  return {
    ...point,
    warnings: [...(metered?.warnings.filter(({ code }) => code === 'beyond-limits') ?? []), ...point.warnings],
  };
}

/** The names of all that may err. */
export function errorsOf(test: AcceptanceCase, sheet: readonly TestReadings[]): string[] {
  const mixed = test.uncertainty.gas
    ? sheet.flatMap(({ gas }) => (gas.mixture.fluids.length > 1 ? gas.mixture.fluids : []))
    : [];
  const instruments = Object.keys(test.uncertainty).filter((name) => name !== 'gas');
  const idle = instruments.filter((name) => sheet[0].values[name as ReadingName] === undefined);
  if (idle.length > 0)
    throw check.invalid(`The case gives an uncertainty for ${idle.join(', ')}, but the sheet has no such reading.`);
  return [
    ...instruments,
    ...(test.orifice ? ['orifice plate'] : []),
    ...new Set(mixed.map(({ name }) => OF_GAS + name)),
  ];
}
