/**
 * The pseudo-perfect gas of R. H. Aungier, Axial-Flow Compressors, section 2.9.
 * @module
 */
export {
  type Fit,
  type FitError,
  type FitPoints,
  type FittedGas,
  fitPseudoPerfect,
  refitForStage,
} from './fit.js';
export { type PseudoPerfectConstants, type PseudoPerfectOptions, perfectGas, pseudoPerfect } from './plugin.js';
