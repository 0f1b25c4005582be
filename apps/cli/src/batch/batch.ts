import { availableParallelism } from 'node:os';
import { extname } from 'node:path';
import { check } from '@realgas/core';
import type { RowOptions } from '@realgas/tables';
import {
  bringsGas,
  checkFitsWorkbook,
  describePlan,
  FORMATS,
  type Format,
  headerScore,
  isBlankRow,
  LIMITS,
  logSearch,
  planLog,
  rowsOf,
  type Score,
  type Table,
  tasksOf,
} from '@realgas/tables/internal';
import type { UnitPreferences } from '@realgas/toolkit';
import { createRunner, type Plan, planRows } from '@realgas/toolkit/row-gases';
import { openTableFile, type TableFile } from '@realgas/toolkit/table-files';
import { readOrifice } from '../calculations/orifice.js';
import { readStandardConditions } from '../calculations/quantities.js';
import { withFlags } from '../flag-names.js';
import type { Invocation } from '../invocation.js';
import { readMapFile } from '../map-files.js';
import { checkNotAnInput } from '../output-files.js';
import { note, warn } from '../report.js';
import { dryGas } from '../substance.js';
import { steadyLimitsOf, Trend } from './monitoring.js';
import { openOutput } from './output.js';
import { evaluateBlocks } from './pipeline.js';
import { progressOf, shareDone } from './progress.js';
import { type Threads, threadsFor } from './threads.js';

/** As in `1,2` and its line end. */
const FEWEST_BYTES_IN_A_ROW = 4;

function formatOf(flags: Invocation, out: string | undefined): Format {
  const named =
    flags.text('format') ??
    (out === undefined
      ? 'csv'
      : extname(out)
          .slice(1)
          .toLowerCase()
          .replace(/^(ndjson|json)$/, 'jsonl'));
  const format = check.oneOf(
    flags.has('format') ? '--format' : 'The ending of --out (or else --format)',
    named,
    FORMATS,
  );
  if (format === 'xlsx' && out === undefined) throw check.invalid('A workbook needs a file: give --out.');
  return format;
}

function rowOptionsOf(flags: Invocation): RowOptions {
  const { config } = flags.project;
  return {
    ...flags.tableOptions(),
    sheet: flags.text('sheet'),
    job: flags.text('job') as RowOptions['job'],
    map: { ...config.map, ...flags.entries('map', 'P1=PT-101:kPa') },
    method: flags.text('method'),
    phase: flags.text('phase') as RowOptions['phase'],
    standardConditions: readStandardConditions(flags, '--standard', flags.text('standard')),
    basis: flags.text('basis') as RowOptions['basis'],
    plus: flags.has('gas') ? undefined : flags.peek('plus'),
    units: (flags.text('units') as UnitPreferences | undefined) ?? config.units,
    atmosphere: flags.atmosphere,
    transport: flags.isOn('transport'),
    orifice: readOrifice(flags, '--orifice', flags.text('orifice')),
    against: flags.has('against') ? flags.list('against').map((path) => readMapFile(flags, path)) : undefined,
    steady: steadyLimitsOf(flags),
    strict: flags.isOn('strict'),
  };
}

/** The rows of a long text are counted by reading it once more, which takes a fraction of the work. */
async function countRows(path: string, options: RowOptions, score: Score): Promise<number> {
  const { table, close } = await openTableFile(path, options, score);
  let count = 0;
  try {
    for await (const block of table.blocks) count += rowsOf(block, table).filter((cells) => !isBlankRow(cells)).length;
    return count;
  } finally {
    close();
  }
}

