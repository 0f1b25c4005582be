// What titles and footnotes say of the atmosphere, of water, and of the conditions of a standard volume.
import { REFERENCE_PRESSURE, type StandardConditions } from '@realgas/core';
import { figuresAfter } from './figures.js';

const BAROMETER =
  /baro(?:meter|metric)?\b|\batm(?:os(?:pheric)?)?\.? press\w*|\b(?:amb(?:ient)?|air)\.? press\w*|\bp[_ ]?(?:atm|amb)\b|\batmosphere\b/iu;
const SURROUNDINGS = new RegExp(String.raw`${BAROMETER.source}|\b(?:ambient|atmospheric|site)\b`, 'iu');
/** A weather station reports what its barometer would read at sea level. */
const REDUCED = /sea[ -]level|\bQNH\b/i;
const ALTITUDE = /(altitude|elevation)\D{0,20}\d[\d,. ]{2}|\d[\d,. ]{2,}(m|ft) (above sea|a\.? ?m?\.?s\.? ?l)/i;

export const STATES_WATER =
  /\d ?% ?(RH|rel\w*\.? hum)|(humidity|\bRH)\W{0,5}\d|saturated with water|water[ -]saturated/i;
export const OF_THE_WEATHER = /amb|out(side|door)|site|room|\blab|weather/i;

/** The remarks on the atmosphere, each with the pressure that it gives, in Pa, if it gives one. */
export function atmospheresIn(remarks: readonly string[]): { text: string; P: number | undefined }[] {
  const stated = remarks.flatMap((text) => {
    const figure = figuresAfter(SURROUNDINGS, text, 'pressure').find(({ unit }) => unit.offset === 0);
    if (figure) return { text, P: REDUCED.test(text) ? undefined : figure.value };
    const hasNumber = new RegExp(String.raw`(?:${BAROMETER.source})\D{0,20}\d+[.,]?\d(?![-/\d]*[-/])`, 'iu').test(text);
    return hasNumber ? { text, P: undefined } : [];
  });
  return stated.length > 0 ? stated : remarks.flatMap((text) => (ALTITUDE.test(text) ? { text, P: undefined } : []));
}

export const FLOW_AT = /\b(?:flows?|volumes?)\b(?: is| are)? ?(?:at\b|@|referred|corrected)/iu;
const OF_EITHER = String.raw`\breference\b|\b[SN]TP\b|${FLOW_AT.source}`;
const STANDARD = new RegExp(String.raw`\b(?:standard|std|base)\b|\bSm[3³](?:/\w+)?|scf\w*|${OF_EITHER}`, 'iu');
const NORMAL = new RegExp(String.raw`\bnormal\b|\bNm[3³](?:/\w+)?|${OF_EITHER}`, 'iu');

/** What the remarks say that a standard or a normal volume refers to. Every standard in use is from 0 to 30 °C, and near 1 atm. */
export function standardConditionsIn(
  remarks: readonly string[],
  isNormal = false,
): Partial<StandardConditions> | undefined {
  const [Ts, Ps] = (['temperature', 'pressure'] as const).map((kind) =>
    remarks.flatMap((text) => figuresAfter(isNormal ? NORMAL : STANDARD, text, kind)).map(({ value }) => value),
  );
  const isStandard =
    Ts.every((T) => T > 273 && T < 304) && Ps.every((P) => Math.abs(P / REFERENCE_PRESSURE - 1) < 0.05);
  return isStandard && Ts.length + Ps.length > 0
    ? { ...(Ts[0] && { T: Ts[0] }), ...(Ps[0] && { P: Ps[0] }) }
    : undefined;
}
