import { check } from '@realgas/core';
import { displayUnits, type Kind, type Unit, type UnitPreferences, unitOf } from '@realgas/toolkit';
import { prefixDoubt } from '@realgas/units/internal';

/** Values in SI between which a bare number is likely to be meant in SI: `120` is seldom a head in J/kg. */
const USUAL: Readonly<Record<string, readonly [least: number, most: number]>> = {
  '--diameter': [0.005, 5],
  '--width': [1e-4, 1],
  '--power': [2e4, Infinity],
  '--work': [1e3, Infinity],
  '--polytropic-head': [1e3, Infinity],
  '--isentropic-head': [1e3, Infinity],
  '--h': [5e3, Infinity],
  '--u': [5e3, Infinity],
  '--s': [20, Infinity],
  '--cp': [50, Infinity],
  '--lhv': [1e6, Infinity],
  '--hhv': [1e6, Infinity],
};
const SI_SYMBOLS: Partial<Record<Kind, string>> = {
  length: 'm',
  power: 'W',
  head: 'J/kg',
  specificEnergy: 'J/kg',
  specificEntropy: 'J/(kg K)',
};
/** These describe the surroundings, not the case. */
const ASIDES = ['--standard', 'standard', '--steady', '--orifice'];

/** Keeps the units in which quantities were typed, to answer in them, and what was doubtful about them. */
export class TypedUnits {
  readonly doubts: string[] = [];
  private readonly typed = new Map<Kind, Unit>();
  private readonly preferences: UnitPreferences | undefined;
  private readonly atmosphere: number;

  constructor(preferences: UnitPreferences | undefined, atmosphere: number) {
    this.preferences = preferences;
    this.atmosphere = atmosphere;
    displayUnits(preferences);
  }

  add(flag: string, text: string, symbol: string, kind: Kind, value: number): void {
    const unit = symbol === '' ? undefined : unitOf(symbol, kind, { atmosphere: this.atmosphere });
    const [least, most] = USUAL[flag] ?? [0, Infinity];
    const isOdd = value !== 0 && (Math.abs(value) < least || Math.abs(value) > most) && (!unit || kind === 'length');
    const doubt = isOdd
      ? `${check.show(text)} is taken as ${check.show(value)} ${SI_SYMBOLS[kind]}, which is unusual. Check its unit.`
      : unit && prefixDoubt(symbol, unit);
    if (doubt) this.doubts.push(`${flag}: ${doubt}`);
    if (unit && kind !== 'fraction' && !ASIDES.includes(flag) && !this.typed.has(kind)) this.typed.set(kind, unit);
  }

  /** The preferred unit; with no preference, the typed one, or else that of the typed pressure's system. */
  shown(kind: Kind): Unit {
    const system = this.typed.get('pressure')?.symbol.startsWith('psi') ? 'us' : 'si';
    return (
      (this.preferences ? undefined : this.typed.get(kind)) ??
      displayUnits(this.preferences ?? system, { atmosphere: this.atmosphere })(kind)
    );
  }
}
