// A column of humidity may be that of the gas, or only the weather's.
import { check } from '@realgas/core';
import { isBlank } from '../cells/cell.js';
import type { Table } from '../cells/table.js';
import type { Header } from '../headings/header.js';
import { OF_THE_GAS } from '../headings/quantity-columns.js';
import { option } from '../options.js';
import type { Layout } from '../records/layout.js';
import { BadRow, readRecord } from '../records/record.js';
import { isBarometric } from '../records/used-columns.js';

const OF_THE_WEATHER = /amb|out|air/i;
/** Pa. From here up, gas at 40 °C holds under 0.5 % of water even when saturated, which moves a head by 0.3 % at most. */
const NEARLY_DRY_FROM = 20e5;

/** Whether a column that the user has not named is the humidity of the gas. It throws where that cannot be told. */
export function isHumidityOfGas({ head, name }: Table, header: Header, layout: Layout, isAir = () => false): boolean {
  const data = head.slice(header.skip);
  const columns = (header.quantities.get('humidity') ?? []).filter(({ heading }) =>
    data.some((cells) => !isBlank(cells[heading.index])),
  );
  if (columns.length === 0 || layout.amounts.some(({ component }) => component === 'water')) return false;
  if (columns.some(({ label }) => OF_THE_GAS.test(label.name))) return true;
  const pressures = data.flatMap((cells) => {
    const record = readRecord(cells, layout);
    return record instanceof BadRow ? [] : (record.values.P1 ?? record.values.P0 ?? record.values.P ?? []);
  });
  // A machine at rest may have been vented.
  const usual = pressures.toSorted((a, b) => a - b)[pressures.length >> 1];
  const [{ label, heading }] = columns;
  const drawsAmbientAir = isBarometric(usual) && isAir();
  // Air that has been warmed or chilled on its way in has another relative humidity.
  if (drawsAmbientAir && !header.quantities.has('ambientT')) return true;
  if (usual >= NEARLY_DRY_FROM || (OF_THE_WEATHER.test(label.name) && !drawsAmbientAir)) return false;
  const humidity = heading.name.trim();
  throw check.invalid(
    `${name}: It is not clear whose humidity ${check.show(humidity)} is. If it is that of the gas at its inlet, give ${option('map', { humidity })}; if not, ${option('ignore', humidity)}.`,
  );
}
