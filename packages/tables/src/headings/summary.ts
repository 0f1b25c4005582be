import type { Cell } from '../cells/cell.js';

/** The labels of rows that are no data. `Total sulfur` and `Mean pressure` are not among them. */
const SUMMARIES = {
  total:
    /^((grand|sub|daily|weekly|monthly|(un-?)?normali[sz]ed|raw)[ -]?)?(totals?|sum|summe|Σ)\s*(mol(es)?|mass|wt|vol|of components|flow)?\s*([%:([].*)?$/i,
  average:
    /^((overall|test) )?(averages?|avg|mean|median|mittelwert|moyenne|st(an)?d(ard)?[. ]*dev(iation)?)( values?| of .*)?\s*([.:([].*)?$/i,
  guarantee:
    /^(guaranteed?|specified|specification|contract|data ?sheet|predicted|expected|target|garantie)( (point|values?|conditions?|duty))?[\s\d]*([.:([].*)?$/i,
};

export type Summary = keyof typeof SUMMARIES;
const KINDS = Object.keys(SUMMARIES) as Summary[];

export function summaryNamed(label: Cell | undefined): Summary | undefined {
  if (typeof label !== 'string' || /^\s*[-+.\d]/.test(label)) return undefined;
  return KINDS.find((kind) => SUMMARIES[kind].test(label.trim()));
}

export const isTotal = (label: Cell | undefined) => summaryNamed(label) === 'total';
