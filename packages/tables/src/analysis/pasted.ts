import { amountUnitOf, unitsNamedIn } from '@realgas/fluids/internal';
import { type Row, widest } from '../cells/cell.js';
import { looksLikeAmount } from '../records/amounts.js';

/** Words become cells, but one that goes on a unit or follows `<` stays with the word before. */
function cellsOf(words: readonly string[]): string[] {
  const cells: string[] = [];
  for (const word of words) {
    const last = cells.at(-1);
    const goesOn =
      last !== undefined &&
      (/^[<≤]$/.test(last) ||
        (!/^[\d.<]/.test(word) &&
          /\d|%/.test(last + word) &&
          amountUnitOf(`${last.replace(/^[<\d.,\s]+/, '')} ${word}`)));
    if (goesOn) cells[cells.length - 1] = `${last} ${word}`;
    else cells.push(word);
  }
  return cells;
}

/** The rows of text without delimiters, as copied from a PDF: a name of any number of words, and then figures. */
export function pastedRows(text: string): Row[] {
  const rows = text.split('\n').map((line) => {
    // A range is one cell.
    const words = line
      .trim()
      .replace(/(?<=\w) [-–] (?=\d)/g, '..')
      .split(/\s*[=:]\s*(?![^(]*\))|\s+/);
    const start = words.findIndex(
      (word, i) =>
        i > 0 &&
        (/^[<≤]$/.test(word) ||
          (looksLikeAmount(word) && !/[)\]]$|\p{L}{3}e$/u.test(word.replace(/^(trace|none|balance)$/i, '')))),
    );
    if (start > 0) return [words.slice(0, start).join(' '), ...cellsOf(words.slice(start))];
    const spaced = line.trim().split(/\s{2,}|\t/);
    const isHeader =
      /^(component|compound|constituent|species|name|fluid|gas)s?$/i.test(words[0]) || unitsNamedIn(line).length > 1;
    return spaced.length > 1 || !isHeader ? spaced : [words[0], ...cellsOf(words.slice(1))];
  });
  // Headings that do not line up with the figures are only a title.
  const width = widest(rows.filter((cells) => cells.some(looksLikeAmount)));
  return rows.map((cells) => (cells.length === width || cells.some(looksLikeAmount) ? cells : [cells.join(' ')]));
}
