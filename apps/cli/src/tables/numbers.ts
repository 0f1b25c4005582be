/** A cell as read: only a workbook has typed ones. */
export type Cell = string | number;

export type DecimalMark = '.' | ',';

const LONGEST_NUMBER = 60;
const PLAIN = /^[-+]?(?:\d+\.?\d*|\.\d+)(?:[eE][-+]?\d+)?$/;
const SPACE_GROUPS = /(?<=^[-+]?\d{1,3}(?:[ '’\u00a0\u202f\u2009]\d{3})*)[ '’\u00a0\u202f\u2009](?=\d{3}(?!\d))/g;
const WITH_MARK: Readonly<Record<DecimalMark, RegExp>> = {
  '.': /^[-+]?(?:[1-9]\d{0,2}(?:,\d{3})+(?:\.\d*)?|[1-9]\d?(?:,\d\d)+,\d{3}(?:\.\d*)?|\d+\.?\d*|\.\d+)(?:[eE][-+]?\d+)?$/,
  ',': /^[-+]?(?:[1-9]\d{0,2}(?:\.\d{3})+(?:,\d*)?|\d+,?\d*|,\d+)(?:[eE][-+]?\d+)?$/,
};

/** Without padding, wide digits, spaces between thousands, a typographic minus, or the apostrophe that marks text in Excel. */
function tidy(text: string): string {
  const trimmed = text.trim();
  if (trimmed.length > LONGEST_NUMBER) return '';
  const narrow = trimmed.replace(/[\uff01-\uff5e]/g, (wide) => wide.normalize('NFKC'));
  return narrow
    .replace(/^'|^="(.*)"$/, '$1')
    .replace(/^[−–]/, '-')
    .replace(SPACE_GROUPS, '');
}

/** The decimal marks with which the text is a number. `1,234` has both. */
function possibleMarks(cell: Cell): DecimalMark[] {
  if (typeof cell === 'number') return ['.', ','];
  const text = tidy(cell).replace(/\s*%$/, '');
  return (['.', ','] as const).filter((mark) => WITH_MARK[mark].test(text));
}

export function isNumeric(cell: Cell): boolean {
  return possibleMarks(cell).length > 0;
}

/** Whether the cell is a different number under each mark. */
export function isAmbiguous(cell: Cell): boolean {
  return typeof cell === 'string' && /[.,]/.test(cell) && possibleMarks(cell).length === 2;
}

/** The mark that most of these cells need; undefined when none tells. */
export function decimalMarkOf(cells: readonly Cell[]): DecimalMark | undefined {
  let balance = 0;
  for (const cell of cells) {
    const marks = possibleMarks(cell);
    if (marks.length === 1) balance += marks[0] === '.' ? 1 : -1;
  }
  return balance === 0 ? undefined : balance > 0 ? '.' : ',';
}

/** NaN when the cell is no number, or when no mark is known and it could be two. */
export function readNumber(cell: Cell, mark: DecimalMark | undefined): number {
  if (typeof cell === 'number') return cell;
  if (mark === '.' && cell.length <= LONGEST_NUMBER && PLAIN.test(cell)) return Number(cell);
  const own = mark ?? (isAmbiguous(cell) ? undefined : possibleMarks(cell)[0]);
  const text = tidy(cell);
  if (own === undefined || !WITH_MARK[own].test(text)) return Number.NaN;
  return Number(own === '.' ? text.replaceAll(',', '') : text.replaceAll('.', '').replace(',', '.'));
}

export function withoutPercentSign(cell: Cell): Cell {
  return typeof cell === 'string' ? cell.replace(/ ?%\s*$/, '') : cell;
}

export function isBlank(cell: Cell | undefined): boolean {
  return cell === undefined || cell === '' || (typeof cell === 'string' && cell.trim() === '');
}
