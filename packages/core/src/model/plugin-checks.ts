// A plugin may come from plain JavaScript, so what it hands over is checked, and a fault is named by its field.
import { invalid, list, nonNegative, positive, record, show, text } from '../validate.js';
import type { CriticalPoint, EquationOfState, FugacityModel, Range } from './equation-of-state.js';
import type { EosPlugin } from './plugin.js';

export const PLUGIN_KEYS = [
  'id',
  'name',
  'description',
  'optionNames',
  'cost',
  'supports',
  'create',
  'pairSource',
  'warningsOf',
  'condensesLike',
  'dissolvesGas',
  'isReplaceable',
];

/** What an author hands over. A plain object has no keys but these; an instance of a class may keep fields of its own. */
export function authorsFields(
  name: string,
  value: unknown,
  keys: readonly string[],
): Readonly<Record<string, unknown>> {
  return record(name, value, (value as object | undefined)?.constructor === Object ? keys : undefined);
}

/** `required` must be functions, and `optional` too where they are given. */
export function checkFunctions(
  owner: string,
  fields: Readonly<Record<string, unknown>>,
  required: readonly string[],
  optional: readonly string[] = [],
): void {
  for (const key of [...required, ...optional.filter((name) => fields[name] !== undefined)]) {
    if (typeof fields[key] !== 'function') throw invalid(`${owner} has no ${key} function.`);
  }
}

/**
 * Checks a value that came from outside the type system, such as a package named in a config file.
 * @throws `invalid-input`, naming the field, for a malformed plugin.
 * @example
 * checkPlugin(pengRobinson).id; // => peng-robinson
 */
export function checkPlugin(value: unknown): EosPlugin {
  const plugin = authorsFields('a plugin', value, PLUGIN_KEYS);
  const id = text("A plugin's id", plugin.id);
  for (const key of ['name', 'description']) text(`The ${key} of plugin ${id}`, plugin[key]);
  checkFunctions(`Plugin ${id}`, plugin, ['supports', 'create'], ['pairSource', 'warningsOf']);
  if (plugin.condensesLike !== undefined) checkPlugin(plugin.condensesLike);
  if (plugin.optionNames !== undefined) list(`optionNames of plugin ${id}`, plugin.optionNames, 0);
  if (plugin.cost !== undefined) nonNegative(`cost of plugin ${id}`, plugin.cost);
  return value as EosPlugin;
}

export function checkRange(name: string, value: unknown): Range {
  const fields = record(name, value);
  for (const [low, high] of [
    ['Tmin', 'Tmax'],
    ['Pmin', 'Pmax'],
  ]) {
    const [least, most] = [fields[low], fields[high]];
    if (!(typeof least === 'number' && typeof most === 'number' && least <= most))
      throw invalid(`${name} needs numbers ${low} and ${high}, in that order, not ${show(least)} and ${show(most)}.`);
  }
  return value as Range;
}

export function checkCriticalPoint(name: string, value: unknown): CriticalPoint {
  const fields = record(name, value);
  for (const key of ['T', 'P', 'rho']) if (!((fields[key] as number) > 0)) positive(`${name}: ${key}`, fields[key]);
  return value as CriticalPoint;
}

/** Checks what a plugin's `create` returned. */
export function checkEquation(id: string, value: unknown): EquationOfState {
  const owner = `The equation of plugin ${id}`;
  const eos = record(`The result of create of plugin ${id}`, value);
  checkFunctions(owner, eos, ['evaluate'], ['solveVolume', 'fugacityModel']);
  positive(`${owner}: molarMass`, eos.molarMass);
  record(`${owner}: range`, eos.range);
  checkRange(`${owner}: limits`, eos.limits);
  if (eos.critical !== undefined) checkCriticalPoint(`${owner}: critical`, eos.critical);
  return value as EquationOfState;
}

export function checkedFugacityModel(eos: EquationOfState): FugacityModel {
  const model = eos.fugacityModel?.();
  checkFunctions(
    'The result of fugacityModel',
    record('The result of fugacityModel', model),
    ['solve'],
    ['differentiate'],
  );
  return model as FugacityModel;
}
