import { availableParallelism } from 'node:os';
import { extname } from 'node:path';
import { check, isGas } from '@realgas/core';
import { FLOW_METHODS, type Gas, POLYTROPIC_METHODS, type UnitPreferences } from '@realgas/toolkit';
import { findModel, inFile } from '@realgas/toolkit/internal';
import { standardConditionsOf } from '../calculations/quantities.js';
import { phaseOption } from '../calculations/state.js';
import type { Invocation } from '../invocation.js';
import { note, warn } from '../report.js';
import { openTable, type Source } from '../tables/source.js';
import { mappingOf } from './columns.js';
import { Evaluator, type Plan } from './evaluator.js';
import { FORMATS, type Format } from './formats.js';
import type { JobSettings } from './jobs.js';
import { findHeader, type Layout, type LayoutOptions, layoutOf } from './layout.js';
import { checkNotAnInput, openOutput } from './output.js';
import { evaluateBlocks } from './pipeline.js';
import { JOBS } from './quantities.js';
import { gasesOf, throwIfAllFail } from './row-gases.js';

const MOST_WORKERS = 8;
const JOB_NAMES = {
  compress: 'compressor performance',
  total: 'static to total',
  static: 'total to static',
  state: 'states',
};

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

function jobSettingsOf(flags: Invocation, { job, quantities }: Layout): JobSettings {
  const flow = quantities.find(({ name }) => name === 'flow')?.unit;
  const method = job === 'state' ? undefined : flags.text('method');
  const { phase } = phaseOption(flags);
  return {
    uses: quantities.map(({ name }) => name),
    method: method && check.oneOf('--method', method, job === 'compress' ? POLYTROPIC_METHODS : FLOW_METHODS),
    phase: phase && check.oneOf('--phase', phase, ['gas', 'liquid'] as const),
    flowKind: flow?.kind,
    standardConditions:
      flow?.standardConditions &&
      (standardConditionsOf(flags, '--standard', flags.text('standard')) ?? flow.standardConditions),
  };
}

async function planOf(flags: Invocation, source: Source, layout: Layout, format: Format): Promise<Plan> {
  const { project } = flags;
  const perRow = layout.amounts.length > 0;
  if (!perRow && !flags.has('gas') && project.config.gas === undefined) {
    throw check.invalid(
      `${source.name} has no columns of a composition, such as "methane [mol%]". Name the gas with --gas.`,
    );
  }
  const substance = perRow ? undefined : await flags.substance(undefined);
  const { basis, ...settings } = flags.gasSettings();
  // The gas is resolved once, to the same fractions for every model and thread.
  const common: Gas | undefined = perRow
    ? undefined
    : isGas(substance)
      ? substance
      : project.gas(substance, { basis, model: 'ideal' });
  const named = flags.list('model').flatMap((list) => list.split(','));
  const covering = project.plugins.filter((plugin) => !common || plugin.supports(common.mixture)).map(({ id }) => id);
  const fallback = isGas(substance) ? substance.model : (project.config.model ?? (common && covering[0]));
  const models = named.includes('all')
    ? covering
    : named.length > 0
      ? [...new Set(named.map((model) => findModel(project.plugins, model).id))]
      : [fallback];
  const plan: Plan = {
    name: source.name,
    delimiter: source.delimiter,
    configPath: project.path,
    layout,
    job: jobSettingsOf(flags, layout),
    gas: common?.toJSON(),
    models,
    settings: { ...settings, basis: perRow ? (layout.basis ?? basis) : undefined },
    source: flags.text('source'),
    units: (flags.text('units') as UnitPreferences | undefined) ?? project.config.units,
    atmosphere: flags.atmosphere,
    format,
    strict: flags.isOn('strict'),
  };
  if (common) throwIfAllFail(gasesOf(project, plan, common));
  warn(common?.warnings ?? []);
  return plan;
}

