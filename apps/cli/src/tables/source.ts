import { createReadStream, statSync } from 'node:fs';
import { check } from '@realgas/core';
import { fileError } from '@realgas/toolkit/internal';
import Papa from 'papaparse';
import { note } from '../report.js';
import { LIMITS } from './limits.js';
import { type Cell, type DecimalMark, isBlank } from './numbers.js';
import { CHUNK_BYTES, countLines, decode, recordBlocks } from './text-blocks.js';

export interface TableOptions {
  readonly encoding?: string;
  readonly decimal?: DecimalMark;
  readonly sheet?: string;
}

/** Whole rows: text not yet parsed, or a workbook's cells. */
export interface Block {
  readonly content: string | readonly Cell[][];
  /** The line or row number of its start. */
  readonly line: number;
}

/** An open table, of any format. */
export interface Source {
  readonly name: string;
  /** Undefined for a workbook. */
  readonly delimiter: string | undefined;
  /** The first rows, from which to learn the layout. */
  readonly head: readonly Cell[][];
  /** All rows, the head included. */
  readonly blocks: AsyncIterable<Block> | Iterable<Block>;
  /** From 0 to 1; undefined when the size is unknown. */
  progress(): number | undefined;
  close(): void;
}

const HEAD_ROWS = LIMITS.titleRows + 1000;
const WORKBOOK_BLOCK_ROWS = 1000;

function parseRows(text: string, delimiter: string): Papa.ParseResult<string[]> {
  return Papa.parse<string[]>(text, { delimiter, newline: '\n' });
}

/** The rows of a block. A quote that would swallow rows is an error. */
export function rowsOf({ content, line }: Block, delimiter: string | undefined, name: string): readonly Cell[][] {
  if (typeof content !== 'string') return content;
  const { data, errors } = parseRows(content, delimiter ?? ',');
  if (errors.length > 0)
    throw check.invalid(
      `${name}, line ${line + countLines(content.slice(0, errors[0].index))}: a quoted cell is not closed properly.`,
    );
  if (content.endsWith('\n')) data.pop();
  return data;
}

/** Regroups a stream into chunks of one size, so that a slow pipe reads like a file. */
async function* evenChunks(
  stream: AsyncIterable<Buffer>,
  name: string,
  count: (bytes: number) => void,
): AsyncGenerator<Buffer> {
  let held: Buffer = Buffer.alloc(0);
  try {
    for await (const chunk of stream) {
      count(chunk.length);
      held = held.length === 0 ? chunk : Buffer.concat([held, chunk]);
      for (; held.length >= CHUNK_BYTES; held = held.subarray(CHUNK_BYTES)) yield held.subarray(0, CHUNK_BYTES);
    }
  } catch (error) {
    throw fileError('read', name, error);
  }
  yield held;
}

async function* chain<T>(first: readonly T[], rest: AsyncIterable<T>): AsyncGenerator<T> {
  yield* first;
  yield* rest;
}

/**
 * Opens a file, or standard input for `-`. Of the delimiters or sheets that it might be read by, the one whose
 * first rows `score` highest is taken.
 */
export async function openTable(
  path: string,
  options: TableOptions,
  score: (head: readonly Cell[][]) => number,
): Promise<Source> {
  const name = path === '-' ? 'standard input' : path;
  const stream = path === '-' ? process.stdin : createReadStream(path, { highWaterMark: CHUNK_BYTES });
  const close = () => void stream.destroy();
  let bytesRead = 0;
  try {
    const chunks = evenChunks(stream, name, (bytes) => (bytesRead += bytes));
    const first: Buffer = (await chunks.next()).value;
    const signature = first.subarray(0, 4).toString('hex');
    if (signature === 'd0cf11e0')
      throw check.invalid(`${name} is an old or password-protected Excel file. Save it as XLSX or CSV.`);
    if (signature === '504b0304')
      return { name, close, ...(await openWorkbook(chain([first], chunks), name, options, score)) };
    if (options.sheet !== undefined) throw check.invalid(`--sheet is for workbooks, and ${name} is text.`);
    const size = path === '-' ? 0 : statSync(path).size;
    const text = await openText(decode(chain([first], chunks), name, options.encoding), name, score);
    return { name, close, ...text, progress: () => (size > 0 ? bytesRead / size : undefined) };
  } catch (error) {
    close();
    throw error;
  }
}

