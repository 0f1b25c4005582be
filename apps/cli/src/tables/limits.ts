/** The limits on input and output. They guard memory, and are far beyond any real table. */
export const LIMITS = {
  lineLength: 2 ** 20,
  columns: 16384,
  /** Rows that may stand above the header. */
  titleRows: 200,
  workbookBytes: 50 * 2 ** 20,
  unpackedWorkbookBytes: 300 * 2 ** 20,
  /** In a workbook that is written. */
  workbookCells: 5e6,
  workbookRows: 2 ** 20,
} as const;
