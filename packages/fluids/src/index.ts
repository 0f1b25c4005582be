/**
 * The fluid database, names and compositions. Importing a fluid by its own export bundles only that fluid.
 * @module
 */

export type { Basis } from './amount-units.js';
export type { ResolvedComposition } from './amounts.js';
export { listBlends } from './blends.js';
export type { FluidSpec } from './component.js';
export {
  type Analysis,
  type Composition,
  resolveComposition,
} from './composition.js';
export { parseComposition } from './composition-text.js';
export * from './data/index.js';
export type { FluidName, MixtureName } from './data/names.js';
export type { DatabaseFluid } from './database-fluid.js';
export { defineFluid, type FluidDefinition } from './define-fluid.js';
export { findFluid, listFluids, matchFluids } from './lookup.js';
export { listPresets, type Preset } from './presets.js';
