import type { Kind } from '@realgas/toolkit';
import { FLOW_KINDS } from '../calculations/quantities.js';

/** What a column can hold. No kinds means a plain number. */
interface Quantity {
  readonly kinds: readonly Kind[];
  /** Headings that mean it, as `keyOf` leaves them, besides its own name. */
  readonly headings: readonly string[];
}

const PRESSURE = ['p', 'pressure', 'press'];
const TEMPERATURE = ['t', 'temperature', 'temp'];
const INLET = ['1', 's', 'in', 'inlet', 'suction', 'suc'];
const OUTLET = ['2', 'd', 'out', 'outlet', 'discharge', 'disch'];
const TOTAL = ['0', 't', 'total', 'tot', 'stagnation'];

/** `p1`, `pressureinlet`, `inletpressure` and so on. */
function at(names: readonly string[], places: readonly string[]): string[] {
  return names.flatMap((name) =>
    places.flatMap((place) => (place.length > 1 ? [name + place, place + name] : [name + place])),
  );
}

function component(axis: string, letter: string, index: number): Quantity {
  return {
    kinds: ['velocity'],
    headings: [
      letter,
      `u${axis}`,
      `c${axis}`,
      `velocity${axis}`,
      `${axis}velocity`,
      `velocity${letter}`,
      `velocity${index}`,
      `u${index}`,
    ],
  };
}

export const QUANTITIES = {
  P1: { kinds: ['pressure'], headings: at(PRESSURE, INLET) },
  T1: { kinds: ['temperature'], headings: at(TEMPERATURE, INLET) },
  P2: { kinds: ['pressure'], headings: at(PRESSURE, OUTLET) },
  T2: { kinds: ['temperature'], headings: at(TEMPERATURE, OUTLET) },
  flow: {
    kinds: FLOW_KINDS,
    headings: [
      'massflow',
      'volumeflow',
      'standardvolumeflow',
      'flowrate',
      'massflowrate',
      'mdot',
      'q',
      'inletflow',
      'suctionflow',
    ],
  },
  P: { kinds: ['pressure'], headings: [...PRESSURE, ...at(PRESSURE, ['static', 'absolute'])] },
  T: { kinds: ['temperature'], headings: [...TEMPERATURE, ...at(TEMPERATURE, ['static'])] },
  P0: { kinds: ['pressure'], headings: at(PRESSURE, TOTAL) },
  T0: { kinds: ['temperature'], headings: at(TEMPERATURE, TOTAL) },
  rho: { kinds: ['density'], headings: ['density'] },
  h: { kinds: ['specificEnergy'], headings: ['enthalpy'] },
  s: { kinds: ['specificEntropy'], headings: ['entropy'] },
  u: { kinds: ['specificEnergy'], headings: ['internalenergy'] },
  quality: { kinds: [], headings: [] },
  velocity: { kinds: ['velocity'], headings: ['velocitymagnitude', 'c'] },
  vx: component('x', 'u', 0),
  vy: component('y', 'v', 1),
  vz: component('z', 'w', 2),
  mach: { kinds: [], headings: ['machnumber', 'ma'] },
} as const satisfies Record<string, Quantity>;

export type QuantityName = keyof typeof QUANTITIES;
export const QUANTITY_NAMES = Object.keys(QUANTITIES) as QuantityName[];

export const JOBS = ['compress', 'total', 'static', 'state'] as const;
export type JobName = (typeof JOBS)[number];

const MOTIONS = ['velocity', 'vx vy vz', 'vx vy', 'vx', 'mach'];
const NEEDS: Readonly<Record<JobName, readonly string[]>> = {
  compress: ['P1 T1 P2 T2 flow', 'P1 T1 P2 T2'],
  total: MOTIONS.map((motion) => `P T ${motion}`),
  static: [...MOTIONS, 'P'].map((motion) => `P0 T0 ${motion}`),
  state: ['P T', 'P h', 'P s', 'P rho', 'T rho', 'T s', 'h s', 'rho u', 'rho h', 'rho s', 'T quality', 'P quality'],
};

/** The first job that these quantities allow, and the ones that it uses. */
export function chooseJob(
  present: ReadonlySet<QuantityName>,
  jobs: readonly JobName[],
): { job: JobName; uses: QuantityName[] } | undefined {
  const options = jobs.flatMap((job) => NEEDS[job].map((names) => ({ job, uses: names.split(' ') as QuantityName[] })));
  const components = (['vx', 'vy', 'vz'] as const).filter((name) => present.has(name));
  const chosen = options.find(({ uses }) => uses.every((name) => present.has(name)));
  // No component of the velocity may be left out, whichever are there.
  return chosen?.uses.includes('vx') ? { ...chosen, uses: [...new Set([...chosen.uses, ...components])] } : chosen;
}
