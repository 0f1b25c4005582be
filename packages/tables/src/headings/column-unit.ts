// The unit that a column is read in, from all that its heading, the titles and the file's dialect say.
import { attempt, check, RealGasError } from '@realgas/core';
import { findUnit, type Unit, unitOf } from '@realgas/units';
import { prefixDoubt } from '@realgas/units/internal';
import { option } from '../options.js';
import { dialectDoubts, impliedUnit } from './dialects.js';
import type { Header } from './header.js';
import { withoutBrackets } from './heading.js';
import { isQualifierOnly, type Qualifier, qualifiersIn } from './qualifiers.js';
import { type QuantityColumn, unitFor } from './quantity-columns.js';
import { QUANTITIES, type QuantityName } from './vocabulary.js';

export interface ColumnUnit {
  readonly unit: Unit;
  /** What its headings add to the unit, and so to a unit that a cell brings. */
  readonly qualifiers: readonly Qualifier[];
  readonly doubts: readonly string[];
}

/** What a column is taken as, unless it is sure that the qualifier is meant for it. */
const OTHERWISE: Partial<Record<Qualifier, string>> = {
  gauge: 'absolute',
  standard: 'actual',
  normal: 'actual',
  discharge: 'at the inlet',
  corrected: 'uncorrected',
  isentropic: 'polytropic',
};
const OF_VOLUMES = /standard|normal|discharge/;

/** `bar` under "Gauge" is barg, and `m3/h` under "Standard" is Sm3/h. */
export function qualifiedUnit(name: QuantityName, symbol = '', said: readonly Qualifier[], atmosphere?: number) {
  const unit = unitFor(name, symbol, atmosphere);
  if (unit?.kind === 'volumeFlow' && said.includes('standard'))
    return findUnit(unit.symbol === 'acfm' ? 'scfm' : `S${unit.symbol}`, 'standardVolumeFlow');
  const isGauge = said.includes('gauge') && unit?.offset === 0 && qualifiersIn(symbol).length === 0;
  return isGauge ? unitFor(name, `${symbol}g`, atmosphere) : unit;
}

function whyNoUnit({ quantity, heading }: QuantityColumn, symbol: string | undefined): string {
  const [shown, fix] = [check.show(heading.name), option('map', { [quantity]: `${heading.name.trim()}:UNIT` })];
  if (symbol === undefined)
    return `The column ${shown} has no unit. Add one to its heading, like "${quantity} [unit]", or give ${fix}.`;
  const found = attempt(() => unitOf(symbol, QUANTITIES[quantity].kinds[0] ?? 'fraction'));
  const cause =
    found instanceof RealGasError && quantity !== 'flow'
      ? found.message
      : `"${symbol}" is not a unit of flow, such as kg/s, m3/h, Sm3/h, Nm3/h, MMscfd or kmol/h.`;
  return `In the column ${shown}, ${cause} To say so, give ${fix}.`;
}

/** What a map may have, and a log may not. */
export interface MapUnits {
  /** The whole that a flow in per cent is of, as a unit. */
  readonly fullFlow: Unit | undefined;
}

function shareOfFlow(symbol: string | undefined, { fullFlow }: MapUnits): Unit | undefined {
  const share = symbol ? findUnit(symbol, 'fraction') : undefined;
  if (share && !fullFlow) throw check.invalid(`The flow is a share. Give the full flow as ${option('fullFlow')}.`);
  return share && fullFlow && { ...fullFlow, symbol: share.symbol, factor: share.factor * fullFlow.factor };
}