function best<T>(candidates: readonly T[], score: (candidate: T) => number): T {
  const scores = candidates.map(score);
  return candidates[scores.indexOf(Math.max(...scores))];
}

async function openText(texts: AsyncGenerator<string>, name: string, score: (head: readonly Cell[][]) => number) {
  let start = '';
  let isWhole = false;
  while (!isWhole && start.length < 2 * LIMITS.lineLength && countLines(start) < HEAD_ROWS) {
    const next = await texts.next();
    isWhole = next.done === true;
    start += next.value ?? '';
  }
  if (start.trim() === '') throw check.invalid(`${name} is empty.`);
  const lines = start.split('\n');
  const long = lines.findIndex((line) => line.length > LIMITS.lineLength);
  if (long >= 0)
    throw check.invalid(`${name}, line ${long + 1} is longer than the limit of ${LIMITS.lineLength} characters.`);
  const sample = lines.slice(0, isWhole ? HEAD_ROWS : Math.min(HEAD_ROWS, lines.length - 1)).join('\n');
  const declared = /^"?sep=(.)"?\n/i.exec(sample)?.[1];
  const readings = (declared ? [declared] : ['\t', ';', ',', '|']).map((delimiter) => ({
    delimiter,
    head: parseRows(sample, delimiter).data,
  }));
  // With equal scores, the reading that splits the most rows wins.
  const { delimiter, head } = best(
    readings,
    (reading) => score(reading.head) + reading.head.filter((cells) => cells.length > 1).length / (2 * HEAD_ROWS),
  );
  const width = Math.max(...head.map((cells) => cells.length));
  if (width > LIMITS.columns) throw check.invalid(`${name} has ${width} columns; the limit is ${LIMITS.columns}.`);
  async function* blocks(): AsyncGenerator<Block> {
    for await (const { text, line } of recordBlocks(chain([start], texts), delimiter, name))
      yield { content: text, line };
  }
  return { delimiter, head, blocks: blocks() };
}

async function openWorkbook(
  chunks: AsyncIterable<Buffer>,
  name: string,
  options: TableOptions,
  score: (head: readonly Cell[][]) => number,
) {
  const sheets = await (await import('./workbook.js')).readSheets(chunks, name);
  const chosen = sheets.filter((sheet) => (options.sheet ?? sheet.name).toLowerCase() === sheet.name.toLowerCase());
  if (chosen.length === 0)
    throw check.invalid(
      `${name} has no sheet "${options.sheet}". Its sheets are: ${sheets.map((sheet) => sheet.name).join(', ')}.`,
    );
  const { rows, name: sheetName } = best(
    chosen,
    (sheet) => score(sheet.rows.slice(0, HEAD_ROWS)) + (sheet.rows.length > 0 ? 0.5 : 0),
  );
  if (rows.every((cells) => cells.every(isBlank))) throw check.invalid(`${name} is empty.`);
  if (chosen.length > 1) note(`Reading the sheet "${sheetName}" of ${name}. For another use --sheet.`);
  let done = 0;
  function* blocks(): Generator<Block> {
    for (; done < rows.length; done += WORKBOOK_BLOCK_ROWS)
      yield { content: rows.slice(done, done + WORKBOOK_BLOCK_ROWS), line: done + 1 };
  }
  return { delimiter: undefined, head: rows.slice(0, HEAD_ROWS), blocks: blocks(), progress: () => done / rows.length };
}

/** All rows of a small table. */
export async function readAllRows(source: Source): Promise<Cell[][]> {
  const rows: Cell[][] = [];
  try {
    for await (const block of source.blocks) {
      for (const cells of rowsOf(block, source.delimiter, source.name)) rows.push(cells);
      if (rows.length > 1e5) throw check.invalid(`${source.name} has more than 100000 rows, too many for this use.`);
    }
  } finally {
    source.close();
  }
  return rows;
}
