import { solveSymmetric } from '../numerics/linear.js';
import type { Trial } from './trial-phase.js';

/** Moles of `component` that move from the phase holding most of it into another. */
export interface Transfer {
  readonly component: number;
  readonly from: number;
  readonly to: number;
}

/** The second derivatives of G/RT with respect to the transfers between phases. */
export class GibbsHessian {
  readonly transfers: Transfer[] = [];
  private readonly scales: number[];
  private readonly matrix: Float64Array;

  constructor(phases: readonly Trial[]) {
    const n = phases[0].x.length;
    const moles = (k: number, i: number) => phases[k].amount * phases[k].x[i];
    for (let component = 0; component < n; component++) {
      const held = phases.map((_, k) => moles(k, component));
      const from = held.indexOf(Math.max(...held));
      for (let to = 0; to < phases.length; to++) if (to !== from) this.transfers.push({ component, from, to });
    }
    const jacobians = phases.map((phase) => phase.compositionJacobian());
    const size = this.transfers.length;
    const direction = ({ from, to }: Transfer, k: number) => (k === to ? 1 : 0) - (k === from ? 1 : 0);
    this.scales = this.transfers.map(({ component, to }) => Math.sqrt(moles(to, component)));
    this.matrix = new Float64Array(size * size);
    this.transfers.forEach((p, row) => {
      this.transfers.forEach((q, column) => {
        const [i, j] = [p.component, q.component];
        let sum = 0;
        for (let k = 0; k < phases.length; k++) {
          const sign = direction(p, k) * direction(q, k);
          if (sign !== 0)
            sum += (sign * ((i === j ? 1 / phases[k].x[i] : 0) - 1 + jacobians[k][i * n + j])) / phases[k].amount;
        }
        this.matrix[row * size + column] = sum * this.scales[row] * this.scales[column];
      });
    });
  }

  /** For each transfer, the difference that it makes to a per-phase, per-component quantity. */
  differences(values: readonly ArrayLike<number>[]): number[] {
    return this.transfers.map(({ component, from, to }) => values[to][component] - values[from][component]);
  }

  /** The transfers that cancel the given differences in ln f. */
  response(differences: readonly number[]): number[] | undefined {
    const step = solveSymmetric(
      this.matrix,
      differences.map((value, row) => -value * this.scales[row]),
    );
    return step && this.scales.map((scale, row) => scale * step[row]);
  }
}
