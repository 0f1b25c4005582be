/** The limits on input and output. They guard memory, and are far beyond any real table. */
export const LIMITS = {
  lineLength: 2 ** 20,
  columns: 16384,
  /** Rows that may stand above the header. */
  titleRows: 200,
  /** The rows from which a table's layout is learnt. */
  headRows: 1200,
  /** Of an analysis, a map or another table that is read whole. */
  smallTableRows: 1e5,
  /** Each is converted twice for every instrument, to find its uncertainty. */
  testSheetRows: 1000,
  /** Of a workbook or a Parquet file, which is held in memory as it is stored. */
  packedBytes: 200 * 2 ** 20,
  unpackedWorkbookBytes: 2000 * 2 ** 20,
  /** The texts of a workbook are held in memory; its sheets are not. */
  workbookTextBytes: 300 * 2 ** 20,
  workbookRows: 2 ** 20,
  workbookCellLength: 32767,
} as const;

export const megabytes = (bytes: number) => `${bytes / 2 ** 20} MB`;
