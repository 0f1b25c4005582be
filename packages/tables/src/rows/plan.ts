import type { CompressorMap, OrificeReading } from '@realgas/compressor';
import { checkedOrifice } from '@realgas/compressor/internal';
import { check, FLOW_METHODS, POLYTROPIC_METHODS, type StandardConditions } from '@realgas/core';
import type { Basis } from '@realgas/fluids';
import type { UnitPreferences } from '@realgas/units';
import { REFERENCE_STATE } from '@realgas/units/internal';
import { isBlankRow, type Row } from '../cells.js';
import { LIMITS } from '../limits.js';
import { type Block, type Head, rowsOf, type Score, type Table, type TableOptions } from '../table.js';
import { casesInRows } from './cases-in-columns.js';
import type { RowPlan, Task } from './evaluator.js';
import { findHeader, SCORE_OF_A_JOB } from './header.js';
import type { JobSettings } from './jobs.js';
import { type Layout, type LayoutOptions, layoutOf } from './layout.js';
import { mappingOf } from './mapping.js';
import { type SteadyLimits, steadyLimitsOf } from './monitoring.js';
import { JOBS, type JobName } from './quantities.js';

/** How to read and evaluate the rows of a table, whatever the gas. */
export interface RowOptions extends TableOptions {
  /** By default the first of these that the columns allow. */
  readonly job?: 'compress' | 'total' | 'static' | 'state';
  /** Columns by what they hold: `{ P1: 'PT-101:kPa', methane: 'AI-7:mol%', gas: 'Medium' }`. */
  readonly map?: Readonly<Record<string, string>>;
  /** A polytropic method for a compressor, or a method of total/static conversion. */
  readonly method?: string;
  readonly phase?: 'gas' | 'liquid';
  /** What a standard flow refers to, in place of its unit's own. */
  readonly standardConditions?: StandardConditions;
  /** Of amounts that do not state their own; `mole` by default. */
  readonly basis?: Basis;
  /** For a plus fraction such as C6+: a split such as `50/30/20`, or a molar mass such as `95 g/mol`. */
  readonly plus?: string;
  /** Of the results; plain SI by default. */
  readonly units?: UnitPreferences;
  /** What gauge pressures are measured from, in Pa; 101325 by default. */
  readonly atmosphere?: number;
  /** Adds viscosity, conductivity and the Prandtl number to a table of states. */
  readonly transport?: boolean;
  /** A plate whose differential, in a column `dP`, stands for the flow. It is at P1 and T1, or `orificeP` and `orificeT`. */
  readonly orifice?: Omit<OrificeReading, 'differentialPressure'>;
  /** The maps of the machine, to compare each row with. It needs columns of speed and flow. */
  readonly against?: CompressorMap | readonly CompressorMap[];
  readonly steady?: SteadyLimits;
  /** Throws at the first row that has no results. */
  readonly strict?: boolean;
}

export const ROW_OPTIONS = [
  'job',
  'map',
  'method',
  'phase',
  'standardConditions',
  'basis',
  'plus',
  'units',
  'atmosphere',
  'transport',
  'orifice',
  'against',
  'steady',
  'strict',
];

const JOB_NAMES: Readonly<Record<JobName, string>> = {
  compress: 'compressor performance',
  total: 'static to total',
  static: 'total to static',
  state: 'states',
};

export function layoutOptionsOf(
  options: RowOptions,
  readsGas: boolean,
  moreMappings: readonly string[] = [],
): LayoutOptions {
  const mapped = Object.entries(check.record('map', options.map ?? {})).map(
    ([name, column]) => `${name}=${check.text(`map.${name}`, column)}`,
  );
  return {
    mapping: mappingOf([...mapped, ...moreMappings]),
    jobs: options.job === undefined ? JOBS : [check.oneOf('The job', options.job, JOBS)],
    decimal: options.decimal,
    atmosphere: options.atmosphere,
    plus: options.plus,
    readsGas,
    hasMaps: options.against !== undefined,
    hasOrifice: options.orifice !== undefined,
  };
}

/** The sheet with its cases in rows, if only that gives a job. A data sheet is short, so its head is all of it. */
function turned(table: Head, options: LayoutOptions): (Head & { score: number }) | undefined {
  if (table.head.length >= LIMITS.headRows) return undefined;
  const head = casesInRows(table.head);
  const header = findHeader({ head: head.slice(0, 4) }, options);
  return header && header.at === 1 && header.score >= SCORE_OF_A_JOB ? { head, score: header.score } : undefined;
}

export function scoreFor(options: LayoutOptions): Score {
  return (table) => {
    const score = findHeader(table, options)?.score ?? 0;
    return score >= SCORE_OF_A_JOB ? score : (turned(table, options)?.score ?? score);
  };
}

/** The table with one case in each row, and where everything is in it. */
export async function arranged(table: Table, options: LayoutOptions): Promise<{ table: Table; layout: Layout }> {
  if ((findHeader(table, options)?.score ?? 0) >= SCORE_OF_A_JOB || !turned(table, options))
    return { table, layout: layoutOf(table, options) };
  const rows = [];
  for await (const block of table.blocks) rows.push(...rowsOf(block, table.delimiter, table.name));
  const head = casesInRows(rows);
  const notes = [...table.notes, `${table.name} has its cases in columns. Each becomes a row.`];
  const cases = { name: table.name, delimiter: table.delimiter, notes, head, blocks: [{ content: head, line: 1 }] };
  return { table: cases, layout: layoutOf(cases, options) };
}

