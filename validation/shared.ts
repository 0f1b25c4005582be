import { existsSync, readFileSync } from 'node:fs';
import { resolve } from 'node:path';

/** The reference data lie beside the repository. */
const SHARED = resolve(process.env.REALGAS_SHARED ?? '../shared');

const hasShared = existsSync(resolve(SHARED, 'reference'));

export function sharedPath(path: string): string {
  if (hasShared) return resolve(SHARED, path);
  console.error(`This needs the reference data in ${SHARED}. Set REALGAS_SHARED if they are elsewhere.`);
  process.exit(1);
}

/** The rows of a table that has no quoted cells. */
export function csvRows(path: string): Record<string, string>[] {
  const [header, ...lines] = readFileSync(path, 'utf8').trim().split(/\r?\n/);
  const columns = header.split(',');
  return lines.map((line) => Object.fromEntries(line.split(',').map((cell, i) => [columns[i], cell])));
}

export const referenceRows = (name: string) => csvRows(sharedPath(`reference/${name}.csv`));

/** The same, with the cells that are numbers as numbers. */
export const referenceValues = (name: string) =>
  referenceRows(name).map((row) =>
    Object.fromEntries(
      Object.entries(row).map(([key, text]) => [key, Number.isNaN(Number(text)) ? text : Number(text)]),
    ),
  );

/** Reads `methane=0.9 ethane=0.1`. */
export function amountsOf(text: string): Record<string, number> {
  return Object.fromEntries(text.split(' ').map((entry) => [entry.split('=')[0], Number(entry.split('=')[1])]));
}
