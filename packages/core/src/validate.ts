import { RealGasError } from './errors.js';

/**
 * A value as a message shows it.
 * @throws Nothing.
 * @example
 * check.show(1 / 3); // => 0.3333333
 */
export function show(value: unknown): string {
  if (typeof value === 'number') return String(Number(value.toPrecision(7)));
  if (typeof value === 'string') return JSON.stringify(value);
  if (Array.isArray(value)) return `a list of ${value.length}`;
  return typeof value === 'object' && value !== null ? 'an object' : String(value);
}

/**
 * An `invalid-input` error, to be thrown.
 * @throws Nothing.
 * @example
 * check.invalid('T is missing.').code; // => invalid-input
 */
export function invalid(message: string): RealGasError {
  return new RealGasError('invalid-input', message);
}

function expected(name: string, what: string, value: unknown): RealGasError {
  return invalid(
    value === undefined ? `${name} is missing: give ${what}.` : `${name} must be ${what}, not ${show(value)}.`,
  );
}

/**
 * The value, if it is a finite number.
 * @throws `invalid-input` otherwise.
 * @example
 * check.finite('h', -5); // => -5
 */
export function finite(name: string, value: unknown): number {
  if (typeof value === 'number' && Number.isFinite(value)) return value;
  throw expected(name, 'a finite number', value);
}

/**
 * The value, if it is a finite number above 0.
 * @throws `invalid-input` otherwise.
 * @example
 * check.positive('T', 300); // => 300
 */
export function positive(name: string, value: unknown): number {
  if (typeof value === 'number' && value > 0 && value < Infinity) return value;
  throw expected(name, 'a finite number above 0', value);
}

/**
 * The value, if it is a finite number from 0 up.
 * @throws `invalid-input` otherwise.
 * @example
 * check.nonNegative('mach', 0); // => 0
 */
export function nonNegative(name: string, value: unknown): number {
  if (typeof value === 'number' && value >= 0 && value < Infinity) return value;
  throw expected(name, 'a finite number, 0 or more', value);
}

/**
 * The value, if it is from 0 to 1.
 * @throws `invalid-input` otherwise.
 * @example
 * check.fraction('quality', 0.5); // => 0.5
 */
export function fraction(name: string, value: unknown): number {
  if (typeof value === 'number' && value >= 0 && value <= 1) return value;
  throw expected(name, 'a fraction from 0 to 1', value);
}

/**
 * The value, if it is above 0 and up to 1.
 * @throws `invalid-input` otherwise.
 * @example
 * check.efficiency('efficiency', 0.8); // => 0.8
 */
export function efficiency(name: string, value: unknown): number {
  if (typeof value === 'number' && value > 0 && value <= 1) return value;
  throw expected(name, 'a fraction above 0 and up to 1 (0.8 for 80 %)', value);
}

/**
 * The value, if it is among the choices.
 * @throws `invalid-input` otherwise.
 * @example
 * check.oneOf('basis', 'mass', ['mole', 'mass']); // => mass
 */
export function oneOf<T extends string>(name: string, value: unknown, choices: readonly T[]): T {
  if (choices.includes(value as T)) return value as T;
  throw expected(name, `one of ${choices.join(', ')}`, value);
}

/**
 * The value, if it is text and not blank.
 * @throws `invalid-input` otherwise.
 * @example
 * check.text('name', 'air'); // => air
 */
export function text(name: string, value: unknown): string {
  if (typeof value === 'string' && value.trim() !== '') return value;
  throw expected(name, 'text', value);
}

/**
 * The value, if it is a list that is long enough.
 * @throws `invalid-input` otherwise.
 * @example
 * check.list('stages', [1, 2], 2).length; // => 2
 */
export function list(name: string, value: unknown, leastLength = 1): readonly unknown[] {
  if (Array.isArray(value) && value.length >= leastLength) return value;
  throw expected(name, `a list of ${leastLength} or more`, value);
}

/**
 * An object; with `keys`, one that has no other key, so that a misspelling is never ignored.
 * @throws `invalid-input` otherwise.
 * @example
 * check.record('the state', { P: 1e5 }, ['P', 'T']).P; // => 100000
 */
export function record(name: string, value: unknown, keys?: readonly string[]): Readonly<Record<string, unknown>> {
  if (typeof value !== 'object' || value === null || Array.isArray(value)) {
    throw expected(name, keys ? `an object with some of ${keys.join(', ')}` : 'an object', value);
  }
  const fields = value as Record<string, unknown>;
  for (const key in fields) {
    if (keys && !keys.includes(key) && fields[key] !== undefined) {
      throw invalid(`Unknown key "${key}" in ${name}. The keys are: ${keys.join(', ') || 'none'}.`);
    }
  }
  return fields;
}

/**
 * Which one of `keys` is given; none or several is an error.
 * @throws `invalid-input` otherwise.
 * @example
 * check.exactlyOne('The motion', { mach: 2 }, ['velocity', 'mach']); // => mach
 */
export function exactlyOne<T extends string>(name: string, value: object, keys: readonly T[]): T {
  const given = keys.filter((key) => (value as Record<string, unknown>)[key] !== undefined);
  if (given.length === 1) return given[0];
  throw invalid(`${name} needs exactly one of ${keys.join(', ')}; it has ${given.join(' and ') || 'none'}.`);
}
