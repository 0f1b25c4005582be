/**
 * The fluid database, names and compositions. Importing a fluid by its own export bundles only that fluid.
 * @module
 */
export {
  type Basis,
  type Composition,
  type FluidSpec,
  type ResolvedComposition,
  resolveComposition,
} from './composition.js';
export { parseComposition } from './composition-text.js';
export * from './data/index.js';
export type { DatabaseFluid } from './database-fluid.js';
export { defineFluid, type FluidDefinition } from './define-fluid.js';
export { findFluid, listFluids, matchFluids } from './lookup.js';
export { listPresets, type Preset } from './presets.js';
