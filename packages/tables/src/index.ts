/**
 * Gas analyses, sheets and logs as people save them. `realgas/tables` adds the evaluation of rows under every model.
 * @module
 */
export { type AnalysisOptions, type AnalysisReading, readAnalysis } from './analysis/analysis.js';
export type { TableContent } from './open.js';
export type { RowOptions } from './rows/plan.js';
export type { TableOptions } from './table.js';
