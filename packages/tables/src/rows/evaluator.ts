import { attempt, type Gas, RealGasError, type Warning } from '@realgas/core';
import type { Analysis, Basis } from '@realgas/fluids';
import { fitPseudoPerfect } from '@realgas/pseudo-perfect';
import { displayUnits, type UnitPreferences, unitOf } from '@realgas/units';
import { isBlankRow, type Row, textOf } from '../cells.js';
import { LIMITS } from '../limits.js';
import { readNumber } from '../numbers.js';
import { type Block, rowsOf } from '../table.js';
import { countLines } from '../text/records.js';
import { csvLine, type Format, jsonLineWriter, type OutputCell, typed } from './formats.js';
import {
  BadRow,
  createJob,
  type Field,
  type Job,
  type JobSettings,
  type MapsOf,
  type ResultCell,
  type Values,
} from './jobs.js';
import type { Layout } from './layout.js';
import { isSteady } from './monitoring.js';
import { RowReader } from './row-reader.js';

/** What evaluating rows takes, apart from the gases. It is plain data, to be sent to the workers. */
export interface RowPlan {
  readonly name: string;
  readonly delimiter: string | undefined;
  readonly layout: Layout;
  readonly job: JobSettings;
  /** Undefined stands for the most accurate model that covers the row's gas. */
  readonly models: readonly (string | undefined)[];
  /** Of amounts that do not state their own. */
  readonly basis: Basis;
  /** For every row that has results: warnings, and conventions that are said but leave it `ok`. */
  readonly warnings: readonly Warning[];
  readonly conventions: readonly string[];
  readonly units: UnitPreferences | undefined;
  readonly atmosphere: number;
  /** `xlsx` gives cells, the others text. */
  readonly format: Format;
  readonly strict: boolean;
}

/** A gas that is ready, or one to which the pseudo-perfect model is fitted for each row. */
export interface RowGas {
  readonly gas: Gas;
  readonly needsFit: boolean;
  /** Why it has the model that it has, where that is a fall-back. */
  readonly note?: string;
}

/** The gases of a row's analysis, or else of all rows, with this humidity: one for each model. */
export type GasesOf = (
  analysis: Analysis | undefined,
  humidity?: { relativeHumidity: number; P: number; T: number },
) => readonly (RowGas | RealGasError)[];

/** A block, and how many of its rows come before the data. */
export interface Task extends Block {
  readonly skip: number;
  /** The last rows of the blocks before it, where steadiness is judged. */
  readonly before: readonly Row[];
}

/** A row's deviations from its map, under the first model. */
export interface TrendPoint {
  /** The row's first cell. */
  readonly label: string;
  readonly isSteady: boolean;
  readonly values: Readonly<Record<string, number | undefined>>;
}

export type { MapsOf };

export interface BlockResult {
  readonly output: string | OutputCell[][];
  /** Rows by status. */
  readonly counts: Record<string, number>;
  /** With maps, one for each row. */
  readonly trend?: readonly TrendPoint[];
  /** Why the run must stop here. */
  readonly failure?: string;
}

type Read = ReturnType<RowReader['values']>;
type Found = readonly (ResultCell[] | undefined)[];
type RowGases = { readonly gases: ReturnType<GasesOf>; readonly warnings: readonly Warning[] } | BadRow | RealGasError;

const SI_SYMBOLS: Readonly<Record<string, string>> = {
  pressure: 'Pa',
  temperature: 'K',
  specificEnergy: 'J/kg',
  head: 'J/kg',
  specificEntropy: 'J/(kg K)',
  power: 'W',
  viscosity: 'Pa s',
};
const PASSES_STRICT = ['ok', 'warning', 'skipped'];
/** An analyser reports far less often than the other instruments, so the gases of recent rows are kept. */
const MOST_CACHED = 32;

/** Turns rows of input into rows of output. The main thread and the workers run the same code. */
export class Evaluator {
  readonly headings: readonly string[];
  private readonly plan: RowPlan;
  private readonly job: Job;
  private readonly reader: RowReader;
  private readonly gasesOf: GasesOf;
  private recent = new Map<string, RowGases>();
  private readonly scales: readonly { readonly factor: number; readonly offset: number }[];
  private readonly jsonLine: (cells: readonly OutputCell[]) => string;

