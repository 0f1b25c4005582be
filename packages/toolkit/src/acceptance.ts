// An acceptance test, from its readings to a verdict on each guarantee.
import {
  type ConversionOptions,
  type ConvertedPoint,
  convertTestPoint,
  type Impeller,
  type OrificeReading,
  orificeFlow,
  planTest,
  type TestPlan,
  type UncertainValue,
  uncertainty,
} from '@realgas/compressor';
import { monotone, tidied } from '@realgas/compressor/internal';
import {
  attempt,
  check,
  compress,
  type FlowRate,
  type Gas,
  massFlowOf,
  RealGasError,
  type Warning,
} from '@realgas/core';
import type { Kind } from '@realgas/units';
import { changeGas } from './gas.js';

/** What may be guaranteed: its name in words, its kind of unit, and whether more (1) or less (-1) is better. */
export const GUARANTEES = {
  polytropicHead: ['polytropic head', 'head', 1],
  P2: ['discharge pressure', 'pressure', 1],
  polytropicEfficiency: ['polytropic efficiency', 'fraction', 1],
  power: ['gas power', 'power', -1],
  shaftPower: ['shaft power', 'power', -1],
} as const satisfies Record<string, readonly [string, Kind, number]>;

export type GuaranteeName = keyof typeof GUARANTEES;

/** The readings that may have an uncertainty, with the kind of an absolute one. */
export const READINGS = {
  P1: 'pressureDifference',
  T1: 'temperatureDifference',
  P2: 'pressureDifference',
  T2: 'temperatureDifference',
  speed: 'angularSpeed',
  flow: undefined,
  dP: 'pressureDifference',
  orificeP: 'pressureDifference',
  orificeT: 'temperatureDifference',
  casingT: 'temperatureDifference',
  ambientT: 'temperatureDifference',
  mechanicalLoss: 'power',
} as const;

export type ReadingName = keyof typeof READINGS;

/** The relative and absolute parts of an uncertainty at 95 %. */
export interface Band {
  readonly relative?: number;
  readonly absolute?: number;
}

/** A test as its case file describes it, in SI. */
export interface AcceptanceCase {
  readonly impeller: Impeller;
  readonly options: ConversionOptions;
  readonly specified: {
    readonly gas: Gas;
    readonly inlet: { readonly P: number; readonly T: number };
    readonly angularSpeed: number;
    readonly flow: FlowRate;
  };
  readonly guarantee: Readonly<Partial<Record<GuaranteeName, number>>>;
  /** The share by which each may be worse. */
  readonly tolerance: Readonly<Partial<Record<GuaranteeName, number>>>;
  readonly orifice: Omit<OrificeReading, 'differentialPressure'> | undefined;
  readonly casing: { readonly area: number; readonly coefficient?: number } | undefined;
  /** `gas` is that of each mole fraction of the test gas. */
  readonly uncertainty: Readonly<Partial<Record<ReadingName | 'gas', Band>>>;
}

export interface TestReadings {
  readonly label: string;
  readonly gas: Gas;
  readonly values: Readonly<Partial<Record<ReadingName, number>>>;
  /** Turns the value of `flow` into a flow. */
  flowRate(value: number): FlowRate;
}

export interface Verdict extends UncertainValue {
  readonly name: GuaranteeName;
  readonly guaranteed: number;
  /** The guarantee with its tolerance. */
  readonly limit: number;
  /** Relative, from the guarantee. */
  readonly deviation: number;
  readonly isMet: boolean;
  /** Whether the limit lies within the uncertainty, so that the test cannot tell. */
  readonly isWithinUncertainty: boolean;
}

export type Figures = Partial<Record<GuaranteeName | 'volumeFlow', number>>;

export interface Acceptance {
  readonly points: readonly (ConvertedPoint & { readonly label: string; readonly uncertainty: Figures })[];
  /** m3/s */
  readonly guaranteedFlow: number;
  /** The points on which the verdicts rest. */
  readonly deciding: readonly string[];
  /** None if no point lies near the guaranteed flow. */
  readonly verdicts: readonly Verdict[];
  /** Whether the deciding points are within the similarity limits. */
  readonly isSimilar: boolean;
  /** Whether there are verdicts, all are met, and the test is similar. */
  readonly isAccepted: boolean;
  readonly warnings: readonly Warning[];
}

