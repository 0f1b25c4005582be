import { INPUT_PAIRS } from '@realgas/core/internal';
import type { Kind } from '@realgas/units';
import { FLOW_KINDS } from '@realgas/units/internal';
import { keyOf } from '../headings.js';

/** What a column can hold. No kinds means a plain number. */
interface Quantity {
  readonly kinds: readonly Kind[];
  /** Headings that mean it, as `keyOf` leaves them, besides its own name. */
  readonly headings: readonly string[];
}

const PRESSURE = ['p', 'pressure', 'press'];
const TEMPERATURE = ['t', 'temperature', 'temp'];
const INLET = ['1', 's', 'in', 'inlet', 'suction', 'suc', 'suct'];
const OUTLET = ['2', 'd', 'out', 'outlet', 'discharge', 'disch', 'dis'];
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

const momentum = (axis: string, index: number): Quantity => ({
  kinds: ['massFlux'],
  headings: [`${axis}momentum`, `momentum${index}`],
});

/** Under these headings, a unit such as m3/h stands for standard cubic metres. */
export const STANDARD_FLOW = ['standard', 'std'].flatMap((word) =>
  ['flow', 'flowrate', 'volumeflow', 'volumetricflow'].map((flow) => word + flow),
);

export const QUANTITIES = {
  P1: { kinds: ['pressure'], headings: at(PRESSURE, INLET) },
  T1: { kinds: ['temperature'], headings: at(TEMPERATURE, INLET) },
  P2: { kinds: ['pressure'], headings: at(PRESSURE, OUTLET) },
  T2: { kinds: ['temperature'], headings: at(TEMPERATURE, OUTLET) },
  flow: {
    kinds: FLOW_KINDS,
    headings: [
      ...['', 'inlet', 'suction'].flatMap((place) =>
        ['', 'mass', 'weight', 'volume', 'volumetric', 'actual', 'molar', 'gas'].flatMap((kind) => [
          `${place}${kind}flow`,
          `${place}${kind}flowrate`,
        ]),
      ),
      ...STANDARD_FLOW,
      'mdot',
      'q',
      'capacity',
      'inletvolume',
      'flowm',
      'flowv',
    ],
  },
  dP: {
    kinds: ['pressureDifference'],
    headings: ['deltap', 'δp', 'differentialpressure', 'orificedp', 'orificedifferential', 'pressuredifferential'],
  },
  speed: {
    kinds: ['angularSpeed'],
    headings: ['n', 'rpm', 'angularspeed', 'shaftspeed', 'rotationalspeed', 'rotorspeed'],
  },
  orificeP: { kinds: ['pressure'], headings: at(PRESSURE, ['orifice']) },
  orificeT: { kinds: ['temperature'], headings: at(TEMPERATURE, ['orifice']) },
  casingT: { kinds: ['temperature'], headings: at(TEMPERATURE, ['casing']) },
  ambientT: { kinds: ['temperature'], headings: at(TEMPERATURE, ['ambient', 'room']) },
  mechanicalLoss: { kinds: ['power'], headings: ['mechanicallosses', 'mechloss'] },
  P: { kinds: ['pressure'], headings: [...PRESSURE, ...at(PRESSURE, ['static', 'absolute', 'abs'])] },
  T: { kinds: ['temperature'], headings: [...TEMPERATURE, ...at(TEMPERATURE, ['static'])] },
  P0: { kinds: ['pressure'], headings: at(PRESSURE, TOTAL) },
  T0: { kinds: ['temperature'], headings: at(TEMPERATURE, TOTAL) },
  rho: { kinds: ['density'], headings: ['density'] },
  h: { kinds: ['specificEnergy'], headings: ['enthalpy', 'staticenthalpy', 'specificenthalpy'] },
  s: { kinds: ['specificEntropy'], headings: ['entropy', 'staticentropy', 'specificentropy'] },
  u: { kinds: ['specificEnergy'], headings: ['internalenergy'] },
  quality: { kinds: [], headings: [] },
  velocity: { kinds: ['velocity'], headings: ['velocitymagnitude', 'umagnitude', 'c'] },
  vx: component('x', 'u', 0),
  vy: component('y', 'v', 1),
  vz: component('z', 'w', 2),
  momentumX: momentum('x', 0),
  momentumY: momentum('y', 1),
  momentumZ: momentum('z', 2),
  humidity: { kinds: [], headings: ['rh', 'relativehumidity'] },
  mach: { kinds: [], headings: ['machnumber', 'ma'] },
} as const satisfies Record<string, Quantity>;

export type QuantityName = keyof typeof QUANTITIES;
export const QUANTITY_NAMES = Object.keys(QUANTITIES) as QuantityName[];

export const JOBS = ['compress', 'total', 'static', 'state'] as const;
export type JobName = (typeof JOBS)[number];

const VECTORS: readonly (readonly QuantityName[])[] = [
  ['vx', 'vy', 'vz'],
  ['momentumX', 'momentumY', 'momentumZ'],
];
const MOTIONS = ['velocity', 'vx', 'mach'];
const NEEDS: Readonly<Record<JobName, readonly string[]>> = {
  compress: ['P1 T1 P2 T2 flow', 'P1 T1 P2 T2'],
  total: MOTIONS.toSpliced(-1, 0, 'rho momentumX').map((motion) => `P T ${motion}`),
  static: [...MOTIONS, 'P'].map((motion) => `P0 T0 ${motion}`),
  state: INPUT_PAIRS.map((pair) => pair.join(' ')),
};

/** The first job that these quantities allow, and the ones that it uses. */
export function chooseJob(
  present: ReadonlySet<QuantityName>,
  jobs: readonly JobName[],
): { job: JobName; uses: QuantityName[] } | undefined {
  const options = jobs.flatMap((job) => NEEDS[job].map((names) => ({ job, uses: names.split(' ') as QuantityName[] })));
  const chosen = options.find(({ uses }) => uses.every((name) => present.has(name)));
  // No component of a vector may be left out, whichever are there.
  const components = VECTORS.find(([first]) => chosen?.uses.includes(first))?.filter((name) => present.has(name)) ?? [];
  return chosen && { ...chosen, uses: [...new Set([...chosen.uses, ...components])] };
}

let byHeading: Map<string, QuantityName[]> | undefined;

/** The quantities that a heading without its unit may mean, the one of that very name first. */
export function quantitiesHeaded(name: string): readonly QuantityName[] {
  if (!byHeading) {
    byHeading = new Map(QUANTITY_NAMES.map((quantity) => [keyOf(quantity), [quantity]]));
    for (const quantity of QUANTITY_NAMES) {
      for (const key of QUANTITIES[quantity].headings)
        byHeading.set(key, [...new Set([...(byHeading.get(key) ?? []), quantity])]);
    }
  }
  return byHeading.get(keyOf(name)) ?? [];
}
