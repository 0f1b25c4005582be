import type { Residual } from './helmholtz.js';

/**
 * The shape of one term of a multiparameter equation:
 * delta^d tau^t exp(-g delta^l - eta (delta - epsilon)² - beta (delta - gamma)), times a bell in tau if it has one.
 */
export interface TermShape {
  readonly d: number;
  readonly t: number;
  readonly g?: number;
  readonly l?: number;
  readonly eta?: number;
  readonly epsilon?: number;
  readonly beta?: number;
  readonly gamma?: number;
  /** With w = width (tau - centre)²: exp(-w), or exp(1/(w + offset)) when `offset` is given. */
  readonly bell?: { readonly width: number; readonly centre: number; readonly offset?: number };
}

/** Exponents that are all multiples of 1/40 are raised by multiplication alone. */
const EXPONENT_GRID = 40;

function indexer<T>(items: T[]): (item: T, key: string) => number {
  const indices = new Map<string, number>();
  return (item, key) => {
    if (!indices.has(key)) indices.set(key, items.push(item) - 1);
    return indices.get(key) as number;
  };
}

/**
 * Terms sorted by what they share: equal shapes become one, each power of tau and each exponential is computed
 * once, and the terms with the same dependence on density form a group. It holds no coefficients, so that
 * every composition of the same components can use it.
 */
export class TermLayout {
  /** For each given shape, its place among the coefficients. */
  readonly places: readonly number[];
  readonly size: number;
  /** @internal Per term: its factor in tau. */
  readonly factorOfTerm: Int32Array;
  /** @internal Per group: where its terms end, and its d. */
  readonly groupEnds: Int32Array;
  /** @internal */
  readonly groupPowers: Int32Array;
  /** @internal Per exponential: where its groups end, and g, l, eta, epsilon, beta, gamma. */
  readonly familyEnds: Int32Array;
  /** @internal */
  readonly families: Float64Array;
  /** @internal Per factor in tau: t, and the bell's width, centre and offset. */
  readonly factors: Float64Array;
  /** @internal Per factor, the whole and fortieth parts of t; empty when some t is off that grid. */
  readonly grid: Int32Array;
  /** @internal */
  readonly highestPower: number;

  constructor(shapes: readonly TermShape[]) {
    const families: number[][] = [];
    const factors: number[][] = [];
    const [familyOf, factorOf] = [indexer(families), indexer(factors)];
    const sorted = shapes
      .map(({ d, t, g = 0, l = 0, eta = 0, epsilon = 0, beta = 0, gamma = 0, bell }, given) => {
        const family = [g, l, eta, eta ? epsilon : 0, beta, beta ? gamma : 0];
        const factor = [t, bell?.width ?? 0, bell?.centre ?? 0, bell?.offset ?? 0];
        return { given, d, family: familyOf(family, family.join()), factor: factorOf(factor, factor.join()) };
      })
      .sort((p, q) => p.family - q.family || p.d - q.d || p.factor - q.factor);

    const places: number[] = new Array(shapes.length);
    const [terms, groupEnds, groupPowers, familyEnds]: number[][] = [[], [], [], []];
    sorted.forEach((term, i) => {
      const before = sorted[i - 1];
      const sameGroup = before?.family === term.family && before.d === term.d;
      if (!sameGroup) groupPowers.push(term.d);
      if (!sameGroup || before.factor !== term.factor) terms.push(term.factor);
      places[term.given] = terms.length - 1;
      groupEnds[groupPowers.length - 1] = terms.length;
      familyEnds[term.family] = groupPowers.length;
    });

    const steps = factors.map(([t]) => Math.round(t * EXPONENT_GRID));
    const onGrid = factors.every(([t, width], i) => width === 0 && t >= 0 && t <= 60 && steps[i] / EXPONENT_GRID === t);
    this.places = places;
    this.size = terms.length;
    this.factorOfTerm = Int32Array.from(terms);
    this.groupEnds = Int32Array.from(groupEnds);
    this.groupPowers = Int32Array.from(groupPowers);
    this.familyEnds = Int32Array.from(familyEnds);
    this.families = Float64Array.from(families.flat());
    this.factors = Float64Array.from(factors.flat());
    this.grid = Int32Array.from(onGrid ? steps.flatMap((n) => [Math.floor(n / EXPONENT_GRID), n % EXPONENT_GRID]) : []);
    this.highestPower = Math.max(0, ...groupPowers, ...families.map((family) => family[1]));
  }
}

