import { type Accepted, check, type EosPlugin, type Gas, isGas } from '@realgas/core';
import { type Basis, type Composition, resolveComposition } from '@realgas/fluids';
import { pseudoPerfect } from '@realgas/pseudo-perfect';
import type { UnitPreferences } from '@realgas/units';
import { type CompareOptions, type ComparisonRow, compare } from './compare.js';
import {
  bindModel,
  type GasOptions,
  type ModelSettings,
  mergeSettings,
  settingsMadeWith,
  settingsTakenBy,
} from './gas.js';
import { chooseModel, impliedByKij, MODELS, type ModelId } from './models.js';

/** The content of `realgas.config.json`. */
export interface Config {
  /** 1, which is also the default. */
  readonly version?: 1;
  /** The id of the project's model; by default the most accurate that covers each gas. */
  readonly model?: ModelId;
  /** A composition, or the path of a saved gas or of an analysis sheet. */
  readonly gas?: Composition;
  /** Whether the amounts of `gas` are by mole or by mass. */
  readonly basis?: Basis;
  /** Of an analysis sheet: the column that holds the amounts. */
  readonly column?: string;
  /** Of an analysis sheet: which sheet of its workbook to read. */
  readonly sheet?: string;
  /** Of an analysis sheet: the split of its plus fraction, such as `50/30/20`, or a molar mass, such as `95 g/mol`. */
  readonly plus?: string;
  /** Settings such as `kij`; each model takes its own. */
  readonly options?: ModelSettings;
  /** The units in which the commands show results. */
  readonly units?: UnitPreferences;
  /** What gauge pressures are measured from, such as `"0.95 bar"`. */
  readonly atmosphere?: string;
  /** Packages, or paths from the config file, that export plugins. They are run as code. */
  readonly plugins?: readonly string[];
  /** For `realgas batch`: the column and unit of each quantity or component, such as `{ "P1": "PT-101:kPa" }`. */
  readonly map?: Readonly<Record<string, string>>;
}

/** The toolkit with a project's choices as its defaults. */
export interface Project {
  /** Of the config file, if there is one. */
  readonly path: string | undefined;
  /** The content of the config file; empty if there is none. */
  readonly config: Config;
  /** The built-in models and the project's own. */
  readonly plugins: readonly EosPlugin[];
  /** What gauge pressures are measured from, in Pa; 101325 unless the config says otherwise. */
  readonly atmosphere: number;
  /** With no composition, the project's gas. */
  gas<const Given = never>(composition?: Composition | Gas, options?: Accepted<GasOptions, Given>): Gas;
  /** Like `compare`, with the project's models and settings. With no composition, it takes the project's gas. */
  compare<T>(
    composition: Composition | Gas | undefined,
    calculate: (gas: Gas) => T,
    options?: CompareOptions,
  ): ComparisonRow<T>[];
}

/** A gas by the call's options first, then those that it was saved with, then the project's. */
function gasWithDefaults(
  substance: Composition | Gas,
  options: GasOptions,
  defaults: { readonly model?: string; readonly options?: ModelSettings },
): Gas {
  const { model, basis, plugins = MODELS, ...given } = options;
  const saved = isGas(substance) ? substance : undefined;
  const resolved = saved ?? resolveComposition(substance as Composition, basis);
  const inherited = mergeSettings(defaults.options, saved && settingsMadeWith(saved));
  const plugin = chooseModel(
    plugins,
    resolved.mixture,
    model ??
      (given.fit && pseudoPerfect) ??
      saved?.plugin ??
      defaults.model ??
      impliedByKij(plugins, resolved.mixture, given),
    inherited,
  );
  const fit =
    plugin.id === pseudoPerfect.id ? (given.fit ?? (inherited.constants ? undefined : inherited.fit)) : undefined;
  if (fit === undefined)
    return bindModel(plugin, resolved, { ...settingsTakenBy(plugin, inherited), ...given }, plugins);
  const source = chooseModel(
    plugins,
    resolved.mixture,
    given.source ?? inherited.source ?? impliedByKij(plugins, resolved.mixture, given),
    inherited,
  );
  return bindModel(plugin, resolved, { ...settingsTakenBy(source, inherited), ...given, fit, source }, plugins);
}

/** `readGas` gives the config's gas, if it has one. */
export function createProject(
  {
    path,
    config,
    plugins,
    atmosphere,
  }: Pick<Project, 'config' | 'plugins' | 'atmosphere'> & { readonly path?: string },
  readGas: () => Composition | Gas | undefined = () => config.gas,
): Project {
  const ownGas = () => {
    const own = readGas();
    if (own === undefined) throw check.invalid('No gas is named: give one, or set "gas" in realgas.config.json.');
    return own;
  };
  const withBasis = <T extends object>(composition: unknown, options: T) =>
    composition === undefined ? { ...options, basis: (options as GasOptions).basis ?? config.basis } : options;
  return {
    path,
    config,
    plugins,
    atmosphere,
    gas: (composition, options: object = {}) =>
      gasWithDefaults(composition ?? ownGas(), { plugins, ...withBasis(composition, options) }, config),
    compare(composition, calculate, options = {}) {
      const substance = composition ?? ownGas();
      const own = isGas(substance) ? settingsMadeWith(substance) : undefined;
      return compare(
        substance,
        calculate,
        mergeSettings({ plugins }, config.options, own, withBasis(composition, options)),
      );
    },
  };
}
