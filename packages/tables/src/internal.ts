// What the toolkit and the command share with this package. It may change in any release.
export { readAreaTable } from './area-table.js';
export { isBlankRow } from './cells.js';
export { UNIT_KINDS } from './curves/kinds.js';
export { curveCalled, readCurveSources } from './curves/read-curves.js';
export { LIMITS } from './limits.js';
export { CHUNK_BYTES, openContent, openStream } from './open.js';
export {
  type BlockResult,
  Evaluator,
  type GasesOf,
  type MapsOf,
  type RowPlan,
  type Task,
  type TrendPoint,
} from './rows/evaluator.js';
export { csvLine, FORMATS, type Format, keysOf, type OutputCell, plainValue } from './rows/formats.js';
export type { Layout } from './rows/layout.js';
export { arranged, describePlan, layoutOptionsOf, ROW_OPTIONS, rowPlanOf, scoreFor, tasksOf } from './rows/plan.js';
export { pointsOf, type SheetPoint } from './rows/points.js';
export { rowsOf, type Score, TABLE_OPTIONS, type Table } from './table.js';
export { checkFitsWorkbook, WorkbookWriter } from './workbook/writer.js';
