import { type Accepted, check, type Gas, isGas, mergeWarnings, RealGasError, type Warning } from '@realgas/core';
import { coverageWarnings } from './coverage.js';
import type { CellError, Measurement, PropertyError } from './errors.js';
import type { Format } from './format.js';
import { multall } from './formats/multall.js';
import { openFoam } from './formats/openfoam.js';
import { rgp } from './formats/rgp.js';
import { su2 } from './formats/su2.js';
import { countNodes, type NodeCounts } from './nodes.js';
import {
  type CfdSolver,
  checkedRange,
  inWords,
  placeInWords,
  SOLVERS,
  type TableOptions,
  type TableRange,
} from './options.js';
import { refined } from './refine.js';

export const VERSION = '0.1.0';
const FORMATS: Readonly<Record<CfdSolver, Format>> = { su2, openfoam: openFoam, multall, rgp };
const OPTIONS = ['solver', 'P', 'T', 'inlet', 'outletPressure', 'mach', 'within', 'nodes', 'metastable', 'onGrid'];
const DEFAULT_WITHIN = 1e-3;
/** A file's digits allow no less, and a larger error is taken for a slip, such as 0.1 for 0.1 %. */
const [LEAST_WITHIN, MOST_WITHIN] = [1e-6, 0.05];
/** A fixed grid has no goal, but is warned of beyond this. */
const COARSE = 0.01;
/** MULTALL's search takes eight intervals at a time. */
const FEWEST_NODES = 10;

/** A table for a flow solver, with its measured error. */
export interface PropertyTable {
  /** The content of the file. */
  readonly text: string;
  /** The name that the solver expects, or a usual one. */
  readonly fileName: string;
  /** The flow solver that the file is written for. */
  readonly solver: CfdSolver;
  /** The id of the model. */
  readonly model: string;
  /** What was asked for or proposed, and where the errors were measured. */
  readonly range: TableRange;
  /** The number of nodes along P or density, and along T or energy. */
  readonly nodes: readonly [number, number];
  /** How many nodes are wet, metastable, filled in, or where a solid may form. */
  readonly counts: NodeCounts;
  /** Of the solver's own interpolation, for each property that it reads or derives. */
  readonly errors: readonly PropertyError[];
  /** Whether every `worst` meets `within`; undefined for a fixed grid. */
  readonly isWithin: boolean | undefined;
  /** The error at the centres of up to 10,000 cells, to be drawn. */
  readonly errorMap: readonly CellError[];
  /** What the file adds to realgas's energies and entropy. */
  readonly shift: {
    /** What is added to h and u, in J/kg. */
    readonly h: number;
    /** What is added to s, in J/(kg K). */
    readonly s: number;
  };
  /** The lines and numbers to enter in the case. */
  readonly instructions: readonly string[];
  /** What deserves attention in the table, such as an error above `within`. */
  readonly warnings: readonly Warning[];
}

function checkedGoal({ within, nodes, solver }: TableOptions): number | readonly [number, number] {
  if (nodes === undefined) {
    const goal = check.positive('within', within ?? DEFAULT_WITHIN);
    if (goal >= LEAST_WITHIN && goal <= MOST_WITHIN) return goal;
    throw check.invalid(
      `\`within\` must be a fraction from ${LEAST_WITHIN} to ${MOST_WITHIN}, not ${check.show(goal)}.`,
    );
  }
  if (within !== undefined) throw check.invalid('Give `within` or `nodes`, not both.');
  const { mostNodes } = FORMATS[solver];
  const isCount = (count: unknown) =>
    Number.isInteger(count) && Number(count) >= FEWEST_NODES && Number(count) <= mostNodes;
  if (check.list('nodes', nodes).length === 2 && nodes.every(isCount)) return nodes;
  throw check.invalid(
    `\`nodes\` must be two whole numbers from ${FEWEST_NODES} to ${mostNodes} for ${solver}, not ${nodes.join(', ')}.`,
  );
}

