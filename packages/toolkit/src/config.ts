/**
 * Reads `realgas.config.json`. This is the only entry that needs Node.
 * @module realgas/config
 */
import { existsSync } from 'node:fs';
import { dirname, join, resolve } from 'node:path';
import { check, REFERENCE_PRESSURE } from '@realgas/core';
import { displayUnits, parseQuantity, type UnitPreferences } from '@realgas/units';
import { knownKeys } from '@realgas/units/internal';
import { checkSettingsAreKnown } from './gas.js';
import { findModel, MODELS } from './models.js';
import { inFile, isSheetName, readBytes } from './node/files.js';
import { type Config, createProject, type Project } from './project.js';
import { checkVersion } from './saved-gas.js';

export type { Config, Project } from './project.js';

const FILE_NAME = 'realgas.config.json';
const SHEET_KEYS = ['column', 'sheet', 'plus'];
const KEYS = [
  '$schema',
  'version',
  'model',
  'gas',
  'basis',
  ...SHEET_KEYS,
  'options',
  'units',
  'atmosphere',
  'plugins',
  'map',
];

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
  for (const key of SHEET_KEYS.filter((name) => fields[name] !== undefined)) {
    check.text(key, fields[key]);
    if (!isSheetName(fields.gas)) throw check.invalid(`"${key}" is for a gas that is the path of an analysis sheet.`);
  }
  displayUnits(fields.units as UnitPreferences);
  return fields as Config;
}

/**
 * The project of a config file: the one at `path`, or else the one found from `folder`, or none.
 * @throws `invalid-input` or `unknown-model`, naming the file, for a config that cannot be read or used.
 * @example
 * const project = await loadProject({ folder: 'examples/soave-plugin' });
 * project.plugins.at(-1)?.id; // => soave
 */
export async function loadProject(where: { readonly path?: string; readonly folder?: string } = {}): Promise<Project> {
  check.record('the argument of loadProject', where, ['path', 'folder']);
  const path = where.path === undefined ? findConfig(where.folder ?? '.') : resolve(where.path);
  const json = path === undefined ? undefined : await import('./node/json-files.js');
  const content = path === undefined ? {} : json?.readJson(path);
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

  const { gas, basis, column, sheet, plus } = config;
  const sheets = isSheetName(gas) ? await import('@realgas/tables') : undefined;
  const ownGas = () => {
    if (typeof gas !== 'string') return gas;
    const file = resolve(dirname(path ?? '.'), gas);
    if (sheets) return sheets.readAnalysis(readBytes(file), { name: file, basis, column, sheet, plus });
    return /\.json$/i.test(gas) ? json?.readGasFile(file, plugins) : gas;
  };
  return createProject({ path, config, plugins, atmosphere }, ownGas);
}
