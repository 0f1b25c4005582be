import { attempt, check, isGas, type Mixture } from '@realgas/core';
import { type ComparisonRow, type FittedGas, MODELS, RealGasError } from '@realgas/toolkit';
import { percent, rankByFigures } from '@realgas/toolkit/figures';
import {
  findModel,
  hasConstants,
  measuredErrorsOf,
  settingsTakenBy,
  sourceModel,
  whyNoReference,
} from '@realgas/toolkit/internal';
import { type Calculation, type Outcome, summaryOf } from '../calculations/calculation.js';
import type { Invocation } from '../invocation.js';
import { align, formatValue, print, printJson } from '../report.js';
import { namedGas, withHumidity } from '../substance.js';

export type CalculationReader = (flags: Invocation) => Calculation | Promise<Calculation>;

/** The first pressure and temperature of a calculation. */
function readInlet(flags: Invocation): { P: number; T: number } | undefined {
  const place = ['1', '0', ''].find((suffix) => flags.has(`P${suffix}`) && flags.has(`T${suffix}`));
  return place === undefined
    ? undefined
    : { P: flags.required(`P${place}`, 'pressure'), T: flags.required(`T${place}`, 'temperature') };
}

async function prepare(flags: Invocation, argument: string | undefined, read: CalculationReader) {
  const calculation = await read(flags);
  const { defaults } = calculation;
  const named = await namedGas(flags, argument);
  const dry =
    (argument !== undefined || flags.has('gas') ? named.substance : undefined) ?? defaults?.gas ?? named.substance;
  const settings = {
    ...(dry === defaults?.gas && defaults?.basis && { basis: defaults.basis }),
    ...flags.gasSettings(),
  };
  const model = flags.text('model') ?? defaults?.model ?? (isGas(dry) ? dry.model : flags.project.config.model);
  const humidity = named.humidity ?? flags.text('humidity');
  const substance =
    humidity === undefined
      ? dry
      : withHumidity(flags, dry, humidity, calculation.inlet ?? readInlet(flags), settings.basis, model);
  const fitting = () => {
    const { project } = flags;
    if (hasConstants(project, substance)) return {};
    const source = sourceModel(project, substance, settings.basis, flags.text('source'), settings);
    const gas = project.gas(substance, { ...settingsTakenBy(source, settings), basis: settings.basis, model: source });
    return { fit: calculation.fit(gas), source };
  };
  return { calculation, substance, settings, model, fitting };
}

/** Runs a calculation under one model. */
export async function calculate(
  flags: Invocation,
  argument: string | undefined,
  read: CalculationReader,
): Promise<void> {
  const { calculation, substance, settings, model, fitting } = await prepare(flags, argument, read);
  const isFitted = model !== undefined && findModel(flags.project.plugins, model).id === 'pseudo-perfect';
  const gas = flags.project.gas(substance, { ...settings, model, ...(isFitted && fitting()) });
  flags.checkAllUsed();
  const fallback = model === undefined ? whyNoReference(gas) : undefined;
  if (fallback) flags.host.note(`Note: ${fallback}`);
  const { result, tables, warnings, save } = calculation.run(gas);
  await save?.();
  if (flags.isOn('json')) printJson(result);
  else flags.host.show([`Gas: ${summaryOf(gas)}\nModel: ${gas.model}`, ...tables], flags.units);
  const { fit } = gas as Partial<FittedGas>;
  if (fit)
    flags.host.note(
      `Fitted to ${fit.source.model}. Error in density at the fit points: ${fit.errors.map(({ rho }) => percent(rho)).join(' and ')}.`,
    );
  flags.warn(warnings);
}

/** A deviation is from another model; these are from measurements on such a gas. */
function printMeasuredErrors(mixture: Mixture, compared: readonly { readonly model: string }[]): void {
  const rows = measuredErrorsOf(mixture);
  const models = compared.map(({ model }) => model).filter((model) => rows.some((row) => row.models[model]));
  if (models.length === 0) return;
  const lines = [
    ['model', ...rows.map(({ property, unit }) => `${property}, ${unit}`)],
    ['points', ...rows.map(({ points }) => String(points))],
    ...models.map((model) => [
      model,
      ...rows.map(({ models: { [model]: errors } }) => (errors ? `${errors[0]} (${errors[1]})` : '')),
    ]),
  ];
  const kinds = [...new Set(rows.map(({ kind }) => kind))].join('; ');
  print(`\nMedian (and worst) error against measurements: ${kinds}\n${align(lines, 1)}\n`);
}

