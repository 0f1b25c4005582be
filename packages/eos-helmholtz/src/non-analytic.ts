import type { Residual } from '@realgas/core';
import type { Rows } from './reference-equation.js';

/** Below this exponent a term is lost in rounding. */
const NEGLIGIBLE_EXPONENT = -38;
/** Keeps the critical point itself finite, where cv diverges. */
const LEAST_DISTANCE = 1e-30;

/**
 * Adds n delta Distance^b exp(-C q - D (tau - 1)²), with q = (delta - 1)², Distance = theta² + B q^a and
 * theta = 1 - tau + A q^(1/(2 beta)). Powers of q are written so that nothing divides by delta - 1.
 */
export class NonAnalyticTerms {
  /** Under this name the kernels of core's arrays find them. */
  readonly nonAnalyticRows: Float64Array;

  constructor(rows: Rows) {
    this.nonAnalyticRows = Float64Array.from(rows.flat());
  }

  addTo(r: Residual): void {
    const rows = this.nonAnalyticRows;
    const { tau, delta } = r;
    const e = delta - 1;
    const q = e * e;
    // The published terms share beta, and their a is 3 or 3.5.
    let beta = Number.NaN;
    let powerOfQ = Number.NaN;
    for (let at = 0; at < rows.length; at += 8) {
      const C = rows[at + 6];
      const D = rows[at + 7];
      const exponent = -C * q - D * (tau - 1) * (tau - 1);
      if (exponent < NEGLIGIBLE_EXPONENT) continue;
      const a = rows[at + 1];
      const b = rows[at + 2];
      const perBeta = 1 / rows[at + 3];
      if (beta !== rows[at + 3]) powerOfQ = Math.exp((0.5 * perBeta - 1) * Math.log(q));
      beta = rows[at + 3];
      const thetaTerm = rows[at + 4] * powerOfQ;
      const distanceTerm = rows[at + 5] * (a === 3 ? q * q : a === 3.5 ? q * q * Math.abs(e) : q ** (a - 1));
      const theta = 1 - tau + thetaTerm * q;
      const thetaD = perBeta * thetaTerm * e;
      const distance = Math.max(LEAST_DISTANCE, theta * theta + distanceTerm * q);
      const inverse = 1 / distance;
      // Derivatives of ln Distance by delta (D) and tau (T).
      const lnD = 2 * (theta * thetaD + a * distanceTerm * e) * inverse;
      const lnT = -2 * theta * inverse;
      const lnDD =
        2 * (thetaD * thetaD + theta * perBeta * (perBeta - 1) * thetaTerm + a * (2 * a - 1) * distanceTerm) * inverse -
        lnD * lnD;
      const lnTT = 2 * inverse - lnT * lnT;
      const lnDT = -2 * thetaD * inverse - lnD * lnT;

      const term = rows[at] * delta * Math.exp(b * Math.log(distance) + exponent);
      const byDelta = 1 + delta * (b * lnD - 2 * C * e);
      const byTau = tau * (b * lnT - 2 * D * (tau - 1));
      r.value += term;
      r.dDelta += term * byDelta;
      r.dDeltaDelta += term * (byDelta * byDelta - 1 + delta * delta * (b * lnDD - 2 * C));
      r.dTau += term * byTau;
      r.dTauTau += term * (byTau * byTau + tau * tau * (b * lnTT - 2 * D));
      r.dDeltaTau += term * (byDelta * byTau + delta * tau * b * lnDT);
    }
  }
}
