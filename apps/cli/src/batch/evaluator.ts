import { attempt, check } from '@realgas/core';
import {
  displayUnits,
  fitPseudoPerfect,
  loadGas,
  RealGasError,
  type SavedGas,
  type UnitPreferences,
  unitOf,
  type Warning,
} from '@realgas/toolkit';
import type { Project } from '@realgas/toolkit/config';
import { ambiguityMessage, makesWhole } from '../tables/headings.js';
import { LIMITS } from '../tables/limits.js';
import { type Cell, isAmbiguous, isBlank, readNumber, withoutPercentSign } from '../tables/numbers.js';
import { type Block, rowsOf } from '../tables/source.js';
import { countLines } from '../tables/text-blocks.js';
import { csvLine, type Format, jsonLineWriter, type OutputCell, typed } from './formats.js';
import { BadRow, createJob, type Field, type Job, type JobSettings, type Values } from './jobs.js';
import type { Layout, NumberColumn } from './layout.js';
import { cachedGases, type GasPlan, gasesOf, type RowGas } from './row-gases.js';

/** Everything that evaluating rows takes. It is plain data, to be sent to the workers. */
export interface Plan extends GasPlan {
  readonly name: string;
  readonly delimiter: string | undefined;
  readonly configPath: string | undefined;
  readonly layout: Layout;
  readonly job: JobSettings;
  /** The gas of all rows, unless they bring their own. */
  readonly gas: SavedGas | undefined;
  readonly units: UnitPreferences | undefined;
  readonly atmosphere: number;
  readonly format: Format;
  readonly strict: boolean;
}

/** A block, and how many of its rows come before the data. */
export interface Task extends Block {
  readonly skip: number;
}

export interface BlockResult {
  /** Text, or for a workbook the cells. */
  readonly output: string | OutputCell[][];
  /** Rows by status. */
  readonly counts: Record<string, number>;
  /** Why the run must stop here. */
  readonly failure?: string;
}

const SI_SYMBOLS: Readonly<Record<string, string>> = {
  pressure: 'Pa',
  temperature: 'K',
  specificEnergy: 'J/kg',
  specificEntropy: 'J/(kg K)',
  power: 'W',
};

/** Turns rows of input into rows of output. The main thread and the workers run the same code. */
export class Evaluator {
  readonly headings: readonly string[];
  private readonly plan: Plan;
  private readonly job: Job;
  private readonly scales: readonly { readonly factor: number; readonly offset: number }[];
  private readonly gasesFor: (amounts: readonly number[]) => (RowGas | RealGasError)[];
  private readonly jsonLine: (cells: readonly OutputCell[]) => string;

  constructor(plan: Plan, project: Project) {
    const { layout, models } = plan;
    this.plan = plan;
    this.job = createJob(layout.job, plan.job);
    const shown = displayUnits(plan.units, { atmosphere: plan.atmosphere });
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
    const distinct = [...added, 'status', 'reason'].map((heading) =>
      layout.headings.includes(heading) ? `realgas.${heading}` : heading,
    );
    this.headings = [...layout.headings, ...distinct];
    this.jsonLine = jsonLineWriter(this.headings);
    const fixed = plan.gas && gasesOf(project, plan, loadGas(plan.gas, { plugins: project.plugins }));
    this.gasesFor = fixed
      ? () => fixed
      : cachedGases(
          project,
          plan,
          layout.amounts.map(({ fluid }) => fluid),
        );
  }

  run(task: Task): BlockResult {
    const { format, strict, name, delimiter } = this.plan;
    const rows = attempt(() => rowsOf(task, delimiter, name));
    if (rows instanceof RealGasError) return { output: '', counts: {}, failure: rows.message };
    const counts: Record<string, number> = {};
    const cellRows: OutputCell[][] = [];
    const lines: string[] = [];
    const result = (failure?: string) => ({ output: format === 'xlsx' ? cellRows : lines.join(''), counts, failure });
    const placeOf = (i: number) =>
      `${name}, ${delimiter ? `line ${task.line + i + countLines(rows.slice(0, i).flat().join())}` : `row ${task.line + i}`}`;
    for (let i = task.skip; i < rows.length; i++) {
      if (rows[i].every(isBlank)) continue;
      if (rows[i].length > LIMITS.columns)
        return result(`${placeOf(i)} has ${rows[i].length} columns; the limit is ${LIMITS.columns}.`);
      const cells = this.evaluate(rows[i]);
      const status = cells[cells.length - 2] as string;
      if (strict && status !== 'ok' && status !== 'warning') return result(`${placeOf(i)}: ${cells[cells.length - 1]}`);
      counts[status] = (counts[status] ?? 0) + 1;
      if (format === 'csv') lines.push(csvLine(cells, this.plan.layout.headings.length));
      else if (format === 'jsonl') lines.push(this.jsonLine(this.withTypes(cells)));
      else cellRows.push(this.withTypes(cells));
    }
    return result();
  }