/** Runs a calculation under every model that covers the gas. */
export async function compareModels(
  flags: Invocation,
  argument: string | undefined,
  read: CalculationReader,
): Promise<void> {
  flags.isComparison = true;
  const { calculation, substance, settings, fitting } = await prepare(flags, argument, read);
  const { project } = flags;
  const within = flags.optional('within', 'fraction');
  if (within !== undefined && !(within >= 0 && flags.text('within')?.includes('%')))
    throw check.invalid('Give --within as a percentage, such as 0.5%.');
  const models = flags.has('models') ? flags.list('models').flatMap((list) => list.split(',')) : undefined;
  const fit = attempt(fitting);
  if (fit instanceof RealGasError && fit.code === 'unknown-model') throw fit;
  flags.checkAllUsed();
  const rows = project
    .compare(substance, (gas) => calculation.run(gas), {
      ...settings,
      models,
      ...(fit instanceof RealGasError ? {} : fit),
    })
    .map(
      (row): ComparisonRow<Outcome> =>
        row.model === 'pseudo-perfect' && fit instanceof RealGasError ? { model: row.model, error: fit } : row,
    );
  const { headings, ...ranking } = rankByFigures(rows, { within, plugins: project.plugins });
  const deviationsOf = (model: string) => ranking.models.find((entry) => entry.model === model)?.deviations;

  if (flags.isOn('json')) {
    const marks = (model: string) => ({
      reference: model === ranking.reference || undefined,
      fastest: model === ranking.fastest || undefined,
    });
    printJson(
      rows.map(({ model, value, error }) => ({
        model,
        value: value?.result,
        error,
        deviations: deviationsOf(model),
        ...marks(model),
      })),
    );
  } else {
    const lines = rows.map(({ model, value, error }) => {
      const cells = headings.flatMap(({ name, kind }) => {
        const deviation = model === ranking.reference ? undefined : deviationsOf(model)?.[name];
        const own = value?.figures.find((candidate) => candidate.name === name)?.value;
        return [
          formatValue(own, kind, flags.units),
          deviation === undefined || own === undefined ? '' : percent(deviation),
        ];
      });
      return [model, ...cells, error ? `(${error.code})` : value.warnings.length > 0 ? '(warning)' : ''];
    });
    const header = [
      ['model', ...headings.flatMap(({ label }) => [label, ''])],
      ['', ...headings.flatMap(({ kind }) => [kind ? flags.units(kind).symbol : '', 'deviation'])],
    ];
    const gas = project.gas(substance, { model: 'ideal', basis: settings.basis });
    print(
      `Gas: ${summaryOf(gas)}\n\n${align([...header, ...lines], 1)}\n\nDeviations are relative, from ${ranking.reference}.`,
    );
    printMeasuredErrors(
      gas.mixture,
      rows.filter(({ model }) => MODELS.includes(findModel(project.plugins, model))),
    );
    if (within !== undefined)
      print(
        `Fastest model within ${Number((100 * within).toPrecision(6))} %: ${ranking.fastest ?? 'there is no figure to tell by'}`,
      );
  }
  for (const { model, error } of rows) if (error) flags.host.note(`${model}: ${error.message}`);
  warnOnce(flags, rows);
}

/** Each warning with the models that have it, so that those of the gas do not bury the one that differs. */
function warnOnce(flags: Invocation, rows: readonly ComparisonRow<Outcome>[]): void {
  const answered = rows.flatMap(({ model, value }) => (value ? { model, warnings: value.warnings } : []));
  const distinct = new Map(answered.flatMap(({ warnings }) => warnings.map((one) => [one.message, one] as const)));
  for (const [message, warning] of distinct) {
    const having = answered.filter(({ warnings }) => warnings.some((one) => one.message === message));
    const isOfAll = having.length > 1 && having.length === answered.length;
    flags.warn([warning], `${isOfAll ? 'every model' : having.map(({ model }) => model).join(', ')}: `);
  }
}
