/**
 * Gas analyses, sheets and logs as people save them. It runs in Node and in a browser.
 * @module realgas/tables
 */
import { type Accepted, check, type EosPlugin, type Gas, REFERENCE_PRESSURE } from '@realgas/core';
import type { Composition } from '@realgas/fluids';
import type { RowOptions, TableContent } from '@realgas/tables';
import {
  describePlan,
  headerScore,
  keysOf,
  logSearch,
  type OutputCell,
  openContent,
  plainValue,
  planLog,
  ROW_OPTIONS,
  TABLE_OPTIONS,
  tasksOf,
} from '@realgas/tables/internal';
import type { ModelSettings } from './gas.js';
import { MODELS, type ModelId } from './models.js';
import { createProject } from './project.js';
import { createRunner, fractionsOf, planRows } from './row-gases.js';

export * from '@realgas/tables';

/** Options of {@link evaluateRows}. */
export interface EvaluateRowsOptions extends RowOptions {
  /** The gas of all rows. Without it, each row brings its own: in columns of amounts, or by name. */
  readonly gas?: Composition | Gas;
  /** An id, several, or `all`; by default the most accurate that covers each row's gas. */
  readonly model?: ModelId | readonly ModelId[];
  /** Settings such as `kij`; each model takes its own. */
  readonly options?: ModelSettings;
  /** The models to choose from; the built-in ones by default. */
  readonly plugins?: readonly EosPlugin[];
}

/** A table with its results. */
export interface EvaluatedRows {
  /** The input's, then the results', `status` and `reason`. */
  readonly headings: readonly string[];
  /** By heading. An empty cell is null, and a date is text. */
  readonly rows: readonly Readonly<Record<string, string | number | boolean | null>>[];
  /** Which columns were used for what, and which were not. */
  readonly notes: readonly string[];
}

/**
 * Evaluates every row of a CSV, TSV, XLSX or Parquet file, as `realgas batch` does. A row that cannot be evaluated
 * keeps its place, with a `status` and a `reason`.
 * @throws `invalid-input`, with every cause, for a table that cannot be read.
 * @example
 * const { rows } = await evaluateRows('P [bar],T [degC]\n50,60', { gas: 'N2' });
 * rows[0]['rho [kg/m3]']; // => 50.3
 */
export function evaluateRows<const Given = never>(
  content: TableContent,
  options?: Accepted<EvaluateRowsOptions, Given>,
): Promise<EvaluatedRows>;
export async function evaluateRows(content: TableContent, options: EvaluateRowsOptions = {}): Promise<EvaluatedRows> {
  check.record('the options', options, [...TABLE_OPTIONS, ...ROW_OPTIONS, 'gas', 'model', 'options', 'plugins']);
  const { gas, model = [], basis, plugins = MODELS, atmosphere = REFERENCE_PRESSURE } = options;
  const project = createProject({ config: {}, plugins, atmosphere });
  if (gas !== undefined && options.plus !== undefined)
    throw check.invalid('plus is for columns of amounts. For one gas, give it to readAnalysis.');
  const opened = await openContent(content, options, headerScore(logSearch(options)));
  const { table, plan: rowPlan } = planLog(opened, options, {
    readsGas: gas === undefined,
    commonGas: () => fractionsOf(project, gas),
  });
  const { source, ...settings } = check.record('options', options.options ?? {}) as ModelSettings;
  const choice = {
    substance: gas,
    basis,
    models: [model].flat(),
    settings,
    source: typeof source === 'object' ? source.id : source,
    against: options.against,
    machine: options.machine,
  };
  const plan = planRows(project, { ...rowPlan, format: 'xlsx' }, choice);
  const runner = createRunner(project, plan);
  const headings = keysOf(runner.headings);
  const rows: EvaluatedRows['rows'][number][] = [];
  for await (const task of tasksOf(table, plan)) {
    const { output, failure } = runner.run(task);
    if (failure) throw check.invalid(failure);
    for (const cells of output as OutputCell[][])
      rows.push(Object.fromEntries(headings.map((key, i) => [key, plainValue(cells[i])])));
  }
  return {
    headings,
    rows,
    notes: [
      ...table.notes,
      ...describePlan(plan),
      ...plan.maps.flatMap(({ warnings = [] }) => warnings.map(({ message }) => message)),
    ],
  };
}
