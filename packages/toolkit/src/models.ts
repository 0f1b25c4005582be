import {
  checkPlugin,
  type EosPlugin,
  frozen,
  type Gas,
  type Mixture,
  RealGasError,
  whyUnsupported,
} from '@realgas/core';
import { unfittedPairs, withoutReplaced } from '@realgas/core/internal';
import { aga8Detail } from '@realgas/eos-aga8-detail';
import { aungier } from '@realgas/eos-aungier';
import { bwrs } from '@realgas/eos-bwrs';
import { cpa } from '@realgas/eos-cpa';
import { gerg2008 } from '@realgas/eos-gerg2008';
import { helmholtz } from '@realgas/eos-helmholtz';
import { ideal } from '@realgas/eos-ideal';
import { leeKeslerPlocker } from '@realgas/eos-lee-kesler-plocker';
import { multiFluid } from '@realgas/eos-multi-fluid';
import { pengRobinson } from '@realgas/eos-peng-robinson';
import { redlichKwong } from '@realgas/eos-redlich-kwong';
import { soaveRedlichKwong } from '@realgas/eos-soave-redlich-kwong';
import { isNamedBlend } from '@realgas/fluids/internal';
import { pseudoPerfect } from '@realgas/pseudo-perfect';
import { isSlipInName, suggestion } from '@realgas/units/internal';
import { shareOf } from './accuracy/kinds.js';

/** The id of a built-in model, or of a plugin. */
export type ModelId =
  | 'helmholtz'
  | 'gerg-2008'
  | 'multi-fluid'
  | 'peng-robinson'
  | 'lee-kesler-plocker'
  | 'aga8-detail'
  | 'soave-redlich-kwong'
  | 'cpa'
  | 'bwrs'
  | 'aungier'
  | 'redlich-kwong'
  | 'ideal'
  | 'pseudo-perfect'
  | (string & {});

/** The built-in models, most accurate first. */
export const MODELS: readonly EosPlugin[] = /* @__PURE__ */ frozen([
  helmholtz,
  gerg2008,
  multiFluid,
  pengRobinson,
  leeKeslerPlocker,
  aga8Detail,
  soaveRedlichKwong,
  cpa,
  bwrs,
  aungier,
  redlichKwong,
  ideal,
  pseudoPerfect,
]);

const ABBREVIATIONS: Readonly<Record<string, string>> = {
  pr: 'peng-robinson',
  lkp: 'lee-kesler-plocker',
  srk: 'soave-redlich-kwong',
  detail: 'aga8-detail',
  aga8: 'aga8-detail',
  rk: 'redlich-kwong',
  ark: 'aungier',
  gerg: 'gerg-2008',
  idealgas: 'ideal',
};

const keyOf = (id: string) => id.toLowerCase().replace(/[\s_\p{Pd}]/gu, '');

/** By id, in any letter case and spacing, or by its usual abbreviation. */
export function findModel(all: readonly EosPlugin[], model: string | EosPlugin): EosPlugin {
  if (typeof model !== 'string') return checkPlugin(model);
  const plugins = all === MODELS ? all : withoutReplaced(all);
  const plugin =
    plugins.find(({ id }) => id === model) ??
    plugins.find(({ id }) => keyOf(id) === keyOf(model)) ??
    plugins.find(({ id }) => id === ABBREVIATIONS[keyOf(model)]);
  if (plugin) return plugin;
  const ids = plugins.map(({ id }) => id);
  throw new RealGasError(
    'unknown-model',
    `Unknown model "${model}".${suggestion(model, ids, isSlipInName)} The models are: ${ids.join(', ')}.`,
  );
}

const isTrusted = (mixture: Mixture) => unfittedPairs(multiFluid, mixture).length === 0 || isNamedBlend(mixture);

/** These are there to match a contract or a maker's figures. */
const ONLY_BY_NAME = [leeKeslerPlocker, aga8Detail, soaveRedlichKwong, cpa, bwrs];
const LIGHT_PETROLEUM =
  /^(n-|iso)?(meth|eth|prop|but|pent|hex|hept|oct)(ane|ylene)$|^(nitrogen|carbon-dioxide|hydrogen-sulfide)$/;

