import { check, isGas } from '@realgas/core';
import { type Basis, type Composition, changeGas, type Gas, type GasOptions } from '@realgas/toolkit';
import { humidified, isSheetName } from '@realgas/toolkit/internal';
import type { Invocation } from './invocation.js';

export type Substance = Composition | Gas | undefined;

/** As in `air, 60% RH` and `amarillo saturated with water`. */
const HUMIDITY_IN_WORDS =
  /[\s,;]+(?:(saturated)(?: with (?:water|H2O))?|(?:at |with )?([\d.]+ ?%) ?(?:RH|(?:relative )?humidity)|RH[= ]([\d.]+ ?%))$/i;

async function readNamed(flags: Invocation, given: string, fromConfig: boolean): Promise<Substance> {
  const { config, plugins } = flags.project;
  if (/\.json$/i.test(given))
    return (await import('@realgas/toolkit/json-files')).readGasFile(flags.host.read(given), given, plugins);
  const isSheet = isSheetName(given) || (/[\\/]/.test(given) && flags.host.exists(given));
  if (!isSheet && !flags.has('plus')) return given;
  const own = fromConfig ? config : {};
  const options = {
    basis: (flags.text('basis') as Basis | undefined) ?? own.basis,
    plus: flags.text('plus') ?? own.plus,
  };
  if (!isSheet) return (await import('@realgas/toolkit/tables')).readAnalysis(given, options);
  const { readAnalysisFile } = await import('./table-files.js');
  const where = { column: flags.text('column') ?? own.column, sheet: flags.text('gasSheet') ?? own.sheet };
  const analysis = readAnalysisFile(flags.host, given, { ...flags.tableOptions(), ...options, ...where });
  for (const text of analysis.notes) flags.host.note(text);
  return analysis;
}

/** The gas that the command line names, and its relative humidity. An undefined substance leaves it to the config. */
export async function namedGas(
  flags: Invocation,
  argument: string | undefined,
): Promise<{ substance: Substance; humidity?: string }> {
  const option = flags.text('gas');
  if (argument !== undefined && option !== undefined)
    throw check.invalid(`The gas is given twice: "${argument}" and --gas "${option}".`);
  const { path, config } = flags.project;
  const typed = argument ?? option;
  if (typed === undefined) {
    const sheet = path && isSheetName(config.gas) ? flags.host.beside(path, config.gas) : undefined;
    return { substance: sheet && (await readNamed(flags, sheet, true)) };
  }
  const words = HUMIDITY_IN_WORDS.exec(typed);
  return {
    substance: await readNamed(flags, typed.slice(0, words?.index), false),
    humidity: words?.slice(1).find(Boolean),
  };
}

/** Like {@link namedGas}, where there is no one place for a humidity to hold at. */
export async function dryGas(flags: Invocation, argument: string | undefined): Promise<Substance> {
  const { substance, humidity } = await namedGas(flags, argument);
  if (humidity === undefined) return substance;
  throw check.invalid(
    'A humidity needs one pressure and temperature. Give the water content, or in a table --map humidity=COLUMN.',
  );
}

/** The gas with the water that it holds at the inlet of the calculation. */
export function withHumidity(
  flags: Invocation,
  substance: Substance,
  text: string,
  inlet: { P: number; T: number } | undefined,
  basis: Basis | undefined,
  model: GasOptions['model'],
): Substance {
  if (!inlet) throw check.invalid('A humidity needs the pressure and the temperature at which it holds.');
  const { project } = flags;
  const relativeHumidity = /^sat/i.test(text) ? 1 : flags.parse('--humidity', text, 'fraction');
  const dry = project.gas(substance, { model: 'ideal', basis });
  const settings = { ...project.config.options, ...(isGas(substance) && substance.options), ...flags.gasSettings() };
  const composition = humidified(dry, { relativeHumidity, ...inlet }, { model, plugins: project.plugins }, settings);
  return isGas(substance) ? changeGas(substance, { composition, model, plugins: project.plugins }) : composition;
}
