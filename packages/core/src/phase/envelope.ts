import type { Boundary } from '../equilibrium/boundary-scan.js';
import { HIGHEST_SEARCHED_PRESSURE, type MixturePhases } from '../equilibrium/mixture-phases.js';
import { attempt, RealGasError } from '../errors.js';
import { minimumBetween } from '../numerics/minimum.js';
import type { Gas } from '../state/gas.js';
import { saturation, splittingSolverOf } from './saturation.js';

/** A point of a phase envelope: T in K, P in Pa. */
export interface EnvelopePoint {
  readonly T: number;
  readonly P: number;
  readonly kind: 'dew' | 'bubble';
}

/** The outline of the two-phase region. */
export interface PhaseEnvelope {
  /** Up the dew line, over the top and down the bubble line. */
  readonly points: readonly EnvelopePoint[];
  /** The highest temperature; absent when the dew line still rises at 100 MPa, as water's does in a gas. */
  readonly cricondentherm: EnvelopePoint | undefined;
  /** The highest pressure; absent when the region is open at the top, as with hydrogen or helium. */
  readonly cricondenbar: EnvelopePoint | undefined;
  readonly model: string;
}

const LOWEST_PRESSURE = 1e4;
const POINTS_PER_SIDE = 40;

/** The phase envelope of a mixture from 10 kPa up, or the saturation line of a pure fluid. */
export function phaseEnvelope(gas: Gas): PhaseEnvelope {
  const { rule } = splittingSolverOf(gas);
  const outline = gas.mixture.fluids.length === 1 ? saturationLine(gas) : mixtureOutline(rule as MixturePhases);
  return { ...outline, model: gas.model };
}

type Outline = Omit<PhaseEnvelope, 'model'>;

function saturationLine(gas: Gas): Outline {
  const { T: Tc, P: Pc } = splittingSolverOf(gas).rule.critical;
  const lowest = Math.max(gas.mixture.fluids[0].Tmin ?? 0, 0.45 * Tc);
  const dew: EnvelopePoint[] = [];
  for (let i = POINTS_PER_SIDE; i > 0; i--) {
    const T = Tc - (Tc - lowest) * (i / POINTS_PER_SIDE) ** 2;
    const phases = attempt(() => saturation(gas, { T }));
    if (!(phases instanceof RealGasError)) dew.push({ T, P: phases.vapor.P, kind: 'dew' });
  }
  const top: EnvelopePoint = { T: Tc, P: Pc, kind: 'dew' };
  const bubble = dew.map((point): EnvelopePoint => ({ ...point, kind: 'bubble' })).reverse();
  return { points: [...dew, top, ...bubble], cricondentherm: top, cricondenbar: top };
}

const pointOf = ({ feed: { T, P }, kind }: Boundary): EnvelopePoint => ({ T, P, kind });

/** Every point is found by the stability test alone, so that nothing has to be continued past a cusp. */
function mixtureOutline(rule: MixturePhases): Outline {
  const hottestAt = (lnP: number) => {
    const [first] = rule.boundaries('P', Math.exp(lnP));
    return first && pointOf(first);
  };
  const highestAt = (T: number) => {
    const [, second] = rule.boundaries('T', T);
    return second && pointOf(second);
  };

  const stride = 0.25;
  const rising: EnvelopePoint[] = [];
  let lnP = Math.log(LOWEST_PRESSURE);
  let closes = false;
  for (; !closes && lnP < Math.log(Math.min(HIGHEST_SEARCHED_PRESSURE, rule.eos.limits.Pmax)); lnP += stride) {
    const point = hottestAt(lnP);
    closes = rising.length > 0 && !(point && point.T > rising[rising.length - 1].T);
    if (point && !closes) rising.push(point);
  }
  if (rising.length === 0)
    throw new RealGasError('no-solution', "The mixture does not condense within the model's limits.");
  const lnLast = Math.log(rising[rising.length - 1].P);
  // Beyond the top there is no point, and the search is steered back toward the known ones.
  const cricondentherm = closes
    ? hottestAt(minimumBetween((at) => -(hottestAt(at)?.T ?? -at), lnLast - stride, lnLast + stride, 26))
    : undefined;
  if (!cricondentherm) return { points: rising, cricondentherm, cricondenbar: undefined };

  const coldest = Math.max(rule.eos.limits.Tmin, 0.55 * rule.critical.T);
  const falling: EnvelopePoint[] = [];
  for (let i = 1; i <= POINTS_PER_SIDE; i++) {
    const point = highestAt(cricondentherm.T - (cricondentherm.T - coldest) * (i / POINTS_PER_SIDE) ** 2);
    if (point) falling.push(point);
    else if (falling.length > 0) break;
  }
  const crest = [cricondentherm, ...falling];
  const peak = crest.findIndex((point, i) => i + 1 < crest.length && crest[i + 1].P < point.P);
  const cricondenbar =
    peak < 0
      ? undefined
      : (highestAt(
          minimumBetween((T) => -(highestAt(T)?.P ?? -T), crest[peak + 1].T, crest[Math.max(0, peak - 1)].T, 22),
        ) ?? crest[peak]);
  const top = [...crest, ...(cricondenbar && !crest.includes(cricondenbar) ? [cricondenbar] : [])].sort(
    (a, b) => b.T - a.T,
  );
  return { points: [...rising.filter(({ P }) => P < cricondentherm.P), ...top], cricondentherm, cricondenbar };
}
