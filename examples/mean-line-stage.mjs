// A mean-line centrifugal stage on supercritical CO2, run under each model. Its losses are illustrative.
import {
  applyLoss,
  compare,
  compress,
  evaluateCompression,
  flowFromTotal,
  operatingPoint,
  toRotatingFrame,
} from 'realgas';

const inlet = { P: 90e5, T: 325 };
const massFlow = 25; // kg/s
const angularSpeed = 2600; // rad/s
const eye = { radius: 0.035, area: 3.2e-3 };
const tip = { radius: 0.075, width: 0.004, slipFactor: 0.86, backsweep: (35 * Math.PI) / 180 };

/** @param {import('realgas').Gas} gas */
function stage(gas) {
  const entry = flowFromTotal(gas, inlet, { massFlux: massFlow / eye.area });
  const { relative } = toRotatingFrame(gas, entry.total, {
    meridional: entry.velocity,
    tangential: 0,
    bladeSpeed: angularSpeed * eye.radius,
  });

  // The exit density sets the radial velocity, which sets the swirl and with it Euler's work.
  const tipSpeed = angularSpeed * tip.radius;
  let exit = entry;
  for (let i = 0; i < 20; i++) {
    const radial = (massFlow * exit.static.v) / (2 * Math.PI * tip.radius * tip.width);
    const swirl = tip.slipFactor * tipSpeed - radial * Math.tan(tip.backsweep);
    const { outlet } = compress(gas, entry.total, { work: tipSpeed * swirl, polytropicEfficiency: 0.92 });
    exit = flowFromTotal(gas, outlet, { velocity: Math.hypot(radial, swirl) });
  }

  const overall = evaluateCompression(gas, entry.total, applyLoss(gas, exit, { lossCoefficient: 0.2 }));
  const { power } = operatingPoint(gas, overall, { massFlow });
  return {
    'inlet relative Mach': relative.mach.toFixed(3),
    'pressure ratio': overall.pressureRatio.toFixed(3),
    'polytropic efficiency': overall.polytropicEfficiency.toFixed(4),
    'power [kW]': (power / 1e3).toFixed(1),
  };
}

const rows = compare('CO2', stage, { fit: { inlet, P: 170e5 } });
console.table(Object.fromEntries(rows.map(({ model, value, error }) => [model, value ?? { error: error.code }])));
