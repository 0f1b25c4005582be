/**
 * Compressor maps, test conversion, orifice flow and uncertainty, for any model.
 * @module
 */

export { type ConvertedPoint, convertTestPoint, type SpecifiedConditions } from './acceptance/convert.js';
export type { Similarity } from './acceptance/limits.js';
export { planTest, type TestLoop, type TestPlan } from './acceptance/plan.js';
export type { Casing, Impeller, InletConditions, MachinePoint, OilFlow, Performance } from './acceptance/point.js';
export type { ReynoldsCorrection, ReynoldsEdition } from './acceptance/reynolds.js';
export type { ConversionOptions } from './acceptance/scaling.js';
export { convertMap } from './map/convert.js';
export type { LineInput, SpeedLine } from './map/line.js';
export { type CompressorMap, compressorMap, type LineSimilarity, type MapInput, type SavedMap } from './map/map.js';
export type { MarginBasis, Margins } from './map/margins.js';
export { type MapCondition, type MapPoint, type MapPointOptions, mapPoint } from './map/point.js';
export { operatingPoint } from './operating-point.js';
export { type Orifice, type OrificeFlow, type OrificeReading, orificeFlow, type Taps } from './orifice.js';
export type { SimilarityCheck } from './similarity.js';
export {
  type Contribution,
  type InputUncertainty,
  type NumberNames,
  type Uncertainties,
  type UncertaintyBudget,
  type UncertainValue,
  uncertainty,
} from './uncertainty.js';
