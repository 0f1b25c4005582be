import { check } from '@realgas/core';
import { readLabel } from '@realgas/fluids/internal';
import { suggestion } from '@realgas/units/internal';
import { textOf } from '../cells.js';
import { keyOf, labelsOf } from '../headings.js';
import type { Column } from './header.js';
import { QUANTITY_NAMES, type QuantityName, quantitiesHeaded } from './quantities.js';

/** The columns that the user names, each as `PT-101` or `PT-101:kPa`. */
export interface Mapping {
  readonly quantities: ReadonlyMap<QuantityName, string>;
  readonly components: ReadonlyMap<string, string>;
  /** The column that names the gas of each row. */
  readonly gas?: string;
}

/** Reads entries such as `P1=PT-101:kPa`, `methane=AI-7:mol%` and `gas=Medium`. Later ones override earlier ones. */
export function mappingOf(entries: readonly string[]): Mapping {
  const quantities = new Map<QuantityName, string>();
  const components = new Map<string, string>();
  let gas: string | undefined;
  for (const entry of entries.flatMap((list) => (/^\s*\d,/.test(list) ? [list] : list.split(/,(?=\s*[\w+-]+=)/)))) {
    const [, given, column] = /^\s*([^=]+?)\s*=(.+)$/s.exec(entry) ?? [];
    if (!column) throw check.invalid(`--map: write "${entry}" like P1=PT-101:kPa.`);
    const [quantity] = quantitiesHeaded(given);
    const label = readLabel(given);
    if (quantity) quantities.set(quantity, column);
    else if (keyOf(given) === 'gas') gas = column;
    else if (label.name && label.rest.length === 0 && !label.warning) components.set(label.name, column);
    else
      throw check.invalid(
        `--map: "${given}" is no quantity and no fluid.${suggestion(given, QUANTITY_NAMES)} The quantities are: ${QUANTITY_NAMES.join(', ')}, and gas.`,
      );
  }
  return { quantities, components, gas };
}

/**
 * The columns that a mapping means, and the unit that it gives them: by heading, by heading without its unit, or as
 * `#3` by number. With only a unit, as in `:bar`, they are the `usual` ones.
 */
export function columnsMeant(
  target: string,
  columns: readonly Column[],
  isUnit: (symbol: string | undefined) => boolean,
  usual: readonly Column[] = [],
): { columns: readonly Column[]; symbol?: string } {
  // A tag may hold colons, so the whole is tried as a heading first.
  const cut = target.lastIndexOf(':');
  if (cut === 0) return { columns: usual, symbol: target.slice(1) };
  const readings = [[target], ...(cut < 0 ? [] : [[target.slice(0, cut), target.slice(cut + 1) || undefined]])] as [
    string,
    string?,
  ][];
  for (const [wanted, symbol] of readings) {
    const key = keyOf(wanted);
    const tests = [
      ({ name }: Column) => textOf(name).trim() === wanted.trim(),
      ({ name, group }: Column) => keyOf(name) === key || keyOf(group + name) === key,
      ({ name }: Column) =>
        labelsOf(name).some((label) => keyOf(label.name) === key && (/[\])]\s*$/.test(name) || isUnit(label.unit))),
      ({ index }: Column) => wanted === `#${index + 1}`,
    ];
    const found = tests.map((test) => columns.filter(test)).find((some) => some.length > 0);
    if (found) return { columns: found, symbol };
  }
  return { columns: [] };
}
