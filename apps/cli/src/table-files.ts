// Tables from the host's files.
import { type AnalysisOptions, type AnalysisReading, readAnalysis, type TableOptions } from '@realgas/tables';
import { openStream, readAreaTable, type Score, type Table } from '@realgas/tables/internal';
import type { Host } from './host.js';

export const optionsFor = <T extends TableOptions>({ onColumns }: Host, path: string, options: T): T => ({
  ...options,
  name: path === '-' ? 'standard input' : path,
  onColumns,
});

export function readAnalysisFile(host: Host, path: string, options: AnalysisOptions): AnalysisReading {
  const column = options.column ?? host.amountsColumnOf?.(path);
  return readAnalysis(host.read(path), optionsFor(host, path, { ...options, column }));
}

export function readAreaFile(host: Host, path: string, options: TableOptions): ReturnType<typeof readAreaTable> {
  return readAreaTable(host.read(path), optionsFor(host, path, options));
}

export interface TableFile {
  readonly table: Table;
  /** In bytes; 0 for standard input. */
  readonly size: number;
  bytesRead(): number;
  close(): void;
}

/** `options` are those of {@link optionsFor}, which the reader of the rows needs too. */
export async function openTableFile(host: Host, path: string, options: TableOptions, score: Score): Promise<TableFile> {
  const { chunks, size, close } = host.open(path);
  let bytesRead = 0;
  async function* counted(): AsyncGenerator<Uint8Array> {
    for await (const chunk of chunks) {
      bytesRead += chunk.length;
      yield chunk;
    }
  }
  try {
    const table = await openStream(counted(), options, score);
    return { table, size, bytesRead: () => bytesRead, close };
  } catch (error) {
    close();
    throw error;
  }
}

/** 0 where the length is not known. */
export const shareDone = ({ table, size, bytesRead }: TableFile, rows: number) =>
  table.rowCount ? rows / table.rowCount : size && bytesRead() / size;
