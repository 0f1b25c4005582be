/**
 * Reads `realgas.config.json`. This is the only entry that needs Node.
 * @module realgas/config
 */
import { existsSync } from 'node:fs';
import { dirname, join, resolve } from 'node:path';
import { check, type EosPlugin, type Gas, isGas, REFERENCE_PRESSURE } from '@realgas/core';
import type { Basis, Composition } from '@realgas/fluids';
import { type CompareOptions, type ComparisonRow, compare } from './compare.js';
import { checkSettingsAreKnown, type GasOptions, type ModelSettings } from './gas.js';
import { findModel, MODELS } from './models.js';
import { inFile, readJson } from './node/files.js';
import { readGasFile } from './node/gas-file.js';
import { gasWithDefaults } from './project-gas.js';
import { checkVersion } from './saved-gas.js';
import { knownKeys } from './suggest.js';
import { displayUnits, type UnitPreferences } from './units/display.js';
import { parseQuantity } from './units/units.js';

/** The content of `realgas.config.json`. */
export interface Config {
  /** 1, which is also the default. */
  readonly version?: 1;
  readonly model?: string;
  /** A composition, or the path of a JSON file that holds one. The command also takes an analysis sheet. */
  readonly gas?: Composition;
  /** Of `gas`. */
  readonly basis?: Basis;
  /** Settings such as `kij`; each model takes its own. */
  readonly options?: ModelSettings;
  readonly units?: UnitPreferences;
  /** What gauge pressures are measured from, such as `"0.95 bar"`. */
  readonly atmosphere?: string;
  /** Packages, or paths from the config file, that export plugins. They are run as code. */
  readonly plugins?: readonly string[];
  /** For `realgas batch`: the column and unit of each quantity, such as `{ "P1": "PT-101:kPa" }`. */
  readonly map?: Readonly<Record<string, string>>;
}

/** The toolkit with a project's choices as its defaults. */
export interface Project {
  /** Of the config file, if there is one. */
  readonly path: string | undefined;
  readonly config: Config;
  /** The built-in models and the project's own. */
  readonly plugins: readonly EosPlugin[];
  /** Pa */
  readonly atmosphere: number;
  /** With no composition, the project's gas. */
  gas(composition?: Composition | Gas, options?: GasOptions): Gas;
  compare<T>(
    composition: Composition | Gas | undefined,
    calculate: (gas: Gas) => T,
    options?: CompareOptions,
  ): ComparisonRow<T>[];
}

const FILE_NAME = 'realgas.config.json';
const KEYS = ['$schema', 'version', 'model', 'gas', 'basis', 'options', 'units', 'atmosphere', 'plugins', 'map'];

/** Looks in a folder and, inside a package or repository, in those above it up to that root. */
function findConfig(start: string): string | undefined {
  const folders = [resolve(start)];
  const isRoot = (folder: string) => ['package.json', '.git'].some((name) => existsSync(join(folder, name)));
  for (let last = folders[0]; !isRoot(last) && dirname(last) !== last; last = dirname(last))
    folders.push(dirname(last));
  const searched = isRoot(folders[folders.length - 1]) ? folders : folders.slice(0, 1);
  return searched.map((folder) => join(folder, FILE_NAME)).find((path) => existsSync(path));
}

function checkConfig(content: unknown): Config {
  checkVersion('The config', check.record('The config', content).version ?? 1);
  const fields = knownKeys('the config', content, KEYS);
  if (fields.plugins !== undefined)
    for (const name of check.list('plugins', fields.plugins, 0)) check.text('A plugin', name);
  if (fields.basis !== undefined) check.oneOf('basis', fields.basis, ['mole', 'mass']);
  for (const [key, column] of Object.entries(check.record('map', fields.map ?? {}))) check.text(`map.${key}`, column);
  displayUnits(fields.units as UnitPreferences);
  return fields as Config;
}

/** The project of a config file: the one at `path`, or else the one found from `folder`, or none. */
export async function loadProject(where: { readonly path?: string; readonly folder?: string } = {}): Promise<Project> {
  check.record('the argument of loadProject', where, ['path', 'folder']);
  const path = where.path === undefined ? findConfig(where.folder ?? '.') : resolve(where.path);
  const content = path === undefined ? {} : readJson(path);
  const inConfig = <T>(use: () => T) => inFile(path ?? FILE_NAME, use);
  const config = inConfig(() => checkConfig(content));
  // inversify takes longer to load than all the rest, so a project with no plugins of its own goes without.
  const plugins =
    path && config.plugins?.length
      ? await (await import('./node/load-plugins.js')).loadPlugins(config.plugins, path)
      : MODELS;
  const atmosphere = inConfig(() => {
    if (config.model !== undefined) findModel(plugins, check.text('model', config.model));
    checkSettingsAreKnown(check.record('options', config.options ?? {}), plugins);
    return config.atmosphere === undefined ? REFERENCE_PRESSURE : parseQuantity(config.atmosphere, 'pressure');
  });

  const ownGas = () => {
    if (config.gas === undefined) throw check.invalid(`No gas is named: give one, or set "gas" in ${FILE_NAME}.`);
    const isFile = typeof config.gas === 'string' && /\.json$/i.test(config.gas);
    return isFile ? readGasFile(resolve(dirname(path ?? '.'), config.gas as string), plugins) : config.gas;
  };
  const withBasis = <T extends object>(composition: unknown, options: T) =>
    composition === undefined ? { ...options, basis: (options as GasOptions).basis ?? config.basis } : options;
  return {
    path,
    config,
    plugins,
    atmosphere,
    gas: (composition, options = {}) =>
      gasWithDefaults(composition ?? ownGas(), { plugins, ...withBasis(composition, options) }, config),
    compare(composition, calculate, options = {}) {
      const substance = composition ?? ownGas();
      return compare(substance, calculate, {
        plugins,
        ...config.options,
        ...(isGas(substance) && substance.options),
        ...withBasis(composition, options),
      });
    },
  };
}
