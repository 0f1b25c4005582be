import { exponentiate } from '../numerics/exponentials.js';
import { newVector } from '../numerics/vector.js';
import type { Residual } from './helmholtz.js';
import { DECAY, EXPONENT_GRID, type TermLayout } from './term-layout.js';

const FRACTIONAL_POWERS = /* @__PURE__ */ new Float64Array(40);
const WHOLE_POWERS = /* @__PURE__ */ new Float64Array(61);

/** A sum of terms with coefficients. The part that depends on tau is kept while tau stays the same. */
export class TermSum {
  /** One for each place of the layout. Call `invalidate` after changing them. */
  readonly coefficients: Float64Array;
  /** @internal */
  readonly layout: TermLayout;
  private tau = Number.NaN;
  /** Per factor in tau: its value, and over that its first and second derivative by ln tau. */
  private readonly factorValues: Float64Array;
  private readonly factorSlopes: Float64Array;
  /** Per group: the value, and its first and second derivative by ln tau. */
  private readonly groupValues: Float64Array;
  private readonly deltaPowers: Float64Array;
  private readonly exponentials: Float64Array;

  constructor(layout: TermLayout) {
    this.layout = layout;
    this.coefficients = newVector(layout.size);
    this.factorValues = newVector(layout.factors.length / 4);
    this.factorSlopes = layout.grid.length > 0 ? layout.powerSlopes : newVector(layout.factors.length / 2);
    this.groupValues = newVector(3 * layout.groupEnds.length);
    this.deltaPowers = newVector(Math.max(2, layout.highestPower + 1));
    this.exponentials = newVector(layout.familyEnds.length);
  }

  invalidate(): void {
    this.tau = Number.NaN;
  }

  /** Reads tau and delta and fills the rest. */
  evaluate(residual: Residual): void {
    if (residual.tau !== this.tau) {
      this.tau = residual.tau;
      if (this.layout.grid.length > 0) this.raiseByMultiplying();
      else this.raiseByExponentials();
      this.sumGroups();
    }
    const { familyEnds, families, groupPowers } = this.layout;
    const { deltaPowers, groupValues, exponentials } = this;
    const delta = residual.delta;
    for (let d = 0, power = 1; d < deltaPowers.length; d++, power *= delta) deltaPowers[d] = power;

    for (let f = 0, at = 0; f < exponentials.length; f++, at += 6) {
      const offset = delta - families[at + 3];
      const decay = families[at] * deltaPowers[families[at + 1] | 0];
      exponentials[f] = -decay - families[at + 2] * offset * offset - families[at + 4] * (delta - families[at + 5]);
    }
    exponentiate(exponentials);

    let value = 0;
    let dDelta = 0;
    let dDeltaDelta = 0;
    let dTau = 0;
    let dTauTau = 0;
    let dDeltaTau = 0;
    for (let f = 0, group = 0; f < familyEnds.length; f++) {
      // The family's polynomial in delta, with its derivatives by ln delta (D) and ln tau (T).
      let p = 0;
      let pD = 0;
      let pDD = 0;
      let pT = 0;
      let pTT = 0;
      let pDT = 0;
      for (const end = familyEnds[f]; group < end; group++) {
        const d = groupPowers[group];
        const power = deltaPowers[d];
        const term = power * groupValues[3 * group];
        const termT = power * groupValues[3 * group + 1];
        p += term;
        pD += d * term;
        pDD += d * d * term;
        pT += termT;
        pDT += d * termT;
        pTT += power * groupValues[3 * group + 2];
      }
      const l = families[6 * f + 1];
      const eta = families[6 * f + 2];
      const beta = families[6 * f + 4];
      const decay = families[6 * f] * deltaPowers[l | 0];
      const offset = delta - families[6 * f + 3];
      const eD = -l * decay - delta * (2 * eta * offset + beta);
      const eDD = -l * l * decay - delta * (2 * eta * (offset + delta) + beta);
      const e = exponentials[f];
      value += e * p;
      dDelta += e * (pD + eD * p);
      dDeltaDelta += e * (pDD + 2 * eD * pD + (eD * eD + eDD) * p);
      dTau += e * pT;
      dTauTau += e * pTT;
      dDeltaTau += e * (pDT + eD * pT);
    }
    residual.value = value;
    residual.dDelta = dDelta;
    residual.dDeltaDelta = dDeltaDelta - dDelta;
    residual.dTau = dTau;
    residual.dTauTau = dTauTau - dTau;
    residual.dDeltaTau = dDeltaTau;
  }

