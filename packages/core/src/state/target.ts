import type { Equilibrium } from '../equilibrium/flash/index.js';
import { finite, fraction, positive, show } from '../validate.js';
import type { InputName, InputPair } from './input-pairs.js';

export type Property = 'T' | 'P' | 'v' | 'h' | 's' | 'u' | 'quality';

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
    return this.set(
      solvedProperty(first),
      checked(first, firstValue),
      solvedProperty(second),
      checked(second, secondValue),
    );
  }

  toString(): string {
    return `${describe(this.first, this.firstValue)}, ${describe(this.second, this.secondValue)}`;
  }

  /** A state's T and P, and its values of these two properties. */
  describeAt(state: Equilibrium): string {
    const names = new Set<Property>([this.first, this.second, 'T', 'P']);
    return [...names].map((name) => describe(name, propertyValue(state, name))).join(', ');
  }
}

const describe = (property: Property, value: number) =>
  `${property === 'v' ? `rho = ${show(1 / value)}` : `${property} = ${show(value)}`}${UNITS[property]}`;

export function solvedProperty(name: InputName): Property {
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
