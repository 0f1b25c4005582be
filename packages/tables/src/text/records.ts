import { check } from '@realgas/core';
import Papa from 'papaparse';
import { LIMITS } from '../limits.js';

/** Stands for columns that are set apart by any number of spaces. */
export const SPACES = ' ';

/** A quote opens a cell only at its start, so the spaces before one go. */
function withQuotesFirst(text: string, delimiter: string): string {
  if (!/ "/.test(text)) return text;
  const edge = `[\\u${delimiter.charCodeAt(0).toString(16).padStart(4, '0')}\\n]`;
  return text.replace(new RegExp(`(?<=^|${edge}) *("[^"]*(?:""[^"]*)*")(?= *(?:${edge}|$))`, 'g'), '$1');
}

/** The rows of a text, and where a quote is left open, if one is. */
export function parseRows(text: string, delimiter: string): { rows: string[][]; faultyLine?: number } {
  // A unit in brackets stays with its heading.
  if (delimiter === SPACES)
    return {
      rows: text
        .split('\n')
        .map((line) =>
          [...(line.match(/"[^"]*"|[^\s[(]+(?: ?[[(][^\])]*[\])])?|[[(][^\])]*[\])]|\S+/g) ?? [''])].map((cell) =>
            cell.replace(/^"(.*)"$/, '$1'),
          ),
        ),
    };
  const tidy = withQuotesFirst(text, delimiter);
  const { data, errors } = Papa.parse<string[]>(tidy, { delimiter, newline: '\n' });
  return { rows: data, faultyLine: errors.length > 0 ? countLines(tidy.slice(0, errors[0].index)) : undefined };
}

/** The length of the whole records at the start of the text. A quote opens a field only at its start. */
function wholeRecordsLength(text: string, delimiter: string): number {
  let end = 0;
  for (let at = 0; ; ) {
    let quote = text.indexOf('"', at);
    while (quote > 0 && text[quote - 1] !== delimiter && text[quote - 1] !== '\n') quote = text.indexOf('"', quote + 1);
    const unquoted = text.slice(at, quote < 0 ? undefined : quote);
    const lineEnd = unquoted.lastIndexOf('\n');
    if (lineEnd >= 0) end = at + lineEnd + 1;
    if (quote < 0) return end;
    let close = text.indexOf('"', quote + 1);
    while (close >= 0 && text[close + 1] === '"') close = text.indexOf('"', close + 2);
    if (close < 0) return end;
    at = close + 1;
  }
}

export function countLines(text: string): number {
  let count = 0;
  for (let at = text.indexOf('\n'); at >= 0; at = text.indexOf('\n', at + 1)) count++;
  return count;
}

/** Cuts text into blocks of whole records, each with the number of its first line. */
export async function* recordBlocks(
  texts: AsyncIterable<string>,
  delimiter: string,
  name: string,
): AsyncGenerator<{ text: string; line: number }> {
  let rest = '';
  let line = 1;
  for await (const more of texts) {
    rest += more;
    const length = wholeRecordsLength(rest, delimiter);
    if (length > 0) {
      const text = rest.slice(0, length);
      rest = rest.slice(length);
      yield { text, line };
      line += countLines(text);
    }
    if (rest.length > LIMITS.lineLength) {
      throw check.invalid(
        `${name}, line ${line} is longer than the limit of ${LIMITS.lineLength} characters, or has a quote that is never closed.`,
      );
    }
  }
  // DOS programs end a file with Ctrl+Z.
  if (!/^\cZ?$/.test(rest)) yield { text: rest.replace(/\cZ$/, ''), line };
}
