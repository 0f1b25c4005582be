// What the command prints, and the report shows.
import { SIMILARITY_NAMES } from '@realgas/compressor/internal';
import type { Performance, Similarity, TestPlan } from '@realgas/toolkit';
import { type Acceptance, type Figures, GUARANTEES, type Verdict } from '@realgas/toolkit/acceptance';
import { percent } from '@realgas/toolkit/figures';
import { formatValue, type Heading, row, type Table, type Units } from '../report.js';

type Line = readonly [label: string, kind: Heading['kind'], value: (point: Performance) => number | undefined];

const LINES: readonly Line[] = [
  ['speed', 'angularSpeed', (point) => point.angularSpeed],
  ['inlet pressure', 'pressure', (point) => point.inlet.P],
  ['inlet temperature', 'temperature', (point) => point.inlet.T],
  ['discharge pressure', 'pressure', (point) => point.outlet.P],
  ['discharge temperature', 'temperature', (point) => point.outlet.T],
  ['inlet volume flow', 'volumeFlow', (point) => point.volumeFlow],
  ['mass flow', 'massFlow', (point) => point.massFlow],
  ['polytropic head', 'head', (point) => point.polytropicHead],
  ['polytropic efficiency', 'fraction', (point) => point.polytropicEfficiency],
  ['gas power', 'power', (point) => point.power],
  ['casing heat loss', 'power', (point) => point.heatLoss || undefined],
  ['mechanical loss', 'power', (point) => point.mechanicalLoss],
  ['shaft power', 'power', (point) => point.shaftPower],
  ['volume ratio', undefined, (point) => point.volumeRatio],
  ['machine Mach number', undefined, (point) => point.machineMach],
  ['machine Reynolds number', undefined, (point) => point.machineReynolds && Math.round(point.machineReynolds)],
];
/** Smaller shares of a variance are left out of the table. */
const LEAST_SHARE = 0.005;

const pointRows = (points: readonly Performance[]) =>
  LINES.map(([label, kind, value]) => row(label, kind, ...points.map(value)));
const short = (value: number) => (value >= 1e4 ? value.toExponential(2).replace('e+', 'e') : value.toFixed(3));
const unsigned = (share: number) => `${(100 * share).toFixed(2)} %`;

function similarityTable(across: readonly string[], all: readonly Similarity[]): Table {
  const rows = (Object.keys(SIMILARITY_NAMES) as (keyof Similarity)[]).flatMap((key) => {
    const checks = all.map((similarity) => similarity[key]);
    const label = SIMILARITY_NAMES[key] + (key.startsWith('machine') ? ' on test' : ', test/specified');
    // A test runs along its whole curve, so most of its points are meant to be at other flows.
    const beyond = key === 'flowCoefficient' ? 'aside' : 'OUT';
    return [
      row(
        label,
        undefined,
        ...checks.map((one) => (one ? `${short(one.value)} ${one.isWithin ? 'ok' : beyond}` : 'not judged')),
      ),
      row('  allowed from', undefined, ...checks.map((one) => one && short(one.low))),
      row('  to', undefined, ...checks.map((one) => one && short(one.high))),
    ];
  });
  return { title: 'Similarity, after ASME PTC 10', across, rows };
}

const wordOf = ({ isMet, isWithinUncertainty }: Verdict) =>
  `${isMet ? 'met' : 'MISSED'}${isWithinUncertainty ? ', within the uncertainty' : ''}`;

export function conclusionOf({ verdicts, isSimilar, isAccepted, deciding }: Acceptance): string {
  if (verdicts.length === 0) return 'No verdict: the test does not reach the guaranteed flow.';
  const named = (some: readonly Verdict[]) => some.map(({ name }) => GUARANTEES[name][0]).join(', ');
  const [missed, close] = [
    verdicts.filter(({ isMet }) => !isMet),
    verdicts.filter(({ isWithinUncertainty }) => isWithinUncertainty),
  ];
  const points = `${deciding.length > 1 ? 'points' : 'point'} ${deciding.join(' and ')}`;
  return [
    isAccepted
      ? 'Every guarantee is met.'
      : missed.length > 0
        ? `Missed: ${named(missed)}.`
        : 'The figures meet the guarantee, but the test does not prove them.',
    `It rests on ${points}, ${isSimilar ? 'within' : 'NOT within'} the similarity limits.`,
    ...(close.length > 0 ? [`The limit lies within the test's uncertainty for: ${named(close)}.`] : []),
  ].join(' ');
}

