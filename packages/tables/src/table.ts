import { attempt, check, RealGasError } from '@realgas/core';
import type { Row } from './cells.js';
import type { DecoderFor } from './encoding.js';
import type { DecimalMark } from './numbers.js';
import { parseRows } from './text/records.js';

/** How to read a file where it does not say. */
export interface TableOptions {
  /** Of text that is not Unicode, such as `windows-1250`. */
  readonly encoding?: string;
  readonly decimal?: DecimalMark;
  /** Of a workbook; by default the visible one that fits best. */
  readonly sheet?: string;
  /** What messages call the file. */
  readonly name?: string;
  /** @internal */
  readonly decoderFor?: DecoderFor;
}

export const TABLE_OPTIONS = ['encoding', 'decimal', 'sheet', 'name', 'decoderFor'];

/** Whole rows: text not yet parsed, or cells. */
export interface Block {
  readonly content: string | readonly Row[];
  /** The line or row number of its start. */
  readonly line: number;
}

/** The first rows of a table, from which to learn its layout. */
export interface Head {
  readonly head: readonly Row[];
  /** The widths of a workbook's merged cells, by row and then by first column. */
  readonly spans?: ReadonlyMap<number, ReadonlyMap<number, number>>;
}

/** How well a head fits what the reader looks for. It chooses among delimiters and among sheets. */
export type Score = (head: Head) => number;

/** An open table, of any format. */
export interface Table extends Head {
  readonly name: string;
  /** Only text has one. */
  readonly delimiter?: string;
  readonly isCfx?: boolean;
  /** Where it is known before they are read. */
  readonly rowCount?: number;
  /** All rows, the head included. */
  readonly blocks: AsyncIterable<Block> | Iterable<Block>;
  /** How the file was read. Reading the blocks may add to them. */
  readonly notes: string[];
}

/** The rows of a block. A quote that would swallow rows is an error. */
export function rowsOf({ content, line }: Block, delimiter: string | undefined, name: string): readonly Row[] {
  if (typeof content !== 'string') return content;
  const { rows, faultyLine } = parseRows(content, delimiter ?? ',');
  if (faultyLine !== undefined)
    throw check.invalid(`${name}, line ${line + faultyLine}: a quoted cell is not closed properly.`);
  if (content.endsWith('\n')) rows.pop();
  return rows;
}

export async function* chain<T>(first: readonly T[], rest: AsyncIterable<T>): AsyncGenerator<T> {
  yield* first;
  yield* rest;
}

/** The first of those that score highest. */
export function best<T>(candidates: readonly T[], score: (candidate: T) => number): T {
  const scores = candidates.map(score);
  return candidates[scores.indexOf(Math.max(...scores))];
}

/** Gathers what is wrong with a file, so that one refusal names it all. */
export class Problems {
  private readonly errors: RealGasError[] = [];

  add(message: string): void {
    this.errors.push(check.invalid(message));
  }

  /** The result, or undefined with its error kept. */
  of<T>(action: () => T, place = ''): T | undefined {
    const result = attempt(action);
    if (!(result instanceof RealGasError)) return result;
    this.errors.push(new RealGasError(result.code, place + result.message));
    return undefined;
  }

  throwIfAny(name: string): void {
    const messages = [...new Set(this.errors.map(({ message }) => message))];
    if (messages.length === 0) return;
    const listed =
      messages.length === 1
        ? `: ${messages[0]}`
        : ` has ${messages.length} problems:${messages.map((message) => `\n- ${message}`).join('')}`;
    throw new RealGasError(this.errors[0].code, name + listed);
  }
}
