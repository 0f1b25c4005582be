import { type AmountUnit, amountUnitOf, NONE_FOUND } from '@realgas/fluids/internal';
import { type Cell, isBlank } from '../cells.js';
import { type DecimalMark, isNumeric, partsOf, readNumber } from '../numbers.js';

/** What a cell says of an amount. */
export interface AmountCell {
  readonly value: number;
  /** Written or shown in the cell itself. */
  readonly unit?: AmountUnit;
  /** It reads `<0.01`, `ND`, `trace` or the like. */
  readonly isNoneFound?: boolean;
}

const NOT_FOUND = new RegExp(`^${NONE_FOUND}(?:\\s*(?:%|ppm\\w*|ppb\\w*|mol ?%|mg/\\w+))?$`, 'i');
const isNoneFound = (cell: Cell) => typeof cell === 'string' && NOT_FOUND.test(cell.trim());

/** Empty, or a dash. */
export function isGap(cell: Cell | undefined): boolean {
  return isBlank(cell) || (typeof cell === 'string' && /^\s*\p{Pd}+\s*$/u.test(cell));
}

export function looksLikeAmount(cell: Cell | undefined): boolean {
  return cell !== undefined && (isNumeric(partsOf(cell).number) || isNoneFound(cell));
}

/** Undefined when the cell holds no amount, or one in a unit that is not known. */
export function readAmountCell(cell: Cell, mark: DecimalMark | undefined): AmountCell | undefined {
  const plain = typeof cell === 'object' ? Number.NaN : readNumber(cell, mark);
  if (Number.isFinite(plain)) return { value: plain };
  if (isNoneFound(cell)) return { value: 0, isNoneFound: true };
  const parts = partsOf(cell);
  const value = readNumber(parts.number, mark);
  const unit = /[%\p{L}]/u.test(parts.unit) ? amountUnitOf(parts.unit) : {};
  return Number.isFinite(value) && unit ? { value, unit } : undefined;
}

/** The unit that is said nearest to an amount, completed by those said further off: `%` under `by weight`. */
export function nearestUnit(...nearestFirst: readonly (AmountUnit | undefined)[]): AmountUnit | undefined {
  const sized = nearestFirst.find((unit) => (unit?.share ?? unit?.flow ?? unit?.concentration) !== undefined);
  const based = nearestFirst.find((unit) => unit?.basis);
  if (sized?.concentration !== undefined || sized === based) return sized;
  if (sized?.flow !== undefined || !based) return sized;
  return { share: sized?.share, basis: based.basis, isVolume: based.isVolume };
}