  /** Writes the value of each shape, without its coefficient, at the last evaluation. */
  shapeValues(out: Float64Array): void {
    const { familyEnds, groupEnds, groupPowers, factorOfTerm } = this.layout;
    for (let f = 0, group = 0, term = 0; f < familyEnds.length; f++) {
      for (; group < familyEnds[f]; group++) {
        const density = this.exponentials[f] * this.deltaPowers[groupPowers[group]];
        for (; term < groupEnds[group]; term++) out[term] = density * this.factorValues[factorOfTerm[term]];
      }
    }
  }

  /** The same, with each shape's derivatives by ln delta and ln tau. */
  shapeSlopes(values: Float64Array, byDelta: Float64Array, byTau: Float64Array): void {
    const { familyEnds, families, groupEnds, groupPowers, factorOfTerm } = this.layout;
    const { deltaPowers, factorValues, factorSlopes } = this;
    const delta = deltaPowers[1];
    for (let f = 0, group = 0, term = 0; f < familyEnds.length; f++) {
      const l = families[6 * f + 1];
      const bell = 2 * families[6 * f + 2] * (delta - families[6 * f + 3]) + families[6 * f + 4];
      const exponentSlope = -l * families[6 * f] * deltaPowers[l | 0] - delta * bell;
      for (; group < familyEnds[f]; group++) {
        const density = this.exponentials[f] * deltaPowers[groupPowers[group]];
        const slope = groupPowers[group] + exponentSlope;
        for (; term < groupEnds[group]; term++) {
          const value = density * factorValues[factorOfTerm[term]];
          values[term] = value;
          byDelta[term] = slope * value;
          byTau[term] = value * factorSlopes[2 * factorOfTerm[term]];
        }
      }
    }
  }

  private raiseByMultiplying(): void {
    const { grid, highestWhole } = this.layout;
    const { tau, factorValues } = this;
    const fractional = FRACTIONAL_POWERS;
    const whole = WHOLE_POWERS;
    // Fortieths are reached in at most eight steps of a fifth and an eighth of that, to limit rounding.
    const lnTau = Math.log(tau);
    const small = Math.exp(lnTau / EXPONENT_GRID);
    const large = Math.exp(lnTau / 5);
    for (let i = 0, coarse = 1; i < EXPONENT_GRID; i += 8, coarse *= large) {
      for (let j = 0, fine = coarse; j < 8; j++, fine *= small) fractional[i + j] = fine;
    }
    for (let i = 0, power = 1; i <= highestWhole; i++, power *= tau) whole[i] = power;
    for (let i = 0; i < factorValues.length; i++) factorValues[i] = whole[grid[2 * i]] * fractional[grid[2 * i + 1]];
  }

  private raiseByExponentials(): void {
    const { factors } = this.layout;
    const { tau, factorValues, factorSlopes } = this;
    const lnTau = Math.log(tau);
    for (let i = 0; 4 * i < factors.length; i++) {
      // The factor's logarithm, and that logarithm's derivatives by ln tau.
      let first = factors[4 * i];
      let logarithm = first * lnTau;
      let second = 0;
      const width = factors[4 * i + 1];
      if (factors[4 * i + 3] === DECAY) {
        const power = factors[4 * i + 2];
        const decay = width * Math.exp(power * lnTau);
        logarithm -= decay;
        first -= power * decay;
        second = -power * power * decay;
      } else if (width !== 0) {
        const distance = tau - factors[4 * i + 2];
        const offset = factors[4 * i + 3];
        const w = width * distance * distance;
        const wT = 2 * width * distance * tau;
        const wTT = wT + 2 * width * tau * tau;
        const inverse = 1 / (w + offset);
        const slope = offset === 0 ? -1 : -inverse * inverse;
        logarithm += offset === 0 ? -w : inverse;
        first += slope * wT;
        second = slope * (offset === 0 ? wTT : wTT - 2 * inverse * wT * wT);
      }
      factorValues[i] = logarithm;
      factorSlopes[2 * i] = first;
      factorSlopes[2 * i + 1] = first * first + second;
    }
    exponentiate(factorValues);
  }

  private sumGroups(): void {
    const { groupEnds, factorOfTerm } = this.layout;
    const { coefficients, factorValues, factorSlopes, groupValues } = this;
    for (let group = 0, term = 0; group < groupEnds.length; group++) {
      let value = 0;
      let first = 0;
      let second = 0;
      for (const end = groupEnds[group]; term < end; term++) {
        const factor = factorOfTerm[term];
        const own = coefficients[term] * factorValues[factor];
        value += own;
        first += own * factorSlopes[2 * factor];
        second += own * factorSlopes[2 * factor + 1];
      }
      groupValues[3 * group] = value;
      groupValues[3 * group + 1] = first;
      groupValues[3 * group + 2] = second;
    }
  }
}
