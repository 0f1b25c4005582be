// The report of a test, as one HTML file with no script and nothing to fetch.
import type { Gas } from '@realgas/toolkit';
import { type Acceptance, figuresOf } from '@realgas/toolkit/acceptance';
import { acceptanceFigures } from '../../../plots/src/acceptance.js';
import { drawFigure } from '../../../plots/src/figure.js';
import { summaryOf } from '../calculations/calculation.js';
import { emptyDocument, markupOf, Scale } from '../drawing.js';
import { withFlags } from '../flag-names.js';
import { cellsOf, type Table, type Units } from '../report.js';
import type { CaseFile } from './case-file.js';
import { conclusionOf, pointTables, uncertaintyTables, verdictTable } from './tables.js';

declare const REALGAS_VERSION: string;

const FIGURE_WIDTH = 350;
/** More points than these do not fit across a printed page, and go on in another table. */
const MOST_ACROSS = 7;
const STYLE = `
body { max-width: 47rem; margin: 2rem auto; padding: 0 1rem; font: 14px/1.45 system-ui, sans-serif; color: #1c2530; }
h1 { font-size: 1.5rem; overflow-wrap: anywhere; }
h2 { margin: 1.4rem 0 0.3rem; font-size: 1.05rem; break-after: avoid; }
section, figure, li { break-inside: avoid; }
section { overflow-x: auto; }
.verdict { padding: 0.6rem 0.9rem; border: 1px solid; border-left: 6px solid; font-weight: 600; color: #a32100; }
.accepted { color: #00603f; }
table { width: 100%; border-collapse: collapse; font-size: 12.5px; font-variant-numeric: tabular-nums; }
th, td { padding: 0.15rem 0.4rem; text-align: right; border-bottom: 1px solid #d5dbe1; }
tbody th { font-weight: 400; white-space: pre; }
td { white-space: nowrap; }
tr :is(:first-child, :nth-child(2)) { text-align: left; }
.bad { font-weight: 700; color: #a32100; }
.figures { display: flex; flex-wrap: wrap; gap: 0.6rem 1.2rem; }
figure { width: ${FIGURE_WIDTH}px; max-width: 100%; margin: 0; }
figcaption, dt { font-weight: 600; }
dl { display: grid; grid-template-columns: max-content 1fr; gap: 0.15rem 1rem; }
dd { margin: 0; overflow-wrap: anywhere; }
@page { margin: 15mm; }
@media print { body { margin: 0; padding: 0; font-size: 12px; } table { font-size: 10.5px; } figure { width: 48%; } }
`;

function inParts(table: Table): Table[] {
  if (!('rows' in table) || !table.across) return [table];
  const { across, rows } = table;
  return Array.from({ length: Math.ceil(across.length / MOST_ACROSS) }, (_, part) => {
    const slice = <T>(values: readonly T[]) => values.slice(part * MOST_ACROSS, (part + 1) * MOST_ACROSS);
    return { ...table, across: slice(across), rows: rows.map((line) => ({ ...line, values: slice(line.values) })) };
  });
}

export function reportOf(
  test: CaseFile,
  found: Acceptance,
  about: { gases: readonly Gas[]; notes: readonly string[] },
  units: Units,
): string {
  const document = emptyDocument();
  const element = (tag: string, className: string, ...children: (Node | string)[]) => {
    const made = document.createElement(tag);
    if (className) made.setAttribute('class', className);
    made.append(...children);
    return made;
  };
  const tableOf = (table: Table) => {
    const [head, ...body] = cellsOf(table, units);
    const cell = (text: string, i: number) =>
      element(i === 0 ? 'th' : 'td', i > 0 && /OUT$|^MISSED/.test(text) ? 'bad' : '', text);
    const header = element('thead', '', element('tr', '', ...head.map((text) => element('th', '', text))));
    return element(
      'section',
      '',
      element('h2', '', table.title ?? ''),
      element('table', '', header, element('tbody', '', ...body.map((cells) => element('tr', '', ...cells.map(cell))))),
    );
  };
  const described = (gas: Gas) => `${summaryOf(gas)}; ${gas.model}`;
  const { method = 'path', reynolds = '2022' } = test.options;
  const facts = {
    'Specified gas': described(test.specified.gas),
    'Test gas': [...new Set(about.gases.map(described))].join(' / '),
    Method: `After ASME PTC 10, with no claim of compliance. Head by the ${method} method; Reynolds correction: ${reynolds}.`,
    Uncertainty: "At 95 %, relative, from the instruments and the gas analysis; the models' spread is not part of it.",
    Similarity: 'Points at other flows are marked "aside"; the guarantee is read on the curve through them.',
    'Made by': `realgas ${REALGAS_VERSION}`,
  };
  const points = found.points.map((point) => ({
    label: point.label,
    figures: figuresOf(point),
    uncertainty: point.uncertainty,
  }));
  const figures = acceptanceFigures(points, found.guaranteedFlow, test.guarantee, found.verdicts, new Scale(units)).map(
    (figure) =>
      element('figure', '', element('figcaption', '', figure.title), drawFigure(document, figure, FIGURE_WIDTH, 230)),
  );
  const notes = [...found.warnings.map(({ message }) => message), ...about.notes];
  const body = element(
    'body',
    '',
    element('h1', '', test.title),
    element('p', found.isAccepted ? 'verdict accepted' : 'verdict', conclusionOf(found)),
    element(
      'dl',
      '',
      ...Object.entries(facts).flatMap(([name, text]) => [element('dt', '', name), element('dd', '', text)]),
    ),
    ...(found.verdicts.length > 0 ? [tableOf(verdictTable(found, units))] : []),
    element('h2', '', 'Curves at the specified conditions'),
    element('div', 'figures', ...figures),
    ...[...pointTables(found).flatMap(inParts), ...uncertaintyTables(found)].map(tableOf),
    element('h2', '', 'Notes'),
    element('ul', '', ...notes.map((text) => element('li', '', withFlags(text)))),
  );
  return `<!doctype html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'">
${markupOf(element('title', '', test.title))}
<style>${STYLE}</style>
</head>
${markupOf(body)}
</html>
`;
}
