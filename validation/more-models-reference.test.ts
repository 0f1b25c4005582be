// Soave-Redlich-Kwong, BWRS, AGA8 DETAIL and cubic plus association against their tables.
import { dewPoint, evaluateCompression, fugacities, GAS_CONSTANT, gas, jouleThomson, Point } from 'realgas';
import { expect, test } from 'vitest';
import { amountsOf, referenceValues } from './shared.js';

const bound = (text, model, options = {}) => gas(amountsOf(text), { model, ...options });
const pointOf = (fluid, T, v) => {
  const point = Object.assign(new Point(), { T, v });
  fluid.eos.evaluate(point);
  return point;
};
const lnPhiOf = (fluid, state) =>
  Object.entries(fugacities(fluid, state)).map(([name, f]) => Math.log(f / (fluid.composition[name] * state.P)));

test.each(referenceValues('aga8-detail-states'))(
  'DETAIL at $T K, $P Pa',
  ({ gas: text, T, P, h, s, jouleThomson: mu, ...rest }) => {
    const fluid = bound(text, 'aga8-detail');
    const state = fluid.state({ T, P, phase: 'gas' });
    expect(state).toBeWholly(rest, 1e-8);
    expect(jouleThomson(fluid, state)).toBeNear(mu, 1e-7, 1e-7);
    expect([Math.abs(state.h - h) < 0.1, Math.abs(state.s - s) < 1e-3], `${state.h}, ${state.s}`).toEqual([true, true]);
  },
);

test.each(referenceValues('soave-redlich-kwong-states'))('Soave-Redlich-Kwong at $T K, $P Pa', (row) => {
  const fluid = bound(row.gas, 'srk');
  const state = fluid.state({ T: row.T, P: row.P });
  const { cp, cp0 } = pointOf(fluid, state.T, state.v);
  const departures = [
    fluid.eos.departureEnthalpy(state.T, state.v),
    fluid.eos.departureEntropy(state.T, state.v),
    cp - cp0,
  ];
  expect([state.rho, state.Z, ...departures]).toBeWholly(
    [row.rho, row.Z, row.hDeparture, row.sDeparture, row.cpDeparture],
    1e-8,
  );
  const expected = Object.values(amountsOf(row.lnPhi));
  for (const [i, lnPhi] of lnPhiOf(fluid, state).entries()) expect(lnPhi).toBeNear(expected[i], 1e-8, 1);
});

test.each(referenceValues('soave-redlich-kwong-dew-points'))('its dew point at $P Pa', ({ gas: text, P, dewT }) =>
  expect(dewPoint(bound(text, 'srk'), { P }).T).toBeNear(dewT, 1e-3 / dewT),
);

test.each(referenceValues('bwrs-states'))('BWRS at $T K, $rhoMolar mol/m3', ({ gas: text, T, rhoMolar, Z, dZdT }) => {
  const fluid = bound(text, 'bwrs');
  const { P, dPdT } = pointOf(fluid, T, 1 / (rhoMolar * fluid.molarMass));
  const ideal = rhoMolar * GAS_CONSTANT * T;
  expect(P / ideal).toBeNear(Z, 1e-7, 1);
  expect((dPdT - P / T) / ideal).toBeNear(dZdT, 1e-7);
});

test.each(referenceValues('more-models-results'))('$case by $model', ({ gas: text, model, P1, T1, P2, T2, ...row }) => {
  const fluid = model === 'bwrs-specific' ? bound(text, 'bwrs', { fluidConstants: 'specific' }) : bound(text, model);
  const { inlet, outlet, work, polytropicEfficiency } = evaluateCompression(fluid, { P: P1, T: T1 }, { P: P2, T: T2 });
  expect([inlet.Z, outlet.Z]).toBeWholly([row.Z1, row.Z2], 1e-6);
  expect([work, polytropicEfficiency]).toBeWholly([row.work, row.path], 1e-3);
});

test.each(referenceValues('cpa-states'))(
  'CPA of $gas at $T K, $P Pa',
  ({ gas: text, phase, T, P, rhoMolar, ...row }) => {
    const fluid = bound(text, 'cpa');
    const state = fluid.state({ T, P, phase });
    expect(state.rho / fluid.molarMass).toBeNear(rhoMolar, 1e-8);
    expect(fluid.eos.departureEnthalpy(T, state.v) * fluid.molarMass).toBeNear(
      row.hResidualMolar,
      1e-3 / Math.abs(row.hResidualMolar),
    );
    const expected = String(row.lnPhi).split(' ').map(Number);
    for (const [i, lnPhi] of lnPhiOf(fluid, state).entries()) expect(lnPhi).toBeNear(expected[i], 1e-6, 1);
  },
);

test.each([
  ['solubility-measured', (phases, name) => Math.min(...phases.map((phase) => phase[name]))],
  ['water-content-measured', (phases) => Math.min(...phases.map(({ water }) => water))],
])(
  "CPA's column of %s, and its median error",
  (table, read) => {
    const found = referenceValues(table).map(({ gas: name, T, P, ...row }) => {
      const [split] = [0.7, 0.95].flatMap(
        (water) => gas({ [name]: 1 - water, water }, { model: 'cpa' }).state({ T, P }).split ?? [],
      );
      return { name, T, P, ...row, value: split && read([split.vapor.composition, split.liquid.composition], name) };
    });
    expect(found.filter(({ value, cpa }) => !(Math.abs(value / cpa - 1) < 1e-5))).toEqual([]);
    const errors = found.map(({ value, measured }) => Math.abs(value / measured - 1)).sort((a, b) => a - b);
    expect(errors[errors.length >> 1]).toBeLessThan(0.05);
  },
  120_000,
);
