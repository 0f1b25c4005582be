import fc from 'fast-check';
import { compress, evaluateCompression, evaluateExpansion, expand, gas } from 'realgas';
import { expect, test } from 'vitest';
import { lobattoRule } from '../../../packages/core/src/numerics/lobatto.js';
import { collocate } from '../../../packages/core/src/process/collocation.js';
import { codesOf } from '../../support/gases.js';

/** The classical Runge-Kutta method on dh = slope v dP, through whole states. */
function stepped(fluid, inlet, P, slope, steps = 120) {
  const step = Math.log(P / inlet.P) / steps;
  const rate = (i, h) =>
    slope * step * inlet.P * Math.exp(i * step) * fluid.state({ P: inlet.P * Math.exp(i * step), h }).v;
  let { h } = fluid.state(inlet);
  for (let i = 0; i < steps; i++) {
    const a = rate(i, h);
    const b = rate(i + 0.5, h + a / 2);
    const c = rate(i + 0.5, h + b / 2);
    h += (a + 2 * b + 2 * c + rate(i + 1, h + c)) / 6;
  }
  return fluid.state({ P, h });
}

const between = (low, high) => fc.integer({ min: 0, max: 1000 }).map((i) => low + ((high - low) * i) / 1000);

test.each([
  ['natural gas', gas('ekofisk'), between(1e5, 100e5), between(300, 350)],
  ['CO2 beside its critical point', gas('CO2'), between(60e5, 90e5), between(306, 320)],
  ['a heavy gas by a cubic', gas('R134a', { model: 'peng-robinson' }), between(1e5, 3e5), between(310, 340)],
])('every way to fix the path of %s agrees with stepping along it', (_, fluid, pressures, temperatures) => {
  const property = fc.property(
    pressures,
    temperatures,
    between(1.05, 5),
    between(0.6, 1),
    (P, T, ratio, efficiency) => {
      const outlet = stepped(fluid, { P, T }, P * ratio, 1 / efficiency);
      const inlet = fluid.state({ P, T });
      const work = outlet.h - inlet.h;
      expect(evaluateCompression(fluid, inlet, outlet).polytropicEfficiency).toBeNear(efficiency, 2e-8);
      for (const duty of [
        { P: outlet.P },
        { work },
        { polytropicHead: work * efficiency },
        { volumeRatio: inlet.v / outlet.v },
      ]) {
        const found = compress(fluid, inlet, { ...duty, polytropicEfficiency: efficiency }).outlet;
        expect([found.P, found.T]).toBeWholly([outlet.P, outlet.T], 1e-7);
      }
    },
  );
  fc.assert(property, { numRuns: 12 });
});

test('an expansion is its mirror', () => {
  const [nitrogen, inlet] = [gas('N2'), { P: 100e5, T: 400 }];
  const outlet = stepped(nitrogen, inlet, 20e5, 0.85);
  expect(evaluateExpansion(nitrogen, inlet, outlet).polytropicEfficiency).toBeNear(0.85, 1e-8);
  const volumeRatio = nitrogen.state(inlet).v / outlet.v;
  expect(expand(nitrogen, inlet, { volumeRatio, polytropicEfficiency: 0.85 }).outlet.P).toBeNear(20e5, 1e-8);
});

test.each([{ polytropicEfficiency: 0.8 }, { isentropicEfficiency: 0.8 }])(
  'a volume ratio with %o is met by any method',
  (loss) => {
    const { inlet, outlet } = compress(
      gas('CO2'),
      { P: 20e5, T: 300 },
      { volumeRatio: 2, ...loss },
      { method: 'schultz' },
    );
    expect(inlet.v / outlet.v).toBeNear(2, 1e-9);
    expect(() => compress(gas('CO2'), inlet, { volumeRatio: 0.5, ...loss })).toRefuse('no-solution');
  },
);

test('a smooth path takes few evaluations, and one with a kink is declined', () => {
  const fluid = gas('amarillo');
  const [inlet, outlet] = [fluid.state({ P: 40e5, T: 300 }), fluid.state({ P: 100e5, T: 385 })];
  let count = 0;
  const counted = { evaluate: (point) => fluid.eos.evaluate(point, count++) };
  expect(collocate(counted, inlet, { outlet })).toBeDefined();
  expect(count).toBeLessThanOrEqual(15);
  const kinked = {
    evaluate(point) {
      fluid.eos.evaluate(point);
      point.P *= 1 + 1e-4 * Math.max(0, 1 - Math.abs(point.T - 340) / 30);
    },
  };
  expect(collocate(kinked, inlet, { outlet })).toBeUndefined();
});

test('a path that cuts the dome between dry ends is not taken for smooth', () => {
  const pentane = gas('n-pentane');
  const inlet = { P: 14e5, T: 416.5 };
  const process = compress(pentane, inlet, { P: 60e5, polytropicEfficiency: 0.9 });
  expect([process.outlet.split, codesOf(process)]).toEqual([undefined, ['wet']]);
  expect(process.outlet.h).toBeNear(stepped(pentane, inlet, 60e5, 1 / 0.9, 1000).h, 1e-6);
});

test.each([6, 12])('%i intervals integrate polynomials', (N) => {
  const { nodes, integrals } = lobattoRule(N);
  const integral = (k, power) => integrals[k].reduce((sum, weight, j) => sum + weight * nodes[j] ** power, 0);
  expect(integral(N, 2 * N - 1)).toBeNear(1 / (2 * N), 1e-13);
  expect(integral(N - 2, N)).toBeNear(nodes[N - 2] ** (N + 1) / (N + 1), 1e-12);
});
