import { dewPoint, gas, phaseEnvelope } from 'realgas';
import { printTable } from '../validation/support.js';
import { TEN_COMPONENTS } from './gases.js';
import { bareStates, each } from './states.js';
import { COUNT, inTurn, type Work } from './timing.js';

const P = 40e5;
const T = 230;
const REPEATS = 20;

export function mixtureEquilibrium(): void {
  const rows = ['peng-robinson', 'gerg-2008'].flatMap((model) => {
    const fluid = gas(TEN_COMPONENTS, { model });
    const { h } = fluid.state({ P, T });
    const works: [string, Work, number][] = [
      [`flash at ${T} K`, each(() => fluid.state({ P, T }), REPEATS), REPEATS],
      ['that state from P,h', each(() => fluid.state({ P, h }), REPEATS), REPEATS],
      ['dew point', each(() => dewPoint(fluid, { P }), REPEATS), REPEATS],
      ['envelope of a new gas', () => phaseEnvelope(gas(TEN_COMPONENTS, { model })).points.length, 1],
    ];
    return works.map(([name, work, count]) => {
      const [own, bare] = inTurn([work, bareStates], 2400);
      return [
        `${model}, ${name}`,
        `${((1000 * own) / count).toFixed(0)} µs`,
        ((own / count) * (COUNT / bare)).toFixed(0),
      ];
    });
  });
  printTable(['ten components at 40 bar', 'time', 'x bare'], rows);
}
