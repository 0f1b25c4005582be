import { show } from '../validate.js';

export function expectClose(what: string, actual: number, expected: number, scale: number, tolerance: number): void {
  if (Math.abs(actual - expected) <= tolerance * scale) return;
  throw new Error(`${what} is ${show(actual)} but should be ${show(expected)}`);
}
