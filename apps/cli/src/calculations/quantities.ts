import { check } from '@realgas/core';
import type { FlowRate, Kind, StandardConditions } from '@realgas/toolkit';
import { inFile } from '@realgas/toolkit/internal';
import { flowUnitOf, knownKeys } from '@realgas/units/internal';
import type { Invocation } from '../invocation.js';

/** The kinds of the values that make a duty, apart from the outlet's P and T. */
export const DUTY_KINDS = {
  pressureRatio: undefined,
  polytropicEfficiency: 'fraction',
  isentropicEfficiency: 'fraction',
  work: 'specificEnergy',
  polytropicHead: 'head',
  isentropicHead: 'head',
} as const;

/** Reads `15degC,1atm`. */
export function standardConditionsOf(
  flags: Invocation,
  name: string,
  text: string | undefined,
): StandardConditions | undefined {
  if (text === undefined) return undefined;
  const [T, P, ideal, ...rest] = text.split(',').map((part) => part.trim());
  if (P === undefined || rest.length > 0 || (ideal ?? 'ideal') !== 'ideal')
    throw check.invalid(`${name}: write "${text}" like 15degC,1atm or 15degC,1atm,ideal.`);
  return { T: flags.parse(name, T, 'temperature'), P: flags.parse(name, P, 'pressure'), ideal: ideal !== undefined };
}

/** The unit says whether a flow is by mass, moles, actual volume or standard volume. */
export function flowRateOf(
  flags: Invocation,
  name: string,
  text: string,
  standard: StandardConditions | undefined,
): FlowRate {
  const { kind, standardConditions: own } = inFile(name, () => flowUnitOf(text));
  const standardConditions = standard ?? own ?? flags.units('standardVolumeFlow').standardConditions;
  return { [kind]: flags.parse(name, text, kind), standardConditions };
}

/** The quantities of an object in a case file, in SI. Keys among `others` pass as they are. */
export function quantitiesIn(
  flags: Invocation,
  name: string,
  given: unknown,
  kinds: Readonly<Record<string, Kind | undefined>>,
  others: readonly string[] = [],
): Record<string, number> {
  const entries = Object.entries(knownKeys(name, given, [...Object.keys(kinds), ...others]));
  return Object.fromEntries(
    entries.map(([key, value]) => [
      key,
      others.includes(key) ? (value as number) : flags.parse(`${key} of ${name}`, String(value), kinds[key]),
    ]),
  );
}
