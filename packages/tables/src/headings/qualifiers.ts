// Words that change what a column means, wherever they stand: in its name, in a group above it or in the row below.
import { QUANTITIES, type QuantityName } from './vocabulary.js';

const isPressure = (name: QuantityName) => QUANTITIES[name].kinds[0] === 'pressure';
const isFlow = (name: QuantityName) => name === 'flow';
const isPolytropic = (name: QuantityName) => name.startsWith('polytropic');

/** Each with its words, and the quantities that it can be said of. */
const QUALIFIERS = {
  gauge: [/\bgau?ge\b|\(rel\.?\)|überdruck|^\(g\)$|\b(bar|psi|[kM]?Pa) ?\(?g\b/i, isPressure],
  absolute: [/\b(abs(olute)?|ata)\b|\b(bar|psi|[kM]?Pa) ?\(?a\b/i, isPressure],
  standard: [/\b(std|standard)\b/i, isFlow],
  actual: [/\bactual\b|\b(Am[3³]|[ai]cfm)/i, isFlow],
  normal: [/\bnormal\b|\bnorm(?=volum)/i, isFlow],
  discharge: [/\b(discharge|outlet|exit)\b/i, isFlow],
  corrected: [/\b(corr(ected)?|reduced|referred)\b/i, (name) => isFlow(name) || name === 'speed'],
  isentropic: [/\b(isentropic|adiabatic)\b/i, isPolytropic],
  polytropic: [/\bpolytropic\b/i, isPolytropic],
} as const satisfies Record<string, readonly [RegExp, (name: QuantityName) => boolean]>;

export type Qualifier = keyof typeof QUALIFIERS;
const NAMES = Object.keys(QUALIFIERS) as Qualifier[];

/** `CorrectedFlow` and `corrected_flow` are two words. */
const inWords = (text: string) => text.replace(/_|(?<=[a-z]{3})(?=[A-Z])/g, ' ');

/** Those in a text; with a quantity, only those that can be said of it. */
export function qualifiersIn(text: string, quantity?: QuantityName): Qualifier[] {
  return NAMES.filter(
    (name) => (!quantity || QUALIFIERS[name][1](quantity)) && QUALIFIERS[name][0].test(inWords(text)),
  );
}

export function withoutQualifiers(text: string, qualifiers: readonly Qualifier[]): string {
  const bare = qualifiers.reduce((rest, name) => rest.replace(QUALIFIERS[name][0], ''), inWords(text));
  return bare.replace(/\(\W?\)|,\s*$/g, '');
}

/** The words that may stand beside a qualifier in a group, as in `Gauge pressures`. */
const PLAIN_WORDS =
  /\b(pressure|flow|volume|rate|head|efficienc(y|ie)|speed|condition|value|reading|unit|curve|performance|suction|inlet|and|gauge|absolute)s?\b|[[(].*[\])]/gi;

/** Whether a text says nothing but a qualifier. `Standard impeller` and `Gauge 2` are titles. */
export function isQualifierOnly(text: string): boolean {
  const said = qualifiersIn(text);
  return said.length > 0 && !/[\p{L}\d]/u.test(withoutQualifiers(text, said).replace(PLAIN_WORDS, ''));
}

/** Whether a text speaks of what would change the meaning of a number, wherever it stands. */
export const changesMeaning = (text: string) => qualifiersIn(text).some((one) => /gauge|tropic|corrected/.test(one));
