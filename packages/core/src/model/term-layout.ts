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
  /** In place of a bell: exp(-rate tau^power). */
  readonly decay?: { readonly rate: number; readonly power: number };
}

/** In the place of a bell's offset, this marks a decay, whose rate and power stand for the width and centre. */
export const DECAY = -1e300;

/** Exponents that are all multiples of 1/40 are raised by multiplication alone. */
export const EXPONENT_GRID = 40;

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
  /** @internal Per factor on that grid, t and its square. */
  readonly powerSlopes: Float64Array;
  /** @internal */
  readonly highestWhole: number;
  /** @internal */
  readonly highestPower: number;

  constructor(shapes: readonly TermShape[]) {
    const families: number[][] = [];
    const factors: number[][] = [];
    const [familyOf, factorOf] = [indexer(families), indexer(factors)];
    const sorted = shapes
      .map(({ d, t, g = 0, l = 0, eta = 0, epsilon = 0, beta = 0, gamma = 0, bell, decay }, given) => {
        const family = [g, l, eta, eta ? epsilon : 0, beta, beta ? gamma : 0];
        const factor = decay
          ? [t, decay.rate, decay.power, DECAY]
          : [t, bell?.width ?? 0, bell?.centre ?? 0, bell?.offset ?? 0];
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
    this.powerSlopes = Float64Array.from(factors.flatMap(([t]) => [t, t * t]));
    this.highestWhole = Math.floor(Math.max(0, ...factors.map(([t]) => t)));
    this.highestPower = Math.max(0, ...groupPowers, ...families.map((family) => family[1]));
  }
}
