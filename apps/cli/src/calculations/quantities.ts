import { check } from '@realgas/core';
import { type FlowRate, findUnit, type StandardConditions } from '@realgas/toolkit';
import { FLOW_KINDS, splitQuantity } from '@realgas/units/internal';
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
  const [, symbol] = splitQuantity(text);
  const kind = FLOW_KINDS.find((candidate) => findUnit(symbol, candidate));
  if (!kind)
    throw check.invalid(
      `${name}: "${text}" needs a unit of flow, such as kg/s, m3/h, acfm, Sm3/h, Nm3/h, MMscfd or kmol/h.`,
    );
  const standardConditions =
    standard ?? findUnit(symbol, kind)?.standardConditions ?? flags.units('standardVolumeFlow').standardConditions;
  return { [kind]: flags.parse(name, text, kind), standardConditions };
}
