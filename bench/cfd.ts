import { gas, propertyTable } from 'realgas';
import { printTable } from '../validation/support.js';
import { median, milliseconds } from './timing.js';

export function cfdTables(): void {
  const rows = (['su2', 'openfoam', 'rgp'] as const).map((solver) => {
    const work = () =>
      propertyTable(gas('CO2'), { solver, P: [80e5, 200e5], T: [320, 420], nodes: [400, 400] }).text.length;
    return [solver, `${(median([work, work, work].map(milliseconds)) / 1000).toFixed(1)} s`];
  });
  printTable(['400 by 400 nodes of CO2, with their errors and text', 'time'], rows);
}