/** A sum of terms with coefficients. The part that depends on tau is kept while tau stays the same. */
export class TermSum {
  /** One for each place of the layout. Call `invalidate` after changing them. */
  readonly coefficients: number[];
  private readonly layout: TermLayout;
  private tau = Number.NaN;
  /** Per factor and per group: the value, and its first and second derivative by ln tau. */
  private readonly factorValues: number[];
  private readonly groupValues: number[];
  private readonly deltaPowers: number[];
  private readonly exponentials: number[];

  constructor(layout: TermLayout) {
    // Plain arrays are several times cheaper to create than typed ones, and a plant log builds a gas per row.
    const doubles = (length: number): number[] => new Array(length).fill(Number.NaN);
    this.layout = layout;
    this.coefficients = doubles(layout.size).fill(0);
    this.factorValues = doubles((3 * layout.factors.length) / 4);
    this.groupValues = doubles(3 * layout.groupEnds.length);
    this.deltaPowers = doubles(layout.highestPower + 1);
    this.exponentials = doubles(layout.familyEnds.length);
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
      const exponent = -decay - eta * offset * offset - beta * (delta - families[6 * f + 5]);
      const eD = -l * decay - delta * (2 * eta * offset + beta);
      const eDD = -l * l * decay - delta * (2 * eta * (offset + delta) + beta);
      const e = exponent === 0 ? 1 : Math.exp(exponent);
      exponentials[f] = e;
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
        for (; term < groupEnds[group]; term++) out[term] = density * this.factorValues[3 * factorOfTerm[term]];
      }
    }
  }

  private raiseByMultiplying(): void {
    const { grid, factors } = this.layout;
    const { tau, factorValues } = this;
    // Fortieths are reached in at most eight steps of a fifth and an eighth of that, to limit rounding.
    const lnTau = Math.log(tau);
    const small = Math.exp(lnTau / EXPONENT_GRID);
    const large = Math.exp(lnTau / 5);
    for (let i = 0, coarse = 1; i < EXPONENT_GRID; i += 8, coarse *= large) {
      for (let j = 0, fine = coarse; j < 8; j++, fine *= small) FRACTIONAL_POWERS[i + j] = fine;
    }
    for (let i = 0, known = 0; 2 * i < grid.length; i++) {
      for (; known < grid[2 * i]; known++) WHOLE_POWERS[known + 1] = WHOLE_POWERS[known] * tau;
      const t = factors[4 * i];
      const power = WHOLE_POWERS[grid[2 * i]] * FRACTIONAL_POWERS[grid[2 * i + 1]];
      factorValues[3 * i] = power;
      factorValues[3 * i + 1] = t * power;
      factorValues[3 * i + 2] = t * t * power;
    }
  }

  private raiseByExponentials(): void {
    const { factors } = this.layout;
    const { tau, factorValues } = this;
    const lnTau = Math.log(tau);
    for (let i = 0; 4 * i < factors.length; i++) {
      // The factor's logarithm, and that logarithm's derivatives by ln tau.
      let first = factors[4 * i];
      let logarithm = first * lnTau;
      let second = 0;
      const width = factors[4 * i + 1];
      if (width !== 0) {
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
      const factor = Math.exp(logarithm);
      factorValues[3 * i] = factor;
      factorValues[3 * i + 1] = first * factor;
      factorValues[3 * i + 2] = (first * first + second) * factor;
    }
  }

  private sumGroups(): void {
    const { groupEnds, factorOfTerm } = this.layout;
    const { coefficients, factorValues, groupValues } = this;
    for (let group = 0, term = 0; group < groupEnds.length; group++) {
      let value = 0;
      let first = 0;
      let second = 0;
      for (const end = groupEnds[group]; term < end; term++) {
        const n = coefficients[term];
        const at = 3 * factorOfTerm[term];
        value += n * factorValues[at];
        first += n * factorValues[at + 1];
        second += n * factorValues[at + 2];
      }
      groupValues[3 * group] = value;
      groupValues[3 * group + 1] = first;
      groupValues[3 * group + 2] = second;
    }
  }
}

const FRACTIONAL_POWERS = /* @__PURE__ */ new Float64Array(EXPONENT_GRID);
const WHOLE_POWERS = /* @__PURE__ */ new Float64Array(61).fill(1);
