import type { DecoderFor } from './encoding.js';

/** How to read a file where it does not say. */
export interface TableOptions {
  /** Of text that is not Unicode, such as `windows-1250`. */
  readonly encoding?: string;
  readonly decimal?: '.' | ',';
  /** Of a workbook; by default the visible one that fits best. */
  readonly sheet?: string;
  /** What messages call the file. */
  readonly name?: string;
  /** @internal */
  readonly decoderFor?: DecoderFor;
}

export const TABLE_OPTIONS = ['encoding', 'decimal', 'sheet', 'name', 'decoderFor'];

/** An option as a message names it: its key and any value as JSON, in backticks. The command respells that as a flag. */
export const option = (key: string, value?: string | Readonly<Record<string, string>>) =>
  `\`${key}${value === undefined ? '' : `: ${JSON.stringify(value)}`}\``;
