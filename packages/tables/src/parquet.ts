import { check } from '@realgas/core';
import { type FileMetaData, parquetMetadata, parquetRead, parquetSchema } from 'hyparquet';
import type { Cell, Row } from './cells.js';
import { LIMITS } from './limits.js';
import type { Block, Table } from './table.js';

const BLOCK_ROWS = 1000;

/** The shortest decimal that is this 32-bit number: 1.6918728, not 1.6918728351593018. */
function fromSingle(value: number): number {
  for (let digits = 6; digits < 9; digits++) {
    const short = Number(value.toPrecision(digits));
    if (Math.fround(short) === value) return short;
  }
  return Number(value.toPrecision(9));
}

async function codecsFor({ row_groups }: FileMetaData) {
  const isBuiltIn = row_groups.every(({ columns }) =>
    columns.every(({ meta_data }) => /^(UNCOMPRESSED|SNAPPY)$/.test(meta_data?.codec ?? '')),
  );
  return isBuiltIn ? undefined : (await import('hyparquet-compressors')).compressors;
}

/** A Parquet file, unpacked one group of rows at a time. Its first row is the names of the columns. */
export async function openParquet(file: ArrayBuffer, name: string, cellOf: (value: unknown) => Cell): Promise<Table> {
  const reading = async <T>(read: () => T | Promise<T>) => {
    try {
      return await read();
    } catch (error) {
      throw check.invalid(`Cannot read the Parquet file ${name}: ${(error as Error).message}.`);
    }
  };
  const metadata = await reading(() => parquetMetadata(file));
  const columns = await reading(() => parquetSchema(metadata).children.map(({ element }) => element));
  const compressors = await codecsFor(metadata);
  const header = columns.map((column) => column.name);
  const rowCount = Number(metadata.num_rows);
  const valuesFrom = async (rowStart: number, count: number) => {
    let values: unknown[][] = [];
    const rowEnd = Math.min(rowCount, rowStart + count);
    await reading(() =>
      parquetRead({
        file,
        metadata,
        compressors,
        rowStart,
        rowEnd,
        onComplete: (rows) => {
          values = rows;
        },
      }),
    );
    return values;
  };
  const rowOf = (values: unknown[]): Row =>
    values.map((value, i) =>
      cellOf(columns[i].type === 'FLOAT' && typeof value === 'number' ? fromSingle(value) : value),
    );
  async function* blocks(): AsyncGenerator<Block> {
    yield { content: [header], line: 1 };
    let start = 0;
    for (const { num_rows } of metadata.row_groups) {
      const values = await valuesFrom(start, Number(num_rows));
      for (let at = 0; at < values.length; at += BLOCK_ROWS)
        yield { content: values.slice(at, at + BLOCK_ROWS).map(rowOf), line: start + at + 2 };
      start += values.length;
    }
  }
  return {
    name,
    notes: [],
    head: [header, ...(await valuesFrom(0, LIMITS.headRows)).map(rowOf)],
    rowCount: rowCount + 1,
    blocks: blocks(),
  };
}