/** Each instrument's error, in units of its uncertainty. An instrument errs alike at every point. */
type Errors = Readonly<Record<string, number>>;

/** Those that an engineer might use for a test; the simpler ones would only swamp the spread. */
const COMPARED_MODELS = ['helmholtz', 'gerg-2008', 'multi-fluid', 'peng-robinson', 'lee-kesler-plocker'];
const OF_GAS = 'analysis of ';

export const figuresOf = ({
  volumeFlow,
  polytropicHead,
  outlet,
  polytropicEfficiency,
  power,
  shaftPower,
}: ConvertedPoint): Figures => ({ volumeFlow, polytropicHead, P2: outlet.P, polytropicEfficiency, power, shaftPower });

const shifted = (value: number, { relative = 0, absolute = 0 }: Band = {}, error = 0) =>
  value + error * Math.hypot(relative * value, absolute);

/** A model that does not cover a gas leaves it under its own. */
function under(gas: Gas, model: string | undefined): Gas {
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

function convertedPoint(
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

/** A figure at a flow, along the curve through the points; beyond them, that of the nearest. */
export function alongCurve(figures: readonly Figures[], name: GuaranteeName, flow: number): number | undefined {
  const flows = figures.map(({ volumeFlow = 0 }) => volumeFlow);
  const values = figures.flatMap((own) => own[name] ?? []);
  if (values.length < figures.length) return undefined;
  if (new Set(flows).size < 2) return values.reduce((sum, value) => sum + value) / values.length;
  const curve = tidied('The test', flows, [values], []);
  return monotone(curve.flows, curve.columns[0], flow);
}

/** The two points about the guaranteed flow, or else the nearest if its flow coefficient is within the limits. */
function decidingPoints<Point extends ConvertedPoint>(points: readonly Point[], flow: number): Point[] {
  const sorted = points.toSorted((a, b) => a.volumeFlow - b.volumeFlow);
  const above = sorted.findIndex(({ volumeFlow }) => volumeFlow >= flow);
  if (above > 0) return sorted.slice(above - 1, above + 1);
  return [sorted[above < 0 ? sorted.length - 1 : 0]].filter(({ similarity }) => similarity.flowCoefficient.isWithin);
}

function guaranteedFlowOf({ gas, inlet, flow }: AcceptanceCase['specified']): number {
  const state = gas.state(inlet);
  return massFlowOf(gas, state, flow) * state.v;
}

function errorsOf(test: AcceptanceCase, sheet: readonly TestReadings[]): string[] {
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

function verdictOf(
  name: GuaranteeName,
  guaranteed: number,
  tolerance: number,
  found: UncertainValue | undefined,
): Verdict {
  if (!found) throw check.invalid('The shaft power is guaranteed, so the sheet needs a column of the mechanical loss.');
  const better = GUARANTEES[name][2];
  const limit = guaranteed * (1 - better * tolerance);
  const margin = better * (found.value - limit);
  return {
    name,
    guaranteed,
    limit,
    ...found,
    deviation: found.value / guaranteed - 1,
    isMet: margin >= 0,
    isWithinUncertainty: Math.abs(margin) < found.uncertainty,
  };
}

export function evaluateAcceptance(test: AcceptanceCase, sheet: readonly TestReadings[]): Acceptance {
  const convertAll = (errors: Errors, model?: string) =>
    sheet.map((readings) => {
      const point = attempt(() => convertedPoint(test, readings, errors, model));
      if (point instanceof RealGasError)
        throw new RealGasError(point.code, `Point ${readings.label}: ${point.message}`);
      return { ...point, label: readings.label };
    });
  const calculate = (errors: Errors, model?: string) => {
    const figures = convertAll(errors, model).map(figuresOf);
    const flow = guaranteedFlowOf({ ...test.specified, gas: under(test.specified.gas, model) });
    return Object.fromEntries([
      ...(Object.keys(GUARANTEES) as GuaranteeName[]).map((name) => [name, alongCurve(figures, name, flow)]),
      ...figures.flatMap((own, i) => Object.entries(own).map(([name, value]) => [`${name} of point ${i + 1}`, value])),
    ]) as Record<string, number | undefined>;
  };
  const names = errorsOf(test, sheet);
  const gases = [test.specified.gas, ...sheet.map(({ gas }) => gas)];
  const models = COMPARED_MODELS.filter((model) => gases.some((gas) => under(gas, model).model !== gas.model));
  const filled = (value: number) => Object.fromEntries(names.map((name) => [name, value]));
  const budget = uncertainty(calculate, filled(0), filled(1), { models });
  const results: Readonly<Record<string, UncertainValue | undefined>> = budget.results;

  const points = convertAll({}).map((point, i) => ({
    ...point,
    uncertainty: Object.fromEntries(
      Object.keys(figuresOf(point)).map((name) => [name, results[`${name} of point ${i + 1}`]?.uncertainty]),
    ),
  }));
  const guaranteedFlow = guaranteedFlowOf(test.specified);
  const deciding = decidingPoints(points, guaranteedFlow);
  const verdicts = (deciding.length > 0 ? (Object.entries(test.guarantee) as [GuaranteeName, number][]) : []).map(
    ([name, value]) => verdictOf(name, value, test.tolerance[name] ?? 0, results[name]),
  );
  // Between two points the flow coefficient is met by interpolation.
  const isSimilar =
    deciding.length > 0 &&
    deciding.every(({ similarity: { flowCoefficient: _, ...checks } }) =>
      Object.values(checks).every((one) => one?.isWithin),
    );
  const unread = Object.keys(READINGS).filter(
    (name) => sheet[0].values[name as ReadingName] !== undefined && !(name in test.uncertainty),
  );
  const notes = [
    deciding.length === 0 &&
      'No test point lies within 4 % of the guaranteed flow coefficient, nor do two lie about it, so there is no verdict.',
    deciding.length === 1 &&
      `The guaranteed flow is not between two points, so point ${deciding[0].label} is judged at its own flow.`,
    unread.length > 0 && `No uncertainty is given for ${unread.join(', ')}, so the figures have none from there.`,
  ];
  const ofPoints = points.flatMap(({ label, warnings }) =>
    warnings
      .filter(({ code }) => code !== 'dissimilar')
      .map(({ code, message }) => ({ code, message: `Point ${label}: ${message}` })),
  );
  return {
    points,
    guaranteedFlow,
    deciding: deciding.map(({ label }) => label),
    verdicts,
    isSimilar,
    isAccepted: isSimilar && verdicts.every(({ isMet }) => isMet),
    warnings: [
      ...notes.flatMap((message) => (message ? [{ code: 'assumed', message }] : [])),
      ...ofPoints,
      ...budget.warnings,
    ],
  };
}

/** The test to run for the guarantee, which must fix the head and the efficiency. */
export function planAcceptance(
  { specified, guarantee, impeller, options }: AcceptanceCase,
  loop: Parameters<typeof planTest>[1],
): TestPlan {
  const { gas, inlet, angularSpeed, flow } = specified;
  const { polytropicHead, P2, polytropicEfficiency, power } = guarantee;
  if (!(polytropicHead ?? P2) || !(polytropicEfficiency ?? power))
    throw check.invalid('To plan a test, the guarantee needs polytropicHead or P2, and polytropicEfficiency or power.');
  const duty = {
    ...(polytropicHead ? { polytropicHead } : { P: P2 }),
    ...(polytropicEfficiency
      ? { polytropicEfficiency }
      : { work: (power ?? 0) / massFlowOf(gas, gas.state(inlet), flow) }),
  };
  const { outlet } = compress(gas, inlet, duty, { method: options.method });
  return planTest({ gas, inlet, outlet, angularSpeed, ...flow, ...impeller }, loop, options);
}
