import { check } from '@realgas/core';
import { LIMITS } from '../limits.js';
import { type Block, best, chain, type Score, type Table } from '../table.js';
import { isCfxExport, pointsOnly } from './cfx.js';
import { countLines, parseRows, recordBlocks, SPACES } from './records.js';

/** The delimiter under which the first rows of a text score highest, and those rows. */
export function chooseDelimiter(start: string, isWhole: boolean, name: string, score: Score) {
  if (start.trim() === '') throw check.invalid(`${name} is empty.`);
  const lines = start.split('\n');
  const long = lines.findIndex((line) => line.length > LIMITS.lineLength);
  if (long >= 0)
    throw check.invalid(`${name}, line ${long + 1} is longer than the limit of ${LIMITS.lineLength} characters.`);
  const sample = lines.slice(0, Math.min(LIMITS.headRows, isWhole ? Infinity : lines.length - 1)).join('\n');
  const declared = /^"?sep=(.)"?\n/i.exec(sample)?.[1];
  const readBy = (delimiter: string) => {
    const head = parseRows(sample, delimiter).rows;
    return { delimiter, head, score: score({ head }) };
  };
  // With equal scores, the reading that splits the most rows wins.
  const delimited = best(
    (declared ? [declared] : ['\t', ';', ',', '|']).map(readBy),
    (reading) => reading.score + reading.head.filter((cells) => cells.length > 1).length / (2 * LIMITS.headRows),
  );
  // Spaces split any text, so they count only where nothing else makes sense.
  const chosen =
    delimited.score > 0 || declared ? delimited : best([delimited, readBy(SPACES)], (reading) => reading.score);
  const width = Math.max(...chosen.head.map((cells) => cells.length));
  if (width > LIMITS.columns) throw check.invalid(`${name} has ${width} columns; the limit is ${LIMITS.columns}.`);
  return chosen;
}

export async function openText(
  texts: AsyncGenerator<string>,
  name: string,
  notes: string[],
  score: Score,
): Promise<Table> {
  let start = '';
  let isWhole = false;
  while (!isWhole && start.length < 2 * LIMITS.lineLength && countLines(start) < LIMITS.headRows) {
    const next = await texts.next();
    isWhole = next.done === true;
    start += next.value ?? '';
  }
  const isCfx = isCfxExport(start);
  const points = isCfx ? pointsOnly(name, [])(isWhole ? start : start.slice(0, start.lastIndexOf('\n') + 1)) : start;
  const { delimiter, head } = chooseDelimiter(points, isWhole, name, score);
  async function* blocks(): AsyncGenerator<Block> {
    const filter = isCfx ? pointsOnly(name, notes) : undefined;
    for await (const { text, line } of recordBlocks(chain([start], texts), delimiter, name))
      yield { content: filter?.(text) ?? text, line };
  }
  return { name, notes, delimiter, head, isCfx, blocks: blocks() };
}