  constructor(plan: RowPlan, gasesOf: GasesOf, mapsOf?: MapsOf) {
    const { layout, models, atmosphere } = plan;
    this.plan = plan;
    this.gasesOf = gasesOf;
    this.job = createJob(layout.job, plan.job, mapsOf);
    this.reader = new RowReader(layout, plan.basis, { atmosphere });
    const shown = displayUnits(plan.units, { atmosphere });
    const unitFor = ([, kind]: Field) =>
      kind === undefined || kind === 'text'
        ? undefined
        : plan.units === undefined && kind in SI_SYMBOLS
          ? unitOf(SI_SYMBOLS[kind], kind)
          : shown(kind);
    const units = this.job.fields.map(unitFor);
    this.scales = units.map((unit) => ({ factor: unit?.factor ?? 1, offset: unit?.offset ?? 0 }));
    const results = (prefix: string) =>
      this.job.fields.map(([name], i) => prefix + name + (units[i] ? ` [${units[i].symbol}]` : ''));
    const added = models.length > 1 ? models.flatMap((model) => results(`${model}.`)) : [...results(''), 'model'];
    const distinct = [...added, ...(plan.job.steady ? ['steady'] : []), 'status', 'reason'].map((heading) =>
      layout.headings.includes(heading) ? `realgas.${heading}` : heading,
    );
    this.headings = [...layout.headings, ...distinct];
    this.jsonLine = jsonLineWriter(this.headings);
  }

  run(task: Task): BlockResult {
    const { format, strict, name, delimiter, layout, job } = this.plan;
    const rows = attempt(() => rowsOf(task, delimiter, name));
    if (rows instanceof RealGasError) return { output: '', counts: {}, failure: rows.message };
    const counts: Record<string, number> = {};
    const cellRows: OutputCell[][] = [];
    const lines: string[] = [];
    const trend: TrendPoint[] = [];
    let window = task.before.map((cells) => this.valuesOf(cells));
    const result = (failure?: string) => ({
      output: format === 'xlsx' ? cellRows : lines.join(''),
      counts,
      trend,
      failure,
    });
    const placeOf = (i: number) =>
      `${name}, ${delimiter ? `line ${task.line + i + countLines(rows.slice(0, i).flat().join())}` : `row ${task.line + i}`}`;
    const reads = rows.map((cells, i) => (i < task.skip || isBlankRow(cells) ? undefined : this.reader.values(cells)));
    const together = this.runTogether(reads);
    for (let i = task.skip; i < rows.length; i++) {
      const read = reads[i];
      if (!read) continue;
      if (rows[i].length > LIMITS.columns)
        return result(`${placeOf(i)} has ${rows[i].length} columns; the limit is ${LIMITS.columns}.`);
      const cells = this.evaluate(rows[i], read, together?.(i));
      const status = cells[cells.length - 2] as string;
      const fault = status === 'bad-value' ? this.reader.changeOfHeader(rows[i]) : undefined;
      if (fault || (strict && !PASSES_STRICT.includes(status)))
        return result(`${placeOf(i)}: ${fault ?? cells[cells.length - 1]}`);
      counts[status] = (counts[status] ?? 0) + 1;
      if (job.steady) {
        window = [...window, read instanceof BadRow ? undefined : read.values].slice(-job.steady.rows);
        trend.push(this.markSteady(cells, isSteady(window, job.steady)));
      }
      this.useDecimalPoints(cells);
      if (format === 'csv') lines.push(csvLine(cells, layout.headings.length));
      else if (format === 'jsonl') lines.push(this.jsonLine(this.withTypes(cells)));
      else cellRows.push(this.withTypes(cells));
    }
    return result();
  }

  /** Where all rows have one gas: for a row, its cells under each model that found them over arrays. */
  private runTogether(reads: readonly (Read | undefined)[]): ((row: number) => Found) | undefined {
    const { job } = this;
    const { amounts, gasNames } = this.plan.layout;
    const isOneGas = amounts.length === 0 && gasNames === undefined && !this.plan.job.uses.includes('humidity');
    if (!(job.runTogether && isOneGas)) return undefined;
    const rows = reads.map((read) => (read === undefined || read instanceof BadRow ? ({} as Values) : read.values));
    const found = this.gasesFor([], {} as Values);
    const byModel = ('gases' in found ? found.gases : []).map((prepared) => {
      if (prepared instanceof RealGasError || prepared.needsFit) return undefined;
      const cellsOf = attempt(() => job.runTogether?.(prepared.gas, rows));
      return cellsOf instanceof RealGasError ? undefined : cellsOf;
    });
    return (row) => byModel.map((cellsOf) => cellsOf?.(row));
  }

  private valuesOf(cells: Row): Values | undefined {
    const read = this.reader.values(cells);
    return read instanceof BadRow ? undefined : read.values;
  }

  private markSteady(cells: OutputCell[], steady: boolean): TrendPoint {
    const first = this.plan.layout.headings.length;
    cells[cells.length - 3] = { type: 'boolean', value: steady ? 'TRUE' : 'FALSE' };
    const ratios = this.job.fields.flatMap(([name, kind], i) => (kind === undefined ? [[name, cells[first + i]]] : []));
    return { label: textOf(cells[0]), isSteady: steady, values: Object.fromEntries(ratios) };
  }

