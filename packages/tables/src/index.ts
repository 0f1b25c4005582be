/**
 * Gas analyses, sheets and logs as people save them. `realgas/tables` adds the evaluation of rows under every model.
 * @module
 */
export { type AnalysisOptions, type AnalysisReading, readAnalysis } from './analysis/analysis.js';
export type { CurveUnits } from './curves/kinds.js';
export { type CurveFiles, type Curves, readCurves } from './curves/read-curves.js';
export type { CurveOptions } from './curves/values.js';
export type { TableContent } from './open.js';
export type { SteadyLimits } from './rows/monitoring.js';
export type { RowOptions } from './rows/plan.js';
export type { TableOptions } from './table.js';