  private withTypes(cells: readonly OutputCell[]): OutputCell[] {
    const { quantities, amounts } = this.plan.layout;
    const result = cells.map(typed);
    for (const { index, mark } of [...quantities, ...amounts]) {
      const value = readNumber(cells[index] ?? '', mark);
      if (Number.isFinite(value)) result[index] = value;
    }
    return result;
  }

  private evaluate(input: readonly Cell[]): OutputCell[] {
    const { layout, models } = this.plan;
    const cells: OutputCell[] = input.slice(0, layout.headings.length);
    const finish = (status: string, reason: string | undefined) => {
      while (cells.length < this.headings.length - 2) cells.push(undefined);
      cells.push(status, reason);
      return cells;
    };
    const read = this.read(input);
    if (read instanceof BadRow) return finish(read.code, read.message);

    let error: RealGasError | undefined;
    const reasons: string[] = [];
    const gases = this.gasesFor(read.amounts);
    for (let m = 0; m < gases.length; m++) {
      while (cells.length < layout.headings.length + m * this.scales.length) cells.push(undefined);
      const outcome = this.underModel(gases[m], read.values, cells);
      if (outcome instanceof RealGasError) error ??= outcome;
      for (const { message } of outcome instanceof RealGasError ? [outcome] : outcome)
        reasons.push(gases.length > 1 ? `${models[m]}: ${message}` : message);
    }
    return finish(
      error?.code ?? (reasons.length > 0 ? 'warning' : 'ok'),
      reasons.length > 0 ? reasons.join(' ') : undefined,
    );
  }

  /** Appends the results to the cells, and returns the warnings. */
  private underModel(
    prepared: RowGas | RealGasError,
    values: Values,
    cells: OutputCell[],
  ): readonly Warning[] | RealGasError {
    if (prepared instanceof RealGasError) return prepared;
    return attempt(() => {
      const gas = prepared.needsFit ? fitPseudoPerfect(prepared.gas, this.job.fit(prepared.gas, values)) : prepared.gas;
      const outcome = this.job.run(gas, values);
      outcome.cells.forEach((cell, i) => {
        cells.push(typeof cell === 'number' ? (cell - this.scales[i].offset) / this.scales[i].factor : cell);
      });
      if (this.plan.models.length === 1) cells.push(gas.model);
      return outcome.warnings;
    });
  }

  private read(input: readonly Cell[]): { values: Values; amounts: number[] } | BadRow {
    const { quantities, amounts: columns, headings } = this.plan.layout;
    const surplus = input.length > headings.length ? input.slice(headings.length).filter((cell) => !isBlank(cell)) : [];
    if (surplus.length > 0)
      return new BadRow('bad-value', `The row has more cells than the header: ${surplus.join(' | ')}`);
    const values = {} as Values;
    for (const column of quantities) {
      const value = numberIn(input, column, column.unit.symbol === '%');
      if (typeof value !== 'number') return value;
      values[column.name] = value * column.unit.factor + column.unit.offset;
    }
    const amounts: number[] = [];
    let gap: BadRow | undefined;
    for (const column of columns) {
      const value = numberIn(input, column, true);
      if (typeof value !== 'number' && !isBlank(input[column.index])) return value;
      if (typeof value !== 'number') gap ??= value;
      amounts.push(typeof value === 'number' ? value * column.scale : 0);
    }
    if (gap && !makesWhole(amounts)) return gap;
    return this.job.screen?.(values) ?? { values, amounts };
  }
}

function numberIn(
  input: readonly Cell[],
  { index, heading, mark }: NumberColumn,
  isPercentage: boolean,
): number | BadRow {
  const cell = input[index] ?? '';
  const value = readNumber(isPercentage ? withoutPercentSign(cell) : cell, mark);
  if (Number.isFinite(value)) return value;
  if (isAmbiguous(cell)) return new BadRow('bad-value', ambiguityMessage(heading, cell));
  return new BadRow(
    'bad-value',
    isBlank(cell)
      ? `The cell ${check.show(heading)} is empty.`
      : `The cell ${check.show(heading)} holds ${check.show(String(cell).slice(0, 60))}, not a number.`,
  );
}
