import { check } from '@realgas/core';

const AMOUNT = String.raw`[-+]?(?:\d+(?:[.,]\d+)?\.?|\.\d+)(?:[eE][-+]?\d+)?`;
/** A name, then `=`, `:` or white space, then an amount that ends the entry. */
const ENTRY = new RegExp(
  String.raw`([^\s=:;,][^\t\n:;]{0,80}?)\s*(?:[=:;\s]|,(?<!\d,)|,(?=\d+\.))\s*(${AMOUNT})\s*%?(?:[,;\s]+|$)`,
  'y',
);

/**
 * Reads `methane=85,ethane=15`, `C1: 85; C2: 15` or two columns pasted from a spreadsheet, with decimal points or
 * commas. Undefined when the text is just a name.
 */
export function parseComposition(text: string): [name: string, amount: number][] | undefined {
  const trimmed = text.trim();
  if (!/[=:\t\n;]\s*\S|\d%$/.test(trimmed) && !/\s[\d.]+[,\s]+\D.*\s[\d.]+$/.test(trimmed.slice(0, 2000)))
    return undefined;
  const entries: [string, number][] = [];
  for (ENTRY.lastIndex = 0; ENTRY.lastIndex < trimmed.length; ) {
    const start = ENTRY.lastIndex;
    const match = ENTRY.exec(trimmed);
    if (!match || /=./.test(match[1])) {
      const [rest] = trimmed.slice(start, start + 40).split(/[\n,]/);
      throw check.invalid(`Cannot read the composition at ${check.show(rest)}. Write it like methane=85,ethane=15.`);
    }
    entries.push([match[1], Number(match[2].replace(',', '.'))]);
  }
  return entries;
}
