import { check } from '@realgas/core';
import { type Cell, dateCell, type Row } from './cells.js';
import { LIMITS, megabytes } from './limits.js';
import { chain, type Head, rowsOf, type Score, type Table, type TableOptions } from './table.js';
import { TextDecoding, withLineFeeds } from './text/decode.js';
import { chooseDelimiter, openText } from './text/text-table.js';
import { openWorkbook, visibleSheets } from './workbook/workbook.js';

/** The content of a file, as text or bytes; or its rows, as lists of cells or as objects by heading. */
export type TableContent =
  string | Uint8Array | ArrayBuffer | readonly (readonly unknown[])[] | readonly Readonly<Record<string, unknown>>[];

/** A small table, read whole. */
export interface WholeTable extends Head, Pick<Table, 'name' | 'delimiter' | 'notes'> {
  /** Of a table that was text. */
  readonly text?: string;
}

/** The size of every chunk of a stream but the last. */
export const CHUNK_BYTES = 2 ** 16;
const UNNAMED = 'The table';

function formatOf(start: Uint8Array, name: string, { sheet }: TableOptions): 'workbook' | 'parquet' | 'text' {
  const signature = String.fromCharCode(...start.subarray(0, 4));
  if (signature === '\xd0\xcf\x11\xe0')
    throw check.invalid(`${name} is an old or password-protected Excel file. Save it as XLSX or CSV.`);
  if (signature === 'PK\x03\x04') return 'workbook';
  if (sheet !== undefined) throw check.invalid(`--sheet is for workbooks, and ${name} is none.`);
  // Text may start with the same letters, but not go on with a control character.
  return signature === 'PAR1' && start[4] < 32 ? 'parquet' : 'text';
}

/** A value of a program's own, or of a Parquet file, as a cell. */
export function cellOf(value: unknown): Cell {
  if (typeof value === 'string') return value;
  if (typeof value === 'number') return Number.isFinite(value) ? value : Number.isNaN(value) ? '' : String(value);
  if (typeof value === 'bigint') return Number.isSafeInteger(Number(value)) ? Number(value) : String(value);
  if (typeof value === 'boolean') return { type: 'boolean', value: value ? 'TRUE' : 'FALSE' };
  if (value instanceof Date) return Number.isNaN(value.getTime()) ? '' : dateCell(value.getTime());
  return value === undefined || value === null
    ? ''
    : (JSON.stringify(value, (_, item) => (typeof item === 'bigint' ? String(item) : item)) ?? '');
}

function rowsGiven(content: unknown): Row[] {
  if (!Array.isArray(content))
    throw check.invalid(`A table must be text, bytes or a list of rows, not ${check.show(content)}.`);
  if (content.every(Array.isArray)) return content.map((cells) => Array.from(cells, cellOf));
  const records = content.map((record) => check.record('A row', record));
  const headings = [...new Set(records.flatMap(Object.keys))];
  return [headings, ...records.map((record) => headings.map((heading) => cellOf(record[heading])))];
}

function bytesOf(content: TableContent): Uint8Array | undefined {
  return content instanceof ArrayBuffer ? new Uint8Array(content) : content instanceof Uint8Array ? content : undefined;
}

/** Regroups a stream into chunks of one size, so that a slow pipe reads like a file. The last is shorter. */
async function* evenChunks(stream: AsyncIterable<Uint8Array> | Iterable<Uint8Array>): AsyncGenerator<Uint8Array> {
  let held: Uint8Array = new Uint8Array(0);
  for await (const chunk of stream) {
    held = held.length === 0 ? chunk : joined([held, chunk]);
    for (; held.length >= CHUNK_BYTES; held = held.subarray(CHUNK_BYTES)) yield held.subarray(0, CHUNK_BYTES);
  }
  yield held;
}

function joined(parts: readonly Uint8Array[]): Uint8Array<ArrayBuffer> {
  const whole = new Uint8Array(parts.reduce((sum, part) => sum + part.length, 0));
  let at = 0;
  for (const part of parts) {
    whole.set(part, at);
    at += part.length;
  }
  return whole;
}