/** A fluid's name is the user's text, and must not be read as part of the format. */
function provenanceOf(gas: Gas, range: TableRange): string[] {
  const fractions = Object.entries(gas.composition).map(([name, x]) => `${name} ${Number((100 * x).toPrecision(6))} %`);
  const settings =
    Object.keys(gas.options).length > 0 ? ` with ${JSON.stringify(gas.options).replace(/["{}]/g, '')}` : '';
  return [
    `Made by realgas ${VERSION}`,
    `Model ${gas.model}${settings}`,
    inWords(range),
    `Mole basis ${fractions.join(', ')}`,
  ].map((line) => line.replace(/[^\w .,%=+()-]/g, ' '));
}

const percent = (fraction: number) => `${Number((100 * fraction).toPrecision(2))} %`;

function errorWarnings({ errors, map }: Measurement, goal: number, nodes: readonly number[]): Warning[] {
  const [worst] = errors.toSorted((a, b) => b.worst - a.worst);
  const [jump] = errors.toSorted((a, b) => (b.worstAtSaturation ?? 0) - (a.worstAtSaturation ?? 0));
  const shareWithin = map.filter(({ error }) => error <= goal).length / map.length;
  const missed = `The table is not within ${percent(goal)}: with ${nodes.join(' by ')} nodes, ${worst.property} is up to ${percent(worst.worst)} off, at ${placeInWords(worst.at.P, worst.at.T)}. It is met in ${Math.min(99, Math.floor(100 * shareWithin))} % of the cells.`;
  const crossed = `In the cells that the saturation line crosses, ${jump.property} is up to ${percent(jump.worstAtSaturation ?? 0)} off. The other errors leave those cells out.`;
  return [
    ...(worst.worst > goal ? [{ code: 'not-within', message: missed }] : []),
    ...(jump.worstAtSaturation === undefined ? [] : [{ code: 'at-saturation', message: crossed }]),
  ];
}

/**
 * A property table for SU2, OpenFOAM, MULTALL or Ansys. Its grid is refined until that solver's own interpolation is
 * `within` the gas's values, or as near as the format allows.
 * @throws `invalid-input` for a bad range or option; `out-of-range` for a range beyond the model; `two-phase` for a
 * liquid that the table would not hold; `no-solution` where the solver could not invert the table;
 * `unsupported` for OpenFOAM and a gas with no transport properties.
 * @example
 * const table = propertyTable(gas('N2'), { solver: 'su2', P: [10e5, 50e5], T: [300, 400] });
 * table.isWithin; // => true
 */
export function propertyTable<const Given = never>(gas: Gas, options: Accepted<TableOptions, Given>): PropertyTable;
export function propertyTable(gas: Gas, options: TableOptions): PropertyTable {
  if (!isGas(gas)) throw check.invalid('The first argument must be a gas, as gas() returns it.');
  const solver = check.oneOf('solver', check.record('the options', options, OPTIONS).solver, SOLVERS);
  const { metastable = false, onGrid } = options;
  if (metastable !== false && !(metastable === true && solver === 'rgp'))
    throw check.invalid('`metastable` is true or false, and is for rgp alone.');
  if (onGrid !== undefined && typeof onGrid !== 'function') throw check.invalid('onGrid must be a function.');
  const goal = checkedGoal(options);
  const { warnings, ...covered } = checkedRange(gas, options);
  const { range } = covered;
  const job = { ...covered, gas, metastable, provenance: provenanceOf(gas, range) };
  const { grid, table, measured } = refined(job, FORMATS[solver], goal, onGrid);
  const { errors } = measured;
  if (errors.length === 0)
    throw new RealGasError(
      'two-phase',
      `No cell of ${inWords(range)} is clear of the saturation line, on the side that ${solver} can use.`,
    );
  const leftOut = coverageWarnings(job, FORMATS[solver].plane, grid, table.nodes);
  const written = table.write();
  const [within, nodes] = [typeof goal === 'number' ? goal : undefined, [grid.x.length, grid.y.length] as const];
  return {
    ...written,
    fileName: FORMATS[solver].fileName,
    solver,
    model: gas.model,
    range,
    nodes,
    counts: countNodes(gas, table.nodes),
    errors,
    isWithin: within === undefined ? undefined : measured.worst <= within,
    errorMap: measured.map,
    warnings: [
      ...errorWarnings(measured, within ?? COARSE, nodes),
      ...leftOut,
      ...warnings,
      ...written.warnings,
      ...mergeWarnings(gas.warnings, measured.warnings),
    ],
  };
}
