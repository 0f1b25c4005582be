// What needs only a file's name, and so runs in a browser too.
import { atPlace } from '@realgas/core/internal';

/** In bytes: the limit of a file that is read whole. */
export const LARGEST_FILE = 16 * 2 ** 20;

/** Puts the name of a file before the message of any error in using it. */
export function inFile<T>(path: string, use: () => T): T {
  return atPlace(path, use);
}

export const isSheetName = (gas: unknown): gas is string =>
  typeof gas === 'string' && /\.(csv|tsv|txt|xls[xm]?)$/i.test(gas);