  private useDecimalPoints(cells: OutputCell[]): void {
    for (const { index, isSure } of this.plan.layout.commas) {
      const cell = cells[index];
      if (typeof cell !== 'string' || !(cell.includes(',') || (isSure && cell.includes('.')))) continue;
      if (Number.isFinite(readNumber(cell.replace(/\s*%$/, ''), ',')))
        cells[index] = cell.replace(/[.\s'’]/g, '').replace(',', '.');
    }
  }

  private withTypes(cells: readonly OutputCell[]): OutputCell[] {
    const { quantities, amounts } = this.plan.layout;
    const result = cells.map(typed);
    for (const columns of [quantities, amounts]) {
      for (const { index, mark } of columns) {
        const value = typeof cells[index] === 'string' ? readNumber(cells[index], mark && '.') : Number.NaN;
        if (Number.isFinite(value)) result[index] = value;
      }
    }
    return result;
  }

  private gasesFor(input: Row, values: Values): RowGases {
    const humidity =
      values.humidity === undefined
        ? undefined
        : {
            relativeHumidity: values.humidity,
            P: values.P1 ?? values.P0 ?? values.P,
            T: values.T1 ?? values.T0 ?? values.T,
          };
    const key = this.reader.gasKey(input) + (humidity ? Object.values(humidity).join() : '');
    let found = this.recent.get(key);
    if (found) return found;
    const { amounts, gasNames } = this.plan.layout;
    const analysis = amounts.length > 0 || gasNames !== undefined ? this.reader.analysis(input) : undefined;
    found =
      analysis instanceof BadRow || analysis instanceof RealGasError
        ? analysis
        : {
            gases: this.gasesOf(analysis && { ...analysis, warnings: [] }, humidity),
            warnings: analysis?.warnings ?? [],
          };
    // A cleared map would keep its old entries alive until a full collection.
    if (this.recent.size >= MOST_CACHED) this.recent = new Map();
    this.recent.set(key, found);
    return found;
  }

  private evaluate(input: Row, read: Read, known: Found | undefined): OutputCell[] {
    const { layout, models, warnings, conventions } = this.plan;
    const cells: OutputCell[] = input.slice(0, layout.headings.length);
    const finish = (status: string, reason: string | undefined) => {
      while (cells.length < this.headings.length - 2) cells.push(undefined);
      cells.push(status, reason);
      return cells;
    };
    if (read instanceof BadRow) return finish(read.code, read.message);
    const found = this.job.screen?.(read.values) ?? this.gasesFor(input, read.values);
    if (!('gases' in found)) return finish(found.code, found.message);

    let error: RealGasError | undefined;
    const reasons: string[] = [];
    for (let m = 0; m < found.gases.length; m++) {
      while (cells.length < layout.headings.length + m * this.scales.length) cells.push(undefined);
      const outcome = this.underModel(found.gases[m], read.values, cells, known?.[m]);
      if (outcome instanceof RealGasError) error ??= outcome;
      for (const { message } of outcome instanceof RealGasError ? [outcome] : outcome)
        reasons.push(found.gases.length > 1 ? `${models[m]}: ${message}` : message);
    }
    if (read.warning) reasons.push(read.warning.message);
    for (const { message } of found.warnings) reasons.push(message);
    for (const { message } of warnings) reasons.push(message);
    const status = error?.code ?? (reasons.length > 0 ? 'warning' : 'ok');
    return finish(status, reasons.length + conventions.length > 0 ? [...reasons, ...conventions].join(' ') : undefined);
  }

  /** Appends the results to the cells, and returns the warnings. */
  private underModel(
    prepared: RowGas | RealGasError,
    values: Values,
    cells: OutputCell[],
    known: ResultCell[] | undefined,
  ): readonly Warning[] | RealGasError {
    if (prepared instanceof RealGasError) return prepared;
    return attempt(() => {
      const gas = prepared.needsFit ? fitPseudoPerfect(prepared.gas, this.job.fit(prepared.gas, values)) : prepared.gas;
      const outcome = known ? { cells: known, warnings: gas.warnings } : this.job.run(gas, values);
      this.scales.forEach(({ offset, factor }, i) => {
        const cell = outcome.cells[i];
        cells.push(typeof cell === 'number' ? (cell - offset) / factor : cell);
      });
      if (this.plan.models.length === 1) cells.push(gas.model);
      return prepared.note ? [{ code: 'assumed', message: prepared.note }, ...outcome.warnings] : outcome.warnings;
    });
  }
}
