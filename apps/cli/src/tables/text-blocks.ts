import { check } from '@realgas/core';
import { detectEncoding } from '@realgas/toolkit/internal';
import iconv from 'iconv-lite';
import { note } from '../report.js';
import { LIMITS } from './limits.js';

/** The size of every chunk of a stream but the last. */
export const CHUNK_BYTES = 2 ** 16;

/** Decodes a stream, with every kind of line end turned into a line feed. */
export async function* decode(
  bytes: AsyncIterable<Buffer>,
  name: string,
  given: string | undefined,
): AsyncGenerator<string> {
  if (given !== undefined && !iconv.encodingExists(given))
    throw check.invalid(`--encoding: "${given}" is unknown. Try utf-8, utf-16le or windows-1250.`);
  let decoder = given === undefined ? undefined : iconv.getDecoder(given);
  let encoding = given;
  let pending = '';
  const normalised = (text: string) => {
    if (text.includes('\0'))
      throw check.invalid(`${name} is not a text table. Save it as CSV or XLSX, or name its --encoding.`);
    if (given === undefined && encoding === 'utf-8' && text.includes('\uFFFD')) {
      throw check.invalid(
        `${name} starts as UTF-8 but has bytes that are not. Name its encoding, such as --encoding windows-1252.`,
      );
    }
    // Carriage returns at the end wait, in case a line feed follows.
    const whole = pending + text;
    pending = whole.endsWith('\r') ? '\r' : '';
    const ready = pending ? whole.slice(0, -1) : whole;
    return ready.includes('\r') ? ready.replace(/\r\n?/g, '\n') : ready;
  };
  for await (const chunk of bytes) {
    if (!decoder) {
      encoding = detectEncoding(chunk, chunk.length < CHUNK_BYTES);
      decoder = encoding === undefined ? undefined : iconv.getDecoder(encoding);
      if (encoding === 'windows-1252')
        note(`${name} is not UTF-8, and is read as Windows-1252. For another code page use --encoding.`);
    }
    yield normalised(decoder ? decoder.write(chunk) : chunk.toString('latin1'));
  }
  yield normalised(decoder?.end() ?? '');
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