async function progressBar(source: Source, toTerminal: boolean) {
  if (!process.stderr.isTTY || toTerminal) return undefined;
  const { SingleBar } = await import('cli-progress');
  const bar = new SingleBar({
    format: source.progress() === undefined ? '{rows} rows' : '{bar} {percentage} %  {rows} rows  {eta_formatted} left',
    clearOnComplete: true,
    linewrap: true,
    barsize: 30,
  });
  bar.start(1, 0, { rows: 0 });
  return bar;
}

/** Evaluates every row of a table. */
export async function batch(flags: Invocation, file: string | undefined): Promise<void> {
  if (file === undefined && process.stdin.isTTY)
    throw check.invalid('Name a file, or pipe a table in. See --help for examples.');
  const { project, atmosphere } = flags;
  const path = file ?? '-';
  const out = flags.text('out')?.replace(/^-$/, '') || undefined;
  const format = formatOf(flags, out);
  checkNotAnInput(out, [path, flags.text('gas'), project.path]);
  const cores = availableParallelism();
  const workers = flags.optional('workers') ?? (cores > 1 ? Math.min(cores, MOST_WORKERS) : 0);
  if (!(Number.isInteger(workers) && workers >= 0 && workers <= 256))
    throw check.invalid(`--workers must be a whole number from 0 to 256, not ${workers}.`);

  const table = { ...flags.tableOptions(), sheet: flags.text('sheet') };
  const options: LayoutOptions = {
    mapping: mappingOf([
      ...Object.entries(project.config.map ?? {}).map((entry) => entry.join('=')),
      ...flags.list('map'),
    ]),
    jobs: flags.has('job') ? [check.oneOf('--job', flags.text('job'), JOBS)] : JOBS,
    decimal: table.decimal,
    atmosphere,
    readsComposition: !flags.has('gas'),
  };
  const source = await openTable(path, table, (head) => findHeader(head, options)?.score ?? 0);
  try {
    const layout = inFile(source.name, () => layoutOf(source, options));
    const plan = await planOf(flags, source, layout, format);
    flags.checkAllUsed();
    const columns = layout.quantities.map(({ name, heading, unit }) =>
      heading.startsWith(`${name} [`) ? heading : `${name} from "${heading}" in ${unit.symbol}`,
    );
    const composition =
      layout.amounts.length > 0
        ? `; the gas from ${layout.amounts.length} columns by ${plan.settings.basis ?? 'mole'}`
        : '';
    const counts = await run(source, plan, new Evaluator(plan, project), out, workers);
    note(`Evaluated ${JOB_NAMES[layout.job]}: ${columns.join(', ')}${composition}.`);
    const total = Object.values(counts).reduce((sum, count) => sum + count, 0);
    note(
      `${total} ${total === 1 ? 'row' : 'rows'}: ${Object.entries(counts)
        .map(([status, count]) => `${count} ${status}`)
        .join(', ')}.`,
    );
  } finally {
    source.close();
  }
}

async function run(
  source: Source,
  plan: Plan,
  evaluator: Evaluator,
  out: string | undefined,
  workers: number,
): Promise<Record<string, number>> {
  const counts: Record<string, number> = { ok: 0 };
  const output = await openOutput(out, plan.format, evaluator.headings);
  const bar = await progressBar(source, out === undefined && process.stdout.isTTY);
  let rows = 0;
  try {
    for await (const result of evaluateBlocks(source, plan, evaluator, workers)) {
      await output.add(result.output);
      if (result.failure) throw check.invalid(result.failure);
      for (const [status, count] of Object.entries(result.counts)) {
        counts[status] = (counts[status] ?? 0) + count;
        rows += count;
      }
      bar?.update(source.progress() ?? 0, { rows });
    }
    if (rows === 0) throw check.invalid(`${source.name} has a header but no rows.`);
    await output.finish();
    return counts;
  } finally {
    bar?.stop();
    output.abandon();
  }
}
