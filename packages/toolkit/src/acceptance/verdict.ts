// An acceptance test, from its converted points to a verdict on each guarantee.
import { type ConvertedPoint, type UncertainValue, uncertainty } from '@realgas/compressor';
import { monotone, tidied } from '@realgas/compressor/internal';
import { attempt, check, massFlowOf, RealGasError, type Warning } from '@realgas/core';
import {
  type AcceptanceCase,
  GUARANTEES,
  type GuaranteeName,
  READINGS,
  type ReadingName,
  type TestReadings,
} from './case.js';
import { convertedPoint, type Errors, errorsOf, under } from './readings.js';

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

/** Those that an engineer might use for a test; the simpler ones would only swamp the spread. */
const COMPARED_MODELS = ['helmholtz', 'gerg-2008', 'multi-fluid', 'peng-robinson', 'lee-kesler-plocker'];
export const figuresOf = ({
  volumeFlow,
  polytropicHead,
  outlet,
  polytropicEfficiency,
  power,
  shaftPower,
}: ConvertedPoint): Figures => ({ volumeFlow, polytropicHead, P2: outlet.P, polytropicEfficiency, power, shaftPower });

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