function jobSettingsOf({ job, quantities }: Layout, options: RowOptions): JobSettings {
  const { method, phase, standardConditions, transport, orifice, against, steady } = options;
  if (transport && job !== 'state')
    throw check.invalid('Transport properties go with a table of states (--job state).');
  if (steady && !against) throw check.invalid('Limits of steadiness go with a map to compare with (--against).');
  const { pressureAt } = check.record('the orifice', orifice ?? {}, ['pipeDiameter', 'bore', 'taps', 'pressureAt']);
  const flow = quantities.find(({ name }) => name === 'flow')?.unit;
  if (job === 'state' && method !== undefined) throw check.invalid('A method cannot be used with a table of states.');
  if (standardConditions && !flow?.standardConditions)
    throw check.invalid('Standard conditions cannot be used, since no column holds a standard flow.');
  return {
    uses: quantities.map(({ name }) => name),
    method: method && check.oneOf('The method', method, job === 'compress' ? POLYTROPIC_METHODS : FLOW_METHODS),
    phase: phase && check.oneOf('The phase', phase, ['gas', 'liquid'] as const),
    flowKind: flow?.kind,
    standardConditions: standardConditions ?? flow?.standardConditions,
    transport: transport === true,
    orifice: orifice && {
      ...checkedOrifice(orifice),
      pressureAt: check.oneOf('pressureAt', pressureAt ?? 'upstream', ['upstream', 'downstream'] as const),
    },
    steady: against && steadyLimitsOf(steady),
  };
}

/** The part of a plan that does not depend on the gas or the output. */
export function rowPlanOf(
  table: Table,
  layout: Layout,
  options: RowOptions & { atmosphere: number },
): Omit<RowPlan, 'models' | 'format'> {
  const job = jobSettingsOf(layout, options);
  const given = options.basis && check.oneOf('basis', options.basis, ['mole', 'mass'] as const);
  const isOverruled = layout.amounts.length > 0 && given && layout.basis && given !== layout.basis;
  const flow = layout.quantities.find(({ name }) => name === 'flow');
  const isUnsaid = flow?.unit.standardConditions && !options.standardConditions && /[[( ]m(3|³)/.test(flow.heading);
  if (
    job.uses.includes('humidity') &&
    !job.uses.some((name) => name.startsWith('P')) !== !job.uses.some((name) => name.startsWith('T'))
  )
    throw check.invalid('A humidity needs columns of both pressure and temperature.');
  return {
    name: table.name,
    delimiter: table.delimiter,
    layout,
    job,
    basis: layout.basis ?? given ?? 'mole',
    warnings: [
      ...layout.warnings,
      ...(isOverruled
        ? [
            {
              code: 'assumed',
              message: `The composition is read by ${layout.basis}, as the file says, and not by ${given}.`,
            },
          ]
        : []),
    ],
    conventions: [
      ...(job.uses.some((name) => ['h', 's', 'u'].includes(name)) ? [REFERENCE_STATE] : []),
      ...(isUnsaid ? ['The standard flow is taken as at 15 °C and 1 atm.'] : []),
    ],
    units: options.units,
    atmosphere: options.atmosphere,
    strict: options.strict === true,
  };
}

/** The blocks of a table, each with the number of its rows that come before the data, and the rows that its first ones look back on. */
export async function* tasksOf({ blocks, delimiter, name }: Table, { layout, job }: RowPlan): AsyncGenerator<Task> {
  let skip = layout.skip;
  let before: readonly Row[] = [];
  for await (const block of blocks as AsyncIterable<Block>) {
    yield { ...block, skip, before };
    if (skip === 0 && !job.steady) continue;
    const rows = rowsOf(block, delimiter, name);
    if (job.steady)
      before = [...before, ...rows.slice(skip).filter((cells) => !isBlankRow(cells))].slice(1 - job.steady.rows);
    skip = Math.max(0, skip - rows.length);
  }
}

/** Says what was read from where, and what was not. */
export function describePlan({ layout, basis }: Pick<RowPlan, 'layout' | 'basis'>): string[] {
  const { quantities, amounts, gasNames, headings, unused } = layout;
  const columns = quantities.map(({ name, heading, unit }) =>
    heading.startsWith(`${name} [`) ? heading : `${name} from "${heading}" in ${unit.symbol}`,
  );
  const byVolume = amounts.some(({ unit }) => unit?.isVolume) ? 'volume, taken as by mole' : basis;
  const gas =
    amounts.length > 0
      ? `; the gas from ${amounts.length} columns by ${byVolume}`
      : gasNames === undefined
        ? ''
        : `; the gas from "${headings[gasNames]}"`;
  return [
    ...layout.notes,
    `Evaluated ${JOB_NAMES[layout.job]}: ${columns.join(', ')}${gas}.`,
    ...(unused.length > 0
      ? [`Passed on, but not used: ${unused.map((heading) => check.show(heading)).join(', ')}.`]
      : []),
  ];
}
