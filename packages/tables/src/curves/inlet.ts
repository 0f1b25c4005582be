// The inlet that a map's files state, in columns or above the table.
import type { LineInput } from '@realgas/compressor';
import { inPercent } from '@realgas/compressor/internal';
import { check } from '@realgas/core';
import { detectDecimalMark, readNumber, splitNumberAndUnit } from '../cells/numbers.js';
import { qualifiedUnit } from '../headings/column-unit.js';
import { nameAndUnitReadings } from '../headings/heading.js';
import { statementsOn } from '../headings/remarks.js';
import { quantitiesNamed } from '../headings/vocabulary.js';
import { option } from '../options.js';

/** Each value that is stated, in Pa and K. */
export type InletValues = Readonly<Record<'P1' | 'T1', readonly number[]>>;

/** Relative: how far a stated value may be from the mean, where the curves go with it. */
const STEADY = 0.01;
/** Heads and efficiencies over volume flow go only with the speed of sound, which these move by 2 % or less. */
const STEADY_FOR_HEADS = { P1: 0.1, T1: 0.04 };
const TIED_TO = {
  P1: ['massFlow', 'standardVolumeFlow', 'dischargePressure', 'power', 'shaftPower'],
  T1: [
    'massFlow',
    'standardVolumeFlow',
    'dischargePressure',
    'power',
    'shaftPower',
    'pressureRatio',
    'dischargeTemperature',
  ],
};

/** A name, and a number with any unit. */
const STATEMENT = /(\p{L}[^:=,;\t]*?)[:=\s]+(-?\d+(?:[.,]\d+)?(?:[ \t]?[°\p{L}][^\s,;]*(?: ?\([ag]\))?)?)/gu;
/** What may stand before the name, as in `Curves at suction pressure 40 bar`. A maximum or a design pressure is no inlet. */
const LEAD_IN = /^(.*(\b(at|and|for|with)|[-–.])\s+)?((rated|reference|specified)\s+)?/i;

/** From titles such as `Suction pressure: 40 bar`, in one cell or in several. */
function inletInTitles(titles: readonly string[], atmosphere: number): InletValues {
  const found = { P1: [] as number[], T1: [] as number[] };
  const text = titles.map((cell, i) =>
    /^\s*-?\d/.test(titles[i + 1] ?? '') || /^[-\d.,\s]+$/.test(cell) ? `${cell} ` : `${cell};`,
  );
  const said = statementsOn('P1', titles).flatMap(({ qualifier, isPlain }) => (isPlain ? qualifier : []));
  for (const [, label, value] of text.join('').matchAll(STATEMENT)) {
    const { number, unit: after } = splitNumberAndUnit(value);
    const readings = nameAndUnitReadings(label.replace(LEAD_IN, '').trim());
    const [stated] = readings.flatMap(({ name, unit: before }) => {
      const quantity = quantitiesNamed(name, ['P1', 'T1'])[0] as keyof InletValues | undefined;
      const unitIn = (symbol?: string) =>
        quantity && qualifiedUnit(quantity, symbol, quantity === 'P1' ? said : [], atmosphere);
      const unit = unitIn(before) ?? unitIn(after);
      return quantity && unit ? { quantity, unit } : [];
    });
    const size = readNumber(number, detectDecimalMark([number]) ?? '.');
    if (stated && Number.isFinite(size)) found[stated.quantity].push(size * stated.unit.factor + stated.unit.offset);
  }
  return found;
}

/** What the columns say, and failing that the titles. */
export function inletOf({ P1, T1 }: InletValues, titles: readonly string[], atmosphere: number): InletValues {
  const titled = inletInTitles(titles, atmosphere);
  return { P1: P1.length > 0 ? P1 : titled.P1, T1: T1.length > 0 ? T1 : titled.T1 };
}

/** The mean of what is stated. It is refused if the curves cannot all hold for that. */
export function statedInletOf(stated: readonly InletValues[], [line]: readonly LineInput[]) {
  const meanOf = (name: keyof InletValues) => {
    const values = stated.flatMap((one) => one[name]);
    if (values.length === 0) return undefined;
    const mean = values.reduce((sum, value) => sum + (value - values[0]), 0) / values.length + values[0];
    const spread = values.reduce((most, value) => Math.max(most, Math.abs(value / mean - 1)), 0);
    if (spread <= (TIED_TO[name].some((key) => key in line) ? STEADY : STEADY_FOR_HEADS[name])) return mean;
    throw check.invalid(
      `The inlet ${name === 'P1' ? 'pressure' : 'temperature'} is up to ${inPercent(spread)} from its mean, but a map has only one. Choose the points of one inlet with ${option('select')}, or correct all to one.`,
    );
  };
  const [P, T] = [meanOf('P1'), meanOf('T1')];
  return (P ?? T) ? { ...(P && { P }), ...(T && { T }) } : undefined;
}
