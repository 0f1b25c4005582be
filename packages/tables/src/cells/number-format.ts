// What a workbook's number format says about the value in a cell.
import { remembered } from '@realgas/fluids/internal';
import { format as formatted, getFormatInfo, isValidFormat, tokenize } from 'numfmt';

export interface NumberFormat {
  readonly type: 'number' | 'percent' | 'date';
  /** Of a date: whether it shows a day of the calendar, a time of day, or hours that run past 24. */
  readonly showsDay: boolean;
  readonly showsTime: boolean;
  readonly isDuration: boolean;
  /** The parts between semicolons, each with its literal text and the thousands that its trailing commas drop. */
  readonly sections: readonly { readonly unit: string; readonly divisor: number }[];
}

function parse(pattern: string): NumberFormat {
  const { type, isDate, isPercent } = getFormatInfo(pattern);
  const tokens = tokenize(pattern);
  const sections = [{ unit: '', divisor: 1 }];
  for (const { type: kind, value } of tokens) {
    const last = sections[sections.length - 1];
    if (kind === 'BREAK') sections.push({ unit: '', divisor: 1 });
    else if (kind === 'SCALE') last.divisor *= 1000 ** String(value).length;
    else if (/^(STRING|ESCAPED|CHAR|SPACE|SLASH)$/.test(kind)) last.unit += value;
  }
  return {
    type: isDate ? 'date' : isPercent ? 'percent' : 'number',
    showsDay: type !== 'time',
    showsTime: type !== 'date',
    isDuration: tokens.some((token) => token.type === 'DURATION'),
    sections: sections.map(({ unit, divisor }) => ({ unit: unit.trim(), divisor })),
  };
}

export const numberFormat = /* @__PURE__ */ remembered((pattern) =>
  parse(isValidFormat(pattern) ? pattern : 'General'),
);

/** The number and the unit that a cell shows, with every digit: 36000 under `0.0," t/h"` is 36 t/h. */
export function shownQuantity(value: number, pattern: string): { number: number; unit: string } {
  const { sections } = numberFormat(pattern);
  // Which section applies depends on the value, and shows in the text.
  const isChoice = sections.length > 1 && sections.some(({ unit }) => /\p{L}/u.test(unit));
  const text = isChoice ? formatted(pattern, value, { throws: false, nbsp: false }) : undefined;
  const { unit, divisor } =
    sections.filter((one) => text?.includes(one.unit)).sort((a, b) => b.unit.length - a.unit.length)[0] ?? sections[0];
  return { number: /\p{L}/u.test(unit) ? value / divisor : value, unit };
}
