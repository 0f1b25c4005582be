import { check } from '@realgas/core';
import { Unzip, UnzipInflate } from 'fflate';
import readWorkbook from 'read-excel-file/node';
import { LIMITS } from './limits.js';
import type { Cell } from './numbers.js';

const megabytes = (bytes: number) => `${bytes / 2 ** 20} MB`;
const SLICE = 2 ** 14;

/** Unpacks without keeping anything, since the sizes that an archive declares may be false. */
function checkUnpackedSize(bytes: Buffer): void {
  let total = 0;
  const archive = new Unzip((file) => {
    file.ondata = (error, data) => {
      if (error) throw error;
      total += data.length;
    };
    file.start();
  });
  archive.register(UnzipInflate);
  for (let at = 0; at < bytes.length; at += SLICE) {
    archive.push(bytes.subarray(at, at + SLICE), at + SLICE >= bytes.length);
    if (total > LIMITS.unpackedWorkbookBytes)
      throw new Error(`it unpacks to more than the limit of ${megabytes(LIMITS.unpackedWorkbookBytes)}`);
  }
}

function cellOf(value: unknown): Cell {
  if (typeof value === 'number') return value;
  if (!(value instanceof Date)) return String(value ?? '');
  // A workbook's times have no zone, and are stored as fractions of a day.
  const rounded = new Date(Math.round(value.getTime() / 10) * 10);
  return rounded
    .toISOString()
    .replace('T', ' ')
    .replace(/(\.000)?Z$/, '')
    .replace(/^1899-12-3\d /, '');
}

/** The sheets of an XLSX workbook. */
export async function readSheets(
  chunks: AsyncIterable<Buffer>,
  name: string,
): Promise<{ name: string; rows: Cell[][] }[]> {
  try {
    const parts: Buffer[] = [];
    let size = 0;
    for await (const chunk of chunks) {
      size += chunk.length;
      if (size > LIMITS.workbookBytes)
        throw new Error(`it is larger than the limit of ${megabytes(LIMITS.workbookBytes)}`);
      parts.push(chunk);
    }
    const bytes = Buffer.concat(parts);
    checkUnpackedSize(bytes);
    const sheets = await readWorkbook(bytes, { trim: false });
    return sheets.map(({ sheet, data }) => ({ name: sheet, rows: data.map((cells) => cells.map(cellOf)) }));
  } catch (error) {
    throw check.invalid(
      `Cannot read the workbook ${name}: ${(error as Error).message.split('\n')[0].replace(/\.$/, '')}. Save it as CSV, which may be of any size.`,
    );
  }
}