export function verdictTable({ verdicts, guaranteedFlow }: Acceptance, units: Units): Table {
  const rows = verdicts.map((verdict) => {
    const { name, guaranteed, limit, value, deviation, uncertainty, modelSpread } = verdict;
    const [label, kind] = GUARANTEES[name];
    return row(
      label,
      kind,
      guaranteed,
      limit,
      value,
      percent(deviation),
      unsigned(uncertainty / value),
      modelSpread === undefined ? undefined : unsigned(modelSpread / value),
      wordOf(verdict),
    );
  });
  return {
    title: `Guarantee, at ${formatValue(guaranteedFlow, 'volumeFlow', units)} ${units('volumeFlow').symbol}`,
    across: ['guaranteed', 'limit', 'found', 'deviation', 'uncertainty', 'model spread', 'verdict'],
    rows,
  };
}

export function pointTables({ points }: Acceptance): Table[] {
  const across = points.map(({ label }) => label);
  const relative = (label: string, name: keyof Figures & keyof Performance) =>
    row(
      `uncertainty of ${label}`,
      undefined,
      ...points.map((point) => unsigned((point.uncertainty[name] ?? 0) / (point[name] ?? 1))),
    );
  const more = [
    row(
      'Reynolds gain in efficiency',
      'fraction',
      ...points.map(({ polytropicEfficiency, test }) => polytropicEfficiency - test.polytropicEfficiency),
    ),
    row('equivalent speed', 'angularSpeed', ...points.map(({ equivalentSpeed }) => equivalentSpeed)),
    relative('head', 'polytropicHead'),
    relative('efficiency', 'polytropicEfficiency'),
    relative('gas power', 'power'),
  ];
  return [
    { title: 'Converted to the specified conditions', across, rows: [...pointRows(points), ...more] },
    { title: 'As tested', across, rows: pointRows(points.map(({ test }) => test)) },
    similarityTable(
      across,
      points.map(({ similarity }) => similarity),
    ),
  ];
}

/** Which instrument to improve, and how the models differ. */
export function uncertaintyTables({ verdicts }: Acceptance): Table[] {
  const across = verdicts.map(({ name }) => GUARANTEES[name][0]);
  const shareIn = ({ contributions }: Verdict, input: string) =>
    contributions.find((one) => one.input === input)?.share ?? 0;
  const largest = (input: string) => Math.max(...verdicts.map((verdict) => shareIn(verdict, input)));
  const inputs = (verdicts[0]?.contributions ?? [])
    .map(({ input }) => input)
    .filter((input) => largest(input) >= LEAST_SHARE);
  const shares = inputs
    .sort((a, b) => largest(b) - largest(a))
    .map((input) =>
      row(input, undefined, ...verdicts.map((verdict) => `${(100 * shareIn(verdict, input)).toFixed(0)} %`)),
    );
  const models = Object.keys(verdicts[0]?.byModel ?? {}).map((model) =>
    row(model, undefined, ...verdicts.map(({ byModel, value }) => percent(byModel[model] / value - 1))),
  );
  return [
    { title: 'Shares of the variance', across, rows: shares },
    { title: 'Deviation under other models', across, rows: models },
  ].filter(({ rows }) => rows.length > 0);
}

export function planTables(plan: TestPlan): Table[] {
  return [
    { title: 'Test plan', across: ['specified', 'test'], rows: pointRows([plan.specified, plan]) },
    similarityTable(['test'], [plan.similarity]),
  ];
}
