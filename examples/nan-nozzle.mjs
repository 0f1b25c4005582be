// The Laval nozzle of Nan, Himeno and Watanabe (32nd CFD Symposium, paper A01-2), in one dimension.
import { chokedFlow, gas, nozzleFlow, staticState, totalState } from 'realgas';

/** @param {number} x in m */
function area(x) {
  const r = x / 0.05;
  return 1e-4 * (r <= 1 ? 2.5 + 3 * (r - 1.5) * r * r : 3.5 - r * (6 - 4.5 * r + r * r));
}

const geometry = { area, from: 0, to: 0.1, stations: 11 };

/**
 * The total state recovered at each station by the paper's nested secant, and by Baltadjiev's constant exponents.
 * @param {import('realgas').Gas} co2
 * @param {import('realgas').NozzleFlow} nozzle
 */
function printStations(co2, nozzle) {
  console.table(
    nozzle.stations.map(({ x, mach, velocity, static: flowing }) => {
      const exact = totalState(co2, flowing, { velocity }, { method: 'nested-secant' });
      const approximate = totalState(co2, flowing, { velocity }, { method: 'baltadjiev' });
      return {
        'x [cm]': (100 * x).toFixed(0),
        Mach: mach.toFixed(3),
        'total P [MPa]': (exact.P / 1e6).toFixed(3),
        'P by Baltadjiev': (approximate.P / 1e6).toFixed(3),
        'total T [K]': exact.T.toFixed(2),
        'T by Baltadjiev': approximate.T.toFixed(2),
      };
    }),
  );
}

for (const model of ['peng-robinson', 'helmholtz']) {
  const co2 = gas('CO2', { model });
  const supply = { P: 23e6, T: 410 };
  const inlet = staticState(co2, supply, { massFlux: (chokedFlow(co2, supply).massFlux * area(0.05)) / area(0) });
  const shocked = nozzleFlow(co2, supply, { geometry, backPressure: 0.83049 * inlet.P });
  const [{ x, upstream }] = shocked.shocks;
  console.log(`Case A, ${model}: shock at ${(100 * x).toFixed(3)} cm, Mach ${upstream.mach.toFixed(3)}`);
  printStations(co2, shocked);

  const dense = nozzleFlow(co2, { P: 11e6, T: 300 }, { geometry, backPressure: 9.5e6 });
  console.log(`Case B, ${model}: ${dense.regime}`);
  printStations(co2, dense);
}
