// Shop tests of random machines, with scatter, biased instruments, repeats, stray and one-sided points.
import fc from 'fast-check';
import { evaluateAcceptance } from 'realgas';
import { DUTY, LOOP, MASS_FLOW, pointAt, rotor, shopTest } from './shop-test.js';

/** One standard deviation, from point to point. */
const SCATTER = { head: 0.003, efficiency: 0.002, flow: 0.002 };
const INSTRUMENTS = { P2: { relative: 0.001 }, T2: { absolute: 0.2 }, flow: { relative: 0.005 } };
const NAMES = ['polytropicHead', 'polytropicEfficiency', 'power'];

/** Flows, relative to the guaranteed one. */
const LAYOUTS = {
  five: (near) => [-0.2, -0.1, 0, 0.1, 0.2].map((d) => d + near(0.02)),
  repeats: (near) => [-0.2, -0.1, 0, 0, 0, 0.1, 0.2].map((d) => d + near(0.01)),
  'none near': (near) => [-0.22, -0.09, 0.09, 0.22].map((d) => d + near(0.03)),
  'one side': (near, side) => [0.05, 0.12, 0.2].map((d) => side * (d + near(0.045))),
  single: (near) => [near(0.04)],
  'two ends': (near) => [-0.25 + near(0.05), 0.22 + near(0.05)],
  // The last point of these is spoilt: by a leaking tapping, or by the wrong speed.
  'stray reading': (near) => [-0.2, -0.1, 0, 0.1, 0.2, near(0.15)].map((d) => d + near(0.02)),
  'stray speed': (near) => [-0.2, -0.1, 0, 0.1, 0.2, 0].map((d) => d + near(0.02)),
};

function trial(layout, draws) {
  const uniform = () => draws.pop() / 2 ** 30;
  const near = (size) => size * (2 * uniform() - 1);
  const normal = () => Math.sqrt(-2 * Math.log(uniform())) * Math.cos(2 * Math.PI * uniform());
  const shape = { slope: 0.55 + near(0.35), bend: 1.6 + near(1), twist: 2 + near(2), peak: near(0.08) };
  const side = Math.sign(near(1));
  const bias = { P2: normal() / 2, T2: normal() / 2, flow: normal() / 2 };
  const points = LAYOUTS[layout](near, side).map((d, i, { length }) => {
    const errors = Object.fromEntries(Object.entries(SCATTER).map(([name, size]) => [name, size * normal()]));
    if (layout === 'stray reading' && i === length - 1) errors.head += side * (0.03 + near(0.02));
    const isOff = layout === 'stray speed' && i === length - 1;
    const point = pointAt(1 + d, {
      shape: isOff ? { ...shape, head: 84e3 } : shape,
      errors,
      loop: isOff ? { ...LOOP, speed: 600 } : LOOP,
    });
    for (const [name, { relative = 0, absolute = 0 }] of Object.entries(INSTRUMENTS))
      point.values[name] += bias[name] * (relative * point.values[name] + absolute);
    return point;
  });
  const truth = rotor(DUTY, MASS_FLOW, shape);
  const guarantee = Object.fromEntries(NAMES.map((name) => [name, truth[name] * (1 + near(0.03))]));
  const { verdicts } = evaluateAcceptance(shopTest(guarantee, { uncertainty: INSTRUMENTS }), points);
  return verdicts.map(({ name, value, uncertainty, limit, outcome, isWithinUncertainty }) => {
    const isTrulyMet = name === 'power' ? truth[name] <= limit : truth[name] >= limit;
    const isWrong = outcome === (isTrulyMet ? 'missed' : 'met');
    const isCovered = Math.abs(value - truth[name]) <= uncertainty;
    return {
      layout,
      outcome,
      isCovered,
      isWithinUncertainty,
      wrongBy: isWrong ? Math.abs(truth[name] - limit) / uncertainty : 0,
    };
  });
}

/** Each verdict on so many machines; `wrongBy` is in units of its stated uncertainty. */
export function seededVerdicts(machines) {
  const layouts = Object.keys(LAYOUTS);
  const draws = fc.noBias(fc.array(fc.integer({ min: 1, max: 2 ** 30 }), { minLength: 100, maxLength: 100 }));
  return fc.sample(draws, { numRuns: machines, seed: 1 }).flatMap((own, i) => trial(layouts[i % layouts.length], own));
}

export const shareOf = (verdicts, holds) => verdicts.filter(holds).length / verdicts.length;
