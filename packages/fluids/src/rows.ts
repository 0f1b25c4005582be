/** Two columns as a table of rows. The records call it from a getter, so that importing them does no work. */
export function rows(first: readonly number[], second: readonly number[]): [number, number][] {
  return first.map((value, i) => [value, second[i]]);
}
