import { type Cell, codesOf, showsDay } from '../cells.js';
import type { Entry } from './archive.js';
import { parseAll } from './xml.js';

/** Makes the cell of a stored number. */
export type NumberStyle = (value: number) => Cell;

/** The formats that a workbook names only by number (ECMA-376 part 1, 18.8.30). Dates that follow the locale are ISO here. */
const BUILT_IN: Readonly<Record<number, string>> = {
  1: '0',
  2: '0.00',
  3: '#,##0',
  4: '#,##0.00',
  9: '0%',
  10: '0.00%',
  11: '0.00E+00',
  14: 'yyyy-mm-dd',
  15: 'd-mmm-yy',
  16: 'd-mmm',
  17: 'mmm-yy',
  18: 'h:mm AM/PM',
  19: 'h:mm:ss AM/PM',
  20: 'h:mm',
  21: 'h:mm:ss',
  22: 'yyyy-mm-dd h:mm',
  32: 'h:mm',
  33: 'h:mm:ss',
  45: 'mm:ss',
  46: '[h]:mm:ss',
  47: 'mm:ss.0',
  48: '##0.0E+0',
};
const isEastAsianDate = (id: number) => (id >= 27 && id <= 36) || (id >= 50 && id <= 58);
const DAYS_FROM_1900_TO_1904 = 1462;

function styleOf(format: string | undefined, startsIn1904: boolean): NumberStyle {
  if (format === undefined || /^(general|@)?$/i.test(format)) return (value) => value;
  const codes = codesOf(format).split(';')[0];
  const type = /[ymdhs]/.test(codes) ? 'date' : codes.includes('%') ? 'percent' : 'number';
  const shift = type === 'date' && startsIn1904 && showsDay(format) ? DAYS_FROM_1900_TO_1904 : 0;
  return (value) => ({ type, value: value + shift, format });
}

/** The styles that cells refer to by number. */
export function readStyles(entry: Entry | undefined, startsIn1904: boolean): NumberStyle[] {
  const formats = new Map<number, string>();
  const ids: number[] = [];
  let list = '';
  parseAll(entry, {
    open(name, attributes, decode) {
      if (name === 'numFmts' || name === 'cellXfs') list = name;
      if (name === 'numFmt' && list === 'numFmts')
        formats.set(Number(attributes().numFmtId), decode(attributes().formatCode ?? ''));
      if (name === 'xf' && list === 'cellXfs') ids.push(Number(attributes().numFmtId));
    },
    close(name) {
      if (name === list) list = '';
    },
  });
  return ids.map((id) =>
    styleOf(formats.get(id) ?? BUILT_IN[id] ?? (isEastAsianDate(id) ? BUILT_IN[14] : undefined), startsIn1904),
  );
}
