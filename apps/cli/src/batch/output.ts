import { once } from 'node:events';
import { csvLine, type Format, type OutputCell, WorkbookWriter } from '@realgas/tables/internal';
import { atomicFile, type Destination } from '../output-files.js';

const STANDARD_OUTPUT: Destination = {
  async write(data) {
    if (!process.stdout.write(data)) await once(process.stdout, 'drain');
  },
  commit() {},
  abandon() {},
};

export interface Output {
  add(block: string | OutputCell[][]): Promise<void>;
  finish(): void;
  abandon(): void;
}

export async function openOutput(
  path: string | undefined,
  format: Format,
  headings: readonly string[],
): Promise<Output> {
  const destination = path === undefined ? STANDARD_OUTPUT : atomicFile(path);
  const workbook = format === 'xlsx' ? new WorkbookWriter(headings, destination.write) : undefined;
  // Excel needs the byte-order mark to show a heading such as °C.
  const mark = path !== undefined && /\P{ASCII}/u.test(headings.join('')) ? '\uFEFF' : '';
  if (format === 'csv') await destination.write(mark + csvLine(headings));
  return {
    add: async (block) => (typeof block === 'string' ? destination.write(block) : workbook?.add(block)),
    finish() {
      workbook?.finish();
      destination.commit();
    },
    abandon: destination.abandon,
  };
}
