import {
  type Accepted,
  check,
  createMixture,
  type EosPlugin,
  type Fluid,
  type Mixture,
  RealGasError,
} from '@realgas/core';
import { pengRobinson } from '@realgas/eos-peng-robinson';
import { type Basis, type Composition, findFluid, type ResolvedComposition, resolveComposition } from '@realgas/fluids';
import { saturatedFraction, uncoveredFluids, withWater } from '@realgas/solids/internal';
import { bindModel, type ModelSettings, settingsTakenBy } from './gas.js';
import { chooseModel, findModel, MODELS, type ModelId } from './models.js';

/** How wet a gas is, and where. */
export interface RelativeHumidity {
  /** The water's mole fraction over that at saturation: 1 for a gas that is saturated with water. */
  readonly relativeHumidity: number;
  /** The pressure at which that humidity holds, in Pa. */
  readonly P: number;
  /** The temperature at which that humidity holds, in K. */
  readonly T: number;
}

/** Below this temperature, in K, water cannot stay liquid. */
const COLDEST_LIQUID = 235;
/** Keeps a saturated gas on the dry side of its dew point, whatever the rounding. */
const JUST_DRY = 1 - 1e-5;

/** The mole fraction of water at which free water appears: by the model or by the best method, whichever is less. */
function heldFraction(dry: Mixture, plugin: EosPlugin, settings: ModelSettings, { P, T }: RelativeHumidity): number {
  const ownModel = (amounts: readonly (readonly [Fluid, number])[]) =>
    bindModel(plugin, { mixture: createMixture(amounts), warnings: [] }, settingsTakenBy(plugin, settings), []);
  const own = T >= COLDEST_LIQUID ? saturatedFraction(dry, T, P, ownModel) : undefined;
  const best =
    own && pengRobinson.supports(dry) && uncoveredFluids(dry).length === 0 ? saturatedFraction(dry, T, P) : undefined;
  const fraction = own && Math.min(own, best ?? own);
  if (fraction) return JUST_DRY * fraction;
  throw new RealGasError(
    'out-of-range',
    `No liquid water stands beside this gas at T = ${check.show(T)} K, P = ${check.show(P)} Pa, so it has no relative humidity. Give its water content.`,
  );
}

/**
 * A dry composition with the water added that gives it this humidity, over liquid water. Saturation is that of the
 * named model if it has a flash, and otherwise of the most accurate one; but never more than `waterContent` gives.
 * @throws `out-of-range` where water boils or is below 235 K; `invalid-input` for a gas that already holds water.
 * @example
 * gas(humidify('air', { relativeHumidity: 0.5, P: 101325, T: 293.15 })).composition.water; // => 0.0116
 */
export function humidify<const GivenDry = never, const GivenOptions = never>(
  dry: Accepted<Composition, GivenDry>,
  humidity: RelativeHumidity,
  options?: Accepted<
    {
      /** Whether the dry amounts are by mole or by mass; `mole` by default. */
      readonly basis?: Basis;
      /** The model that tells saturation, if it has a flash; by default the most accurate. */
      readonly model?: ModelId | EosPlugin;
      /** The models to choose from; the built-in ones by default. */
      readonly plugins?: readonly EosPlugin[];
    },
    GivenOptions
  >,
): Composition;
export function humidify(
  dry: Composition,
  humidity: RelativeHumidity,
  options: {
    /** Whether the dry amounts are by mole or by mass; `mole` by default. */
    readonly basis?: Basis;
    /** The model that tells saturation, if it has a flash; by default the most accurate. */
    readonly model?: ModelId | EosPlugin;
    /** The models to choose from; the built-in ones by default. */
    readonly plugins?: readonly EosPlugin[];
  } = {},
): Composition {
  check.record('the humidity', humidity, ['relativeHumidity', 'P', 'T']);
  check.record('the options', options, ['basis', 'model', 'plugins']);
  return humidified(resolveComposition(dry, options.basis), humidity, options);
}

/** As {@link humidify}, with the settings that the gas is to have, since k_ij bears on how much water it holds. */
export function humidified(
  { mixture, warnings }: ResolvedComposition,
  humidity: RelativeHumidity,
  { model, plugins = MODELS }: { readonly model?: string | EosPlugin; readonly plugins?: readonly EosPlugin[] },
  settings: ModelSettings = {},
): Composition {
  const share = check.fraction('The relative humidity', humidity.relativeHumidity);
  const place = { ...humidity, P: check.positive('P', humidity.P), T: check.positive('T', humidity.T) };
  if (mixture.fluids.includes(findFluid('water')))
    throw check.invalid('The gas already holds water, so it cannot be given a humidity too.');
  const wet = createMixture(withWater(mixture, 0.5));
  const named = model === undefined ? undefined : findModel(plugins, model);
  const plugin =
    named?.supports(wet) && named.id !== 'pseudo-perfect' && named.create(wet, {}).fugacityModel
      ? named
      : chooseModel(plugins, wet);
  return { composition: withWater(mixture, share * heldFraction(mixture, plugin, settings, place)), warnings };
}
