// What needs only a file's name or its bytes, and so runs in a browser too.
import { atPlace } from '@realgas/core/internal';
import { detectEncoding, standardDecoder } from '@realgas/tables/encoding';

/** In bytes: the limit of a file that is read whole. */
export const LARGEST_FILE = 16 * 2 ** 20;

/** The text of a file, in whatever encoding it was saved. */
export function decodeText(bytes: Uint8Array): string {
  const decoder = standardDecoder(detectEncoding(bytes, true) ?? 'utf-8');
  // A Node without its tables of encodings knows no Windows-1252, which is nearly Latin-1.
  return decoder
    ? decoder.write(bytes) + decoder.end()
    : Array.from(bytes, (byte) => String.fromCharCode(byte)).join('');
}

/** Puts the name of a file before the message of any error in using it. */
export function inFile<T>(path: string, use: () => T): T {
  return atPlace(path, use);
}

export const isSheetName = (gas: unknown): gas is string =>
  typeof gas === 'string' && /\.(csv|tsv|txt|xls[xm]?)$/i.test(gas);