async function allBytes(chunks: AsyncIterable<Uint8Array>, name: string): Promise<Uint8Array<ArrayBuffer>> {
  const parts: Uint8Array[] = [];
  for await (const chunk of chunks) {
    if (parts.push(chunk) * CHUNK_BYTES > LIMITS.packedBytes + CHUNK_BYTES)
      throw check.invalid(
        `${name} is larger than the limit of ${megabytes(LIMITS.packedBytes)}. Save it as CSV, which may be of any size.`,
      );
  }
  return joined(parts);
}

/** Opens a stream of any format. Of the delimiters or sheets that it might be read by, the one that scores highest is taken. */
export async function openStream(
  stream: AsyncIterable<Uint8Array> | Iterable<Uint8Array>,
  options: TableOptions,
  score: Score,
): Promise<Table> {
  const { name = UNNAMED } = options;
  const rest = evenChunks(stream);
  const first: Uint8Array = (await rest.next()).value;
  const chunks = chain([first], rest);
  const format = formatOf(first, name, options);
  if (format === 'workbook') return openWorkbook(await allBytes(chunks, name), name, options.sheet, score);
  if (format === 'parquet')
    return (await import('./parquet.js')).openParquet((await allBytes(chunks, name)).buffer, name, cellOf);
  const notes: string[] = [];
  const decoding = new TextDecoding(name, notes, options.encoding, options.decoderFor);
  async function* texts() {
    for await (const chunk of chunks) yield decoding.write(chunk, chunk.length < CHUNK_BYTES);
  }
  return openText(texts(), name, notes, score);
}

export async function openContent(content: TableContent, options: TableOptions, score: Score): Promise<Table> {
  if (typeof content === 'string')
    return openStream([new TextEncoder().encode(checkedText(content))], { ...options, encoding: 'utf-8' }, score);
  const bytes = bytesOf(content);
  if (bytes) return openStream([bytes], options, score);
  const rows = rowsGiven(content);
  return {
    name: options.name ?? UNNAMED,
    notes: [],
    head: rows.slice(0, LIMITS.headRows),
    blocks: [{ content: rows, line: 1 }],
  };
}

function checkedText(text: string): string {
  if (/^[^\n]{1,300}\.(csv|tsv|txt|xlsx|parquet)$/i.test(text))
    throw check.invalid(`${check.show(text)} is the name of a file. Pass its content, such as readFileSync(name).`);
  return text;
}

/** Those of a workbook that are visible; none for any other content. */
export function sheetNamesOf(content: TableContent): string[] {
  const bytes = bytesOf(content);
  return bytes && formatOf(bytes, UNNAMED, {}) === 'workbook' ? visibleSheets(bytes) : [];
}

/** All rows of a small table, at once. */
export function readWhole(content: TableContent, options: TableOptions, score: Score): WholeTable {
  const { name = UNNAMED } = options;
  const tooLong = () => check.invalid(`${name} has more than ${LIMITS.smallTableRows} rows, too many for this use.`);
  const notes: string[] = [];
  const bytes = bytesOf(content);
  if (!bytes && typeof content !== 'string') return { name, notes, head: rowsGiven(content) };
  const format = bytes && formatOf(bytes, name, options);
  if (format === 'parquet') throw check.invalid(`${name} is a Parquet file, which is read only as a table of rows.`);
  if (bytes && format === 'workbook') {
    const workbook = openWorkbook(bytes, name, options.sheet, score);
    if (workbook.rowCount > LIMITS.smallTableRows) throw tooLong();
    return { ...workbook, head: [...workbook.blocks].flatMap(({ content: rows }) => rows) };
  }
  const decoded = bytes
    ? new TextDecoding(name, notes, options.encoding, options.decoderFor).write(bytes, true)
    : withLineFeeds(checkedText(content as string)).replace(/^\uFEFF/, '');
  const text = decoded.replace(/\cZ$/, '');
  const { delimiter } = chooseDelimiter(text, true, name, score);
  const head = rowsOf({ content: text, line: 1 }, delimiter, name);
  if (head.length > LIMITS.smallTableRows) throw tooLong();
  return { name, notes, delimiter, head, text };
}
