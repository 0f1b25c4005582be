import type { Equilibrium } from '../equilibrium/split.js';
import { finite, fraction, invalid, positive, record, show } from '../validate.js';

export type Property = 'T' | 'P' | 'v' | 'h' | 's' | 'u' | 'quality';
export type InputName = Exclude<Property, 'v'> | 'rho';

const PAIRS = [
  'P,T',
  'P,h',
  'P,s',
  'P,rho',
  'T,rho',
  'T,s',
  'h,s',
  'rho,u',
  'rho,h',
  'rho,s',
  'T,quality',
  'P,quality',
];
const INPUT_NAMES: readonly InputName[] = ['P', 'T', 'rho', 'h', 's', 'u', 'quality'];
const INPUT_KEYS = [...INPUT_NAMES, 'phase'];
const UNITS = { T: ' K', P: ' Pa', v: ' kg/m3', h: ' J/kg', s: ' J/(kg K)', u: ' J/kg', quality: '' };

/** The two properties that a state must have. */
export class Target {
  first: Property = 'P';
  second: Property = 'T';
  firstValue = Number.NaN;
  secondValue = Number.NaN;

  set(first: Property, firstValue: number, second: Property, secondValue: number): this {
    this.first = first;
    this.firstValue = firstValue;
    this.second = second;
    this.secondValue = secondValue;
    return this;
  }

  /** From a user's values, which are checked. */
  setInput([first, second]: InputPair, firstValue: unknown, secondValue: unknown): this {
    return this.set(propertyOf(first), checked(first, firstValue), propertyOf(second), checked(second, secondValue));
  }

  toString(): string {
    const describe = (property: Property, value: number) =>
      `${property === 'v' ? `rho = ${show(1 / value)}` : `${property} = ${show(value)}`}${UNITS[property]}`;
    return `${describe(this.first, this.firstValue)}, ${describe(this.second, this.secondValue)}`;
  }
}

export type InputPair = readonly [InputName, InputName];

/** The names of the two properties in an input, in the order that the solvers expect. */
export function pairOf(input: unknown): InputPair {
  const fields = record('the state', input, INPUT_KEYS);
  const given = INPUT_NAMES.filter((name) => fields[name] !== undefined);
  if (PAIRS.includes(given.join())) return given as unknown as InputPair;
  throw invalid(`A state needs one of the pairs ${PAIRS.join('  ')}; it has ${given.join(', ') || 'none'}.`);
}

export function propertyOf(name: InputName): Property {
  return name === 'rho' ? 'v' : name;
}

function checked(name: InputName, value: unknown): number {
  if (name === 'rho') return 1 / positive(name, value);
  if (name === 'quality') return fraction(name, value);
  return name === 'T' || name === 'P' ? positive(name, value) : finite(name, value);
}

export function propertyValue(state: Equilibrium, property: Property): number {
  return property === 'u' ? state.h - state.P * state.v : property === 'quality' ? Number.NaN : state[property];
}
