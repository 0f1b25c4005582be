// The look-up table of SU2's data-driven fluid, from version 8.0: s and its derivatives on triangles in density and energy.
import { Point, states } from '@realgas/core';
import { exponential, type Format } from '../format.js';
import type { Grid } from '../grid.js';
import { isochoresOf, rectangleOf } from '../isochores.js';
import { KIND, type Nodes } from '../nodes.js';
import type { Job } from '../options.js';
import { type EntropyColumns, SU2_COLUMNS, su2State } from './su2-fluid.js';
import { searchSettings } from './su2-search.js';

/** Enough for the suction side of a blade. */
const LEAST_QUALITY = 0.95;
/** In ln T, for the slopes of a wet state. */
const DIFFERENCE_STEP = 1e-6;

/** cv and dP/dT at constant density; of a wet state, with the phases in equilibrium. */
function isochoricSlopes({ gas }: Job, nodes: Nodes): readonly [cv: Float64Array, dPdT: Float64Array] {
  const { kind, T, P, rho, u } = nodes;
  const [cv, dPdT] = [nodes.cv.slice(), P.map((value, node) => value / T[node])];
  const point = new Point();
  const wet: number[] = [];
  for (let node = 0; node < kind.length; node++) {
    if (kind[node] === KIND.wet) wet.push(node);
    if (kind[node] !== KIND.stable) continue;
    [point.T, point.v] = [T[node], 1 / rho[node]];
    gas.eos.evaluate(point);
    [cv[node], dPdT[node]] = [point.dudT, point.dPdT];
  }
  const warmer = states(gas, {
    T: wet.map((node) => T[node] * (1 + DIFFERENCE_STEP)),
    rho: wet.map((node) => rho[node]),
  });
  for (const [k, node] of wet.entries()) {
    const step = T[node] * DIFFERENCE_STEP;
    if (warmer.u[k] > u[node])
      [cv[node], dPdT[node]] = [(warmer.u[k] - u[node]) / step, (warmer.P[k] - P[node]) / step];
  }
  return [cv, dPdT];
}

function entropyColumns(job: Job, grid: Grid, nodes: Nodes): EntropyColumns {
  const [cv, dPdT] = isochoricSlopes(job, nodes);
  const columns = SU2_COLUMNS.map(() => new Float64Array(grid.size));
  for (let node = 0; node < grid.size; node++) {
    const [rho, P, T] = [nodes.rho[node], nodes.P[node], nodes.T[node]];
    const work = P / (rho * rho);
    const dTdrho = (T * dPdT[node] - P) / (rho * rho * cv[node]);
    // A filled node is a perfect gas.
    const soundSquared =
      nodes.kind[node] === KIND.filled ? P / rho + (work * dPdT[node]) / cv[node] : nodes.a[node] ** 2;
    const dPdrho = soundSquared - (work * dPdT[node]) / cv[node];
    const byRhoTwice = ((2 * work) / rho - dPdrho / (rho * rho) + (work * dTdrho) / T) / T;
    const values = [nodes.s[node], 1 / T, -work / T, -1 / (T * T * cv[node]), -dTdrho / (T * T), byRhoTwice];
    for (const [k, value] of values.entries()) columns[k][node] = value;
  }
  return columns;
}

function textOf({ provenance }: Job, grid: Grid, columns: EntropyColumns, shift: number): string {
  const [across, up] = [grid.x.length - 1, grid.y.length - 1];
  const [points, triangles]: string[][] = [[], []];
  grid.column((node, i, j) => {
    const values = [grid.x[i], grid.y[j] + shift, ...columns.map((column) => column[node]), columns[1][node]];
    points.push(values.map((value) => exponential(value, 11)).join(' '));
    const [first, right, far, above] = grid.corners(i, j).map((corner) => corner + 1);
    if (i < across && j < up) triangles.push(`${first} ${right} ${far}`, `${first} ${far} ${above}`);
    return 0;
  });
  const side = (count: number, nodeAt: (k: number) => number) => Array.from({ length: count }, (_, k) => nodeAt(k) + 1);
  const hull = [
    ...side(across, (k) => grid.index(k, 0)),
    ...side(up, (k) => grid.index(across, k)),
    ...side(across, (k) => grid.index(across - k, up)),
    ...side(up, (k) => grid.index(0, up - k)),
  ];
  // SU2 8.5 asks for `dsde_rho` by the name `dsde`, so the file has it under both.
  const names = ['Density', 'Energy', ...SU2_COLUMNS, 'dsde'];
  const header = {
    Version: '1.0.1',
    'Number of points': points.length,
    'Number of triangles': triangles.length,
    'Number of hull points': hull.length,
    'Number of variables': names.length,
    'Variable names': names.map((name, k) => `${k + 1}:${name}`).join('\n'),
  };
  const blocks = {
    Header: Object.entries(header).map(([tag, value]) => `[${tag}]\n${value}\n`),
    Data: points,
    Connectivity: triangles,
    Hull: hull,
  };
  const written = Object.entries(blocks).map(([tag, lines]) => `<${tag}>\n${lines.join('\n')}\n</${tag}>\n`);
  return ['Dragon library', provenance.join('\n'), ...written].join('\n\n');
}

export const su2: Format = {
  fileName: 'gas.drg',
  plane: 'rho,u',
  isUniform: false,
  mostRefined: 400,
  mostNodes: 1000,
  spans: (job) => rectangleOf(job, LEAST_QUALITY),
  tabulate(job, grid) {
    const nodes = isochoresOf(job, grid);
    const columns = entropyColumns(job, grid, nodes);
    return {
      nodes,
      lookUp(place) {
        const { P, T, s, a, cp } = su2State(grid, columns, place);
        return { P, T, s, a, cp };
      },
      write() {
        const { shift, relaxation, failure } = searchSettings(job, grid, columns);
        return {
          text: textOf(job, grid, columns, shift),
          shift: { h: shift, s: 0 },
          instructions: [
            'FLUID_MODEL= DATADRIVEN_FLUID',
            'INTERPOLATION_METHOD= LUT',
            'FILENAMES_INTERPOLATOR= (gas.drg)',
            `DATADRIVEN_NEWTON_RELAXATION= ${relaxation}`,
          ],
          warnings: [],
          failure,
        };
      },
    };
  },
};