/** `fallback` is for a column whose heading has no unit. It throws where there is none, or the headings disagree. */
export function columnUnit(
  column: QuantityColumn,
  header: Header,
  fallback?: string,
  atmosphere?: number,
  ofMap?: MapUnits,
): ColumnUnit {
  const { quantity, heading, label, isUnitGiven } = column;
  const saidIn = (text: string) => qualifiersIn(text, quantity);
  const shown = check.show(heading.name.trim());
  const symbol = label.unit ?? fallback ?? impliedUnit(header.dialect, quantity);
  const groups = heading.groups.filter(({ text }) => isQualifierOnly(text));
  const near = [label.name, heading.unit, ...groups.flatMap(({ text, mayNotReach }) => (mayNotReach ? [] : text))];
  // A unit that the user gives replaces the file's, but `bar` for a column that is called gauge is still barg.
  const isCalledGauge = near.some(
    (text) => !unitFor(quantity, withoutBrackets(text)) && saidIn(text).includes('gauge'),
  );
  const qualifiers: Qualifier[] = isUnitGiven
    ? [...saidIn(label.name).filter((one) => one === 'standard'), ...(isCalledGauge ? (['gauge'] as const) : [])]
    : near.flatMap(saidIn);
  const unit =
    qualifiedUnit(quantity, symbol, qualifiers, atmosphere) ??
    (quantity === 'flow' && ofMap && shareOfFlow(symbol, ofMap));
  if (!unit) throw check.invalid(whyNoUnit(column, symbol));
  const doubts = [prefixDoubt(symbol ?? '', unit) ?? []].flat();
  if (isUnitGiven) return { unit, qualifiers, doubts };

  const said = new Set<string | undefined>([...qualifiers, ...saidIn(symbol ?? '')]);
  const isOpen = (one: Qualifier) =>
    one in OTHERWISE &&
    !said.has(one) &&
    !said.has(OTHERWISE[one]) &&
    (unit.kind === 'volumeFlow' || !OF_VOLUMES.test(one));
  const below = qualifiedUnit(quantity, withoutBrackets(heading.unit) || symbol, qualifiers, atmosphere) ?? unit;
  const against = [
    ...(below.symbol === unit.symbol || unit.kind === 'fraction' ? [] : [heading.unit]),
    ...[...near, symbol ?? ''].filter((text) => saidIn(text).some((one) => said.has(OTHERWISE[one]))),
    ...groups.flatMap(({ text }) =>
      saidIn(text).some((one) => /gauge|standard/.test(one) && isOpen(one)) ? text : [],
    ),
  ];
  if (against.length > 0)
    throw check.invalid(
      `The column ${shown} would be read in ${symbol}, but is also headed ${check.show(against[0])}. Settle it with ${option('map', { [quantity]: `#${heading.index + 1}:UNIT` })}.`,
    );
  if (said.has('corrected') && !ofMap)
    throw check.invalid(
      `The column ${shown} is a corrected ${quantity}, which only a map may have. Give the ${quantity} itself.`,
    );
  if (said.has('discharge') && unit.kind === 'volumeFlow')
    throw check.invalid(`The column ${shown} is a volume flow at the discharge. Give one at the inlet, or by mass.`);

  // "Normal" may name a case as well as 0 °C, and "Isentropic" has not made this column so.
  for (const one of ['normal', 'isentropic'] as const) said.delete(one);
  const isOthersGroup = (text: string) =>
    isQualifierOnly(text) && header.headings.some((other) => other.groups.some((group) => group.text === text));
  const remarks = [...header.titles, ...header.footnotes].filter((text) => !isOthersGroup(text));
  for (const text of new Set([...near, ...heading.groups.map((group) => group.text), ...remarks])) {
    // A title speaks of standards and outlets for many reasons.
    const isMeant = (one: Qualifier) => !OF_VOLUMES.test(one) || isQualifierOnly(text) || /flow|volume/i.test(text);
    const open = saidIn(text).find((one) => isOpen(one) && isMeant(one));
    if (open)
      doubts.push(`${shown} is taken as ${OTHERWISE[open]}, though the file says ${check.show(text.slice(0, 60))}.`);
  }
  return { unit, qualifiers, doubts: [...doubts, ...dialectDoubts(header.dialect, column)] };
}
