import { check, type EosPlugin, type Gas } from '@realgas/core';
import type { Composition } from '@realgas/fluids';
import { loadGas } from '../saved-gas.js';
import { inFile, readJson } from './files.js';

export const isSheetName = (gas: unknown): gas is string =>
  typeof gas === 'string' && /\.(csv|tsv|txt|xls[xm]?)$/i.test(gas);

/** A JSON file that holds a saved gas, or just a composition or a fluid. */
export function readGasFile(path: string, plugins: readonly EosPlugin[]): Gas | Composition {
  const content = readJson(path);
  if (Array.isArray(content)) return content as Composition;
  return inFile(path, () => {
    const fields = check.record('The content', content);
    const isSaved = ['format', 'version', 'components'].some((key) => key in fields);
    return isSaved ? loadGas(fields, { plugins }) : (fields as Composition);
  });
}