/** Whether a model that covers a gas has something to say of it. */
export function isMeantFor(plugin: EosPlugin, mixture: Mixture): boolean {
  if (plugin === cpa) return mixture.fluids.length > 1 && shareOf(mixture, /^water$/) > 0;
  if (plugin === aga8Detail) return shareOf(mixture, /^methane$/) >= 0.5;
  return plugin !== bwrs || shareOf(mixture, LIGHT_PETROLEUM) >= 0.9;
}

/**
 * The models that cover a mixture and are meant for it, most accurate first. The multi-fluid model is left out for a pure fluid, where it
 * is `helmholtz`, and follows Peng-Robinson where it lacks a pair that matters.
 */
export function modelsCovering(plugins: readonly EosPlugin[], mixture: Mixture): EosPlugin[] {
  const covering = withoutReplaced(plugins).filter((plugin) => plugin.supports(mixture) && isMeantFor(plugin, mixture));
  const isTwin = mixture.fluids.length === 1 && covering.includes(helmholtz);
  if (!covering.includes(multiFluid) || (!isTwin && (!covering.includes(pengRobinson) || isTrusted(mixture))))
    return covering;
  return covering.flatMap((plugin) =>
    plugin === multiFluid ? [] : plugin === pengRobinson && !isTwin ? [plugin, multiFluid] : [plugin],
  );
}

/** The model of a gas that names none. One that has interaction parameters to use is not given to the multi-fluid model. */
function defaultModel(plugins: readonly EosPlugin[], mixture: Mixture, hasKij: boolean): EosPlugin {
  const isFit = (plugin: EosPlugin) =>
    !ONLY_BY_NAME.includes(plugin) &&
    (plugin !== multiFluid || (!hasKij && (isTrusted(mixture) || !plugins.includes(pengRobinson))));
  return plugins.find((plugin) => plugin.supports(mixture) && isFit(plugin)) ?? ideal;
}

export const isReferenceModel = (plugin: EosPlugin) => [helmholtz, gerg2008, multiFluid].includes(plugin);

/** Why a gas that names no model got this one, if it is no reference model. */
export function whyNoReference({ plugin, mixture, options }: Gas): string | undefined {
  if (isReferenceModel(plugin)) return undefined;
  const own = mixture.fluids.filter(({ id }) => id === undefined).map(({ name }) => name);
  const pairs = own.length > 0 ? [] : unfittedPairs(multiFluid, mixture).map((pair) => pair.join(' with '));
  const cause =
    own.length > 0
      ? `${own.join(', ')} ${own.length > 1 ? 'have' : 'has'} no reference equation`
      : `${whyUnsupported(gerg2008, mixture).replace(/^T|\.$/g, (letter) => (letter === 'T' ? 't' : ''))}, and ${options.kij === undefined ? `the multi-fluid model has no fitted parameters for ${pairs.join(', ')}` : 'kij is given'}`;
  return `The ${plugin.id} model is used, since ${cause}.`;
}

/** The model that a call's own `kij` asks for: Peng-Robinson, unless the gas is one of GERG-2008's. */
export function impliedByKij(
  plugins: readonly EosPlugin[],
  mixture: Mixture,
  { kij }: { readonly kij?: unknown },
): EosPlugin | undefined {
  return kij !== undefined &&
    plugins.includes(pengRobinson) &&
    pengRobinson.supports(mixture) &&
    !gerg2008.supports(mixture)
    ? pengRobinson
    : undefined;
}

/** The named model, or else the most accurate one that covers the mixture. */
export function chooseModel(
  plugins: readonly EosPlugin[],
  mixture: Mixture,
  model?: string | EosPlugin,
  settings: { readonly kij?: unknown } = {},
): EosPlugin {
  const plugin =
    model === undefined ? defaultModel(plugins, mixture, settings.kij !== undefined) : findModel(plugins, model);
  if (plugin.supports(mixture)) return plugin;
  const covering = modelsCovering(plugins, mixture).map(({ id }) => id);
  throw new RealGasError('unsupported', `${whyUnsupported(plugin, mixture)} These models do: ${covering.join(', ')}.`);
}
