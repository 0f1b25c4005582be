// A compressor whose truth is known. It runs on perfect gases, by closed formulas that owe nothing to the library.
import { perfectGas } from 'realgas';

const GAMMA = 1.4;
const VISCOSITY = 2e-5;
const MOLAR_R = 8.31446261815324;

const medium = (R) => ({
  R,
  cp: (R * GAMMA) / (GAMMA - 1),
  gas: perfectGas({ R, cp: (R * GAMMA) / (GAMMA - 1), viscosity: VISCOSITY }),
});

/** The duty, and a test loop whose heavier gas makes it exactly similar at a lower speed. */
export const DUTY = { ...medium(400), P: 20e5, T: 300, speed: 1000 };
export const LOOP = { ...medium(256), P: 5e5, T: 300, speed: 800 };
/** At the specified speed and flow. */
export const RATED = { volumeFlow: 1.5, head: 80e3, efficiency: 0.8 };
export const MASS_FLOW = (RATED.volumeFlow * DUTY.P) / (DUTY.R * DUTY.T);

const USUAL = { slope: 0.55, bend: 1.6, twist: 2, peak: 0, ...RATED };

/** What a rotor does with a mass flow. `errors` are relative, as a test bed scatters. */
export function rotor({ R, cp, P, T, speed }, massFlow, shape = {}, errors = {}) {
  const { slope, bend, twist, peak, volumeFlow, head, efficiency } = { ...USUAL, ...shape };
  const ratio = speed / DUTY.speed;
  const d = (massFlow * R * T) / P / (volumeFlow * ratio) - 1;
  const H = head * ratio ** 2 * (1 - slope * d - bend * d ** 2 - twist * d ** 3) * (1 + (errors.head ?? 0));
  const eta = efficiency * (1 - 1.2 * (d - peak) ** 2) * (1 + (errors.efficiency ?? 0));
  const T2 = T + H / eta / cp;
  const P2 = P * (T2 / T) ** ((eta * cp) / R);
  const isentropicHead = cp * T * ((P2 / P) ** (R / cp) - 1);
  const figures = { polytropicHead: H, polytropicEfficiency: eta, isentropicHead, P2, power: (massFlow * H) / eta };
  return { ...figures, isentropicEfficiency: (isentropicHead * eta) / H, T2 };
}

/** The mass flow that is a share of the rated flow coefficient. */
export const flowAt = ({ R, P, T, speed }, share) => (share * RATED.volumeFlow * (speed / DUTY.speed) * P) / (R * T);

/** A test point at a share of the rated flow coefficient. */
export function pointAt(share, { loop = LOOP, shape = {}, errors = {}, ...values } = {}) {
  const flow = flowAt(loop, share);
  const { P2, T2 } = rotor(loop, flow, shape, errors);
  return {
    gas: loop.gas,
    values: { P1: loop.P, T1: loop.T, P2, T2, speed: loop.speed, flow: flow * (1 + (errors.flow ?? 0)), ...values },
  };
}

export const shopTest = (guarantee, more = {}) => ({
  specified: {
    gas: DUTY.gas,
    inlet: { P: DUTY.P, T: DUTY.T },
    angularSpeed: DUTY.speed,
    flow: { massFlow: MASS_FLOW },
    ...more.specified,
  },
  impeller: { diameter: 0.6, width: 0.03 },
  options: { reynolds: 'none' },
  guarantee,
  ...Object.fromEntries(Object.entries(more).filter(([key]) => key !== 'specified')),
});

export const sealFlow = (constant, { R }, P, T, downstream) =>
  (constant * P * Math.sqrt(1 - (downstream / P) ** 2)) / Math.sqrt((T * R) / MOLAR_R);

/** The rotor behind a flange, with a leak that `leakOf` its outlet sends back to the suction, and with seal gas. */
export function leaking(loop, massFlow, leakOf, sealGas = { flow: 0, T: loop.T }, shape = {}) {
  let [found, leak] = [undefined, { flow: 0, T: loop.T }];
  for (let i = 0; i < 60; i++) {
    const through = massFlow + leak.flow + sealGas.flow;
    const T = (massFlow * loop.T + leak.flow * leak.T + sealGas.flow * sealGas.T) / through;
    found = { ...rotor({ ...loop, T }, through, shape), through };
    leak = leakOf(found);
  }
  return { ...found, leak: leak.flow };
}
