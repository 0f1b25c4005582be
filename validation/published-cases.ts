// Published inputs that the repository holds, so that its figures can be checked from a bare clone.
import { csvRows } from './shared.js';

/** A compressor test point, in SI. */
export interface PublishedCase {
  readonly name: string;
  readonly composition: Record<string, number>;
  readonly inlet: { readonly P: number; readonly T: number };
  readonly outlet: { readonly P: number; readonly T: number };
}

/** The 70 cases of Evans and Huble, 46th Turbomachinery Symposium, 2017. */
export function publishedCases(): PublishedCase[] {
  return csvRows('validation/data/compressor-cases.csv').map((row) => {
    const stateAt = (end: number) => ({
      P: Number(row[`P${end} [bar]`]) * 1e5,
      T: Number(row[`T${end} [degC]`]) + 273.15,
    });
    const amounts = Object.entries(row).flatMap(([heading, cell]) =>
      heading.endsWith(' [mol%]') ? [[heading.split(' ')[0], Number(cell)]] : [],
    );
    return { name: row.case, composition: Object.fromEntries(amounts), inlet: stateAt(1), outlet: stateAt(2) };
  });
}

/** NIST's 200 natural gases, by their number. */
export function nistGases(): Map<string, Record<string, number>> {
  return new Map(
    csvRows('validation/data/nist-natural-gases.csv').map(({ gas, ...amounts }) => [
      `#${gas}`,
      Object.fromEntries(Object.entries(amounts).map(([name, amount]) => [name, Number(amount)])),
    ]),
  );
}
