/** Two columns as a table of rows. */
export function rows(first: readonly number[], second: readonly number[]): [number, number][] {
  return first.map((value, i) => [value, second[i]]);
}
