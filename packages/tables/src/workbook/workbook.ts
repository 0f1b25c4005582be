import { check, RealGasError } from '@realgas/core';
import { isBlankRow, type Row } from '../cells.js';
import { LIMITS, megabytes } from '../limits.js';
import { best, type Score, type Table } from '../table.js';
import { type Entry, entriesOf } from './archive.js';
import { type Merge, type Shared, sheetRows, surveySheet } from './sheet.js';
import { readStyles } from './styles.js';
import { elementsOf, parseAll, unescaped } from './xml.js';

interface Sheet {
  readonly name: string;
  readonly isHidden: boolean;
  readonly entry: Entry;
}

export interface Workbook extends Table {
  readonly rowCount: number;
  readonly blocks: Iterable<{ readonly content: readonly Row[]; readonly line: number }>;
}

function readTexts(entry: Entry | undefined): string[] {
  if ((entry?.size ?? 0) > LIMITS.workbookTextBytes)
    throw new Error(`its texts exceed the limit of ${megabytes(LIMITS.workbookTextBytes)}`);
  const texts: string[] = [];
  let [text, isText, isPhonetic] = ['', false, false];
  parseAll(entry, {
    open(name) {
      isPhonetic ||= name === 'rPh';
      isText = name === 't' && !isPhonetic;
    },
    text(more) {
      if (isText) text += more;
    },
    close(name) {
      isText = false;
      isPhonetic &&= name !== 'rPh';
      if (name === 'si') [texts[texts.length], text] = [unescaped(text), ''];
    },
  });
  return texts;
}

/** The worksheets, without the sheets that hold only a chart, and what they share (ECMA-376). */
function contentsOf(bytes: Uint8Array): { sheets: Sheet[]; shared: Shared } {
  const entries = entriesOf(bytes);
  if ([...entries.values()].reduce((sum, { size }) => sum + size, 0) > LIMITS.unpackedWorkbookBytes)
    throw new Error(`it unpacks to more than the limit of ${megabytes(LIMITS.unpackedWorkbookBytes)}`);
  const linksOf = (path: string) =>
    elementsOf(entries.get(path.replace(/[^/]*$/, '_rels/$&.rels')), 'Relationship').map(
      ({ Id, Type = '', Target = '' }) => {
        const target = decodeURI(new URL(Target, `file:///${path}`).pathname)
          .slice(1)
          .toLowerCase();
        return { id: Id, kind: Type.slice(Type.lastIndexOf('/') + 1), target, entry: entries.get(target) };
      },
    );
  const path = linksOf('').find(({ kind }) => kind === 'officeDocument')?.target ?? 'xl/workbook.xml';
  const book = entries.get(path);
  if (!book || !path.endsWith('.xml')) throw new Error('it is an archive, but no XLSX file');
  const links = linksOf(path);
  const partOf = (wanted: string) => links.find(({ kind }) => kind === wanted)?.entry;
  const sheets = elementsOf(book, 'sheet').flatMap(({ name = '', state = 'visible', id }) => {
    const link = links.find((candidate) => candidate.id === id);
    if (!link?.entry) throw new Error(`its sheet "${name}" is missing`);
    return link.kind === 'worksheet' ? [{ name, isHidden: state !== 'visible', entry: link.entry }] : [];
  });
  const startsIn1904 = elementsOf(book, 'workbookPr').some(({ date1904 }) => date1904 === '1' || date1904 === 'true');
  if (!partOf('styles') && links.some(({ kind }) => kind === 'styles'))
    throw new Error('its number formats are missing');
  return {
    sheets,
    shared: { texts: readTexts(partOf('sharedStrings')), styles: readStyles(partOf('styles'), startsIn1904) },
  };
}

/** None where the workbook is damaged, which opening it then explains. */
export function visibleSheets(bytes: Uint8Array): string[] {
  try {
    return contentsOf(bytes).sheets.flatMap(({ name, isHidden }) => (isHidden ? [] : name));
  } catch {
    return [];
  }
}

function spansOf(merges: readonly Merge[]): Map<number, Map<number, number>> {
  const spans = new Map<number, Map<number, number>>();
  for (const { row, column, width } of merges)
    if (width > 1) spans.set(row, (spans.get(row) ?? new Map()).set(column, width));
  return spans;
}

function startOf(sheet: Sheet, shared: Shared) {
  const survey = surveySheet(sheet.entry);
  let head: Row[] = [];
  for (const rows of sheetRows(sheet.entry, survey, shared)) {
    head = head.concat(rows.slice(0, LIMITS.headRows - head.length));
    if (head.length === LIMITS.headRows) break;
  }
  return { sheet, survey, head, spans: spansOf(survey.merges) };
}

function open(
  bytes: Uint8Array,
  name: string,
  wanted: string | undefined,
  score: Score,
  failure: (error: unknown) => Error,
): Workbook {
  const { sheets, shared } = contentsOf(bytes);
  const offered = sheets.filter((sheet) =>
    wanted === undefined ? !sheet.isHidden : sheet.name.toLowerCase() === wanted.toLowerCase(),
  );
  const listed = (some: readonly Sheet[]) =>
    some.map((sheet) => `"${sheet.name}"${sheet.isHidden ? ' (hidden)' : ''}`).join(', ');
  if (offered.length === 0)
    throw check.invalid(
      `${name} has no ${wanted === undefined ? 'visible sheet' : `sheet "${wanted}"`}. Its sheets are: ${listed(sheets)}.`,
    );
  const starts = offered.map((sheet) => startOf(sheet, shared));
  const { sheet, survey, head, spans } = best(starts, (start) => score(start) + (start.head.length > 0 ? 0.5 : 0));
  if (head.every(isBlankRow)) throw check.invalid(`${name} is empty.`);
  const others = wanted === undefined ? sheets.filter((other) => other !== sheet) : [];
  const notes = [
    ...(others.length > 0
      ? [`The sheet "${sheet.name}" of ${name} is read, and not ${listed(others)}. For another use --sheet.`]
      : []),
    ...(survey.hidesCells
      ? [`The sheet "${sheet.name}" has hidden rows or columns. They are read like the rest.`]
      : []),
  ];
  function* blocks() {
    let line = 1;
    try {
      for (const content of sheetRows(sheet.entry, survey, shared)) {
        yield { content, line };
        line += content.length;
      }
    } catch (error) {
      throw failure(error);
    }
  }
  return { name, notes, head, spans, rowCount: survey.rowCount, blocks: blocks() };
}

/** One sheet of an XLSX workbook: the named one, or else the visible one that scores highest. Its rows are streamed. */
export function openWorkbook(bytes: Uint8Array, name: string, sheet: string | undefined, score: Score): Workbook {
  const failure = (error: unknown) => {
    if (error instanceof RealGasError) return error;
    const cause = error instanceof RangeError ? 'it is damaged' : (error as Error).message.split('\n')[0];
    return check.invalid(
      `Cannot read the workbook ${name}: ${cause}. Save it again as XLSX, or as CSV, which may be of any size.`,
    );
  };
  try {
    return open(bytes, name, sheet, score, failure);
  } catch (error) {
    throw failure(error);
  }
}