/** Evaluates every row of a table. */
export async function batch(flags: Invocation, name: string | undefined): Promise<void> {
  if (name === undefined && process.stdin.isTTY)
    throw check.invalid('Name a file, or pipe a table in. See --help for examples.');
  const { project } = flags;
  const path = name ?? '-';
  const out = flags.text('out')?.replace(/^-$/, '') || undefined;
  const format = formatOf(flags, out);
  const casePath = flags.text('case');
  const ofCase =
    casePath === undefined ? undefined : (await import('../machine-case.js')).readMachineCase(flags, casePath);
  const inputs = [
    path,
    flags.text('gas'),
    project.path,
    casePath,
    ...(ofCase?.mapPaths ?? []),
    ...flags.list('against'),
  ];
  const plot = flags.has('against') ? flags.outputPath('plot', '.svg') : undefined;
  checkNotAnInput(out, inputs);
  if (plot !== undefined) checkNotAnInput(plot, inputs);

  const options = { ...rowOptionsOf(flags), machine: ofCase?.machine };
  const score = headerScore(logSearch(options));
  const file = await openTableFile(path, options, score);
  try {
    const { table, plan: rowPlan } = planLog(file.table, options, { readsGas: !flags.has('gas') });
    const { layout } = rowPlan;
    if (layout.amounts.length > 0) flags.text('plus');
    const { basis, ...settings } = flags.gasSettings();
    const models = flags.list('model').flatMap((list) => list.split(','));
    const defaults = { ...ofCase?.defaults, ...(flags.has('gas') && { gas: undefined, basis: undefined }) };
    const plan = planRows(
      project,
      { ...rowPlan, format },
      {
        substance: bringsGas(layout) ? undefined : (defaults.gas ?? (await dryGas(flags, undefined))),
        basis: basis ?? defaults.basis,
        models: models.length === 0 && defaults.model ? [defaults.model] : models,
        settings,
        source: flags.text('source'),
        against: options.against,
        machine: options.machine,
      },
    );
    const isPacked = format === 'xlsx' || table.rowCount !== undefined;
    const threads = threadsFor(flags.optional('workers'), availableParallelism(), isPacked);
    flags.checkAllUsed();
    if (format === 'xlsx') {
      const mayBeLong = file.size > FEWEST_BYTES_IN_A_ROW * LIMITS.workbookRows;
      checkFitsWorkbook(
        (table.rowCount ?? (mayBeLong ? await countRows(path, options, score) : 0)) - layout.skip + 1,
        0,
      );
    }
    const trend = plot === undefined ? undefined : new Trend();
    const counts = await run(flags, file, table, plan, { out, threads, trend });
    if (plot !== undefined) await trend?.draw(plot);
    for (const text of [...table.notes, ...describePlan(plan), ...plan.conventions]) note(text);
    if (ofCase && (ofCase.inlet ?? ofCase.flow ?? ofCase.P))
      note("The inlet, flow and pressure are the rows', and not the case's.");
    warn(plan.warnings);
    for (const map of plan.maps) warn(map.warnings ?? [], `${map.name}: `);
    const total = Object.values(counts).reduce((sum, count) => sum + count, 0);
    note(
      `${total} ${total === 1 ? 'row' : 'rows'}: ${Object.entries(counts)
        .map(([status, count]) => `${count} ${status}`)
        .join(', ')}.`,
    );
  } finally {
    file.close();
  }
}

async function run(
  { project }: Invocation,
  file: TableFile,
  table: Table,
  plan: Plan,
  { out, threads, trend }: { out: string | undefined; threads: Threads; trend: Trend | undefined },
): Promise<Record<string, number>> {
  const counts: Record<string, number> = { ok: 0 };
  const runner = createRunner(project, plan, withFlags);
  const output = await openOutput(out, plan.format, runner.headings);
  const bar = await progressOf(file, out === undefined && process.stdout.isTTY);
  let rows = 0;
  const workerData = { plan, configPath: project.path };
  const blocks = evaluateBlocks(tasksOf(table, plan), runner, threads, workerData, () => shareDone(file, rows));
  try {
    for await (const result of blocks) {
      await output.add(result.output);
      trend?.add(result.trend);
      if (result.failure) throw check.invalid(result.failure);
      for (const [status, count] of Object.entries(result.counts)) {
        counts[status] = (counts[status] ?? 0) + count;
        rows += count;
      }
      bar.update(rows);
    }
    if (rows === 0) throw check.invalid(`${table.name} has a header but no rows.`);
    output.finish();
    return counts;
  } finally {
    bar.stop();
    output.abandon();
  }
}
