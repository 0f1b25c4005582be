// Tables from the file system, in every encoding that iconv-lite knows.
import { createReadStream, statSync } from 'node:fs';
import { type AnalysisOptions, type AnalysisReading, readAnalysis, type TableOptions } from '@realgas/tables';
import { CHUNK_BYTES, openStream, readAreaTable, type Score, type Table } from '@realgas/tables/internal';
import iconv from 'iconv-lite';
import { fileError, readBytes } from './files.js';

export const optionsFor = <T extends TableOptions>(path: string, options: T): T => ({
  ...options,
  name: path === '-' ? 'standard input' : path,
  decoderFor(encoding: string) {
    const decoder = iconv.encodingExists(encoding) ? iconv.getDecoder(encoding) : undefined;
    return (
      decoder && {
        write: (bytes: Uint8Array) => decoder.write(Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length)),
        end: () => decoder.end(),
      }
    );
  },
});

export function readAnalysisFile(path: string, options: AnalysisOptions): AnalysisReading {
  return readAnalysis(readBytes(path), optionsFor(path, options));
}

export function readAreaFile(path: string, options: TableOptions): ReturnType<typeof readAreaTable> {
  return readAreaTable(readBytes(path), optionsFor(path, options));
}

export interface TableFile {
  readonly table: Table;
  /** In bytes; 0 for standard input. */
  readonly size: number;
  bytesRead(): number;
  close(): void;
}

/** Opens a file, or standard input for `-`. */
export async function openTableFile(path: string, options: TableOptions, score: Score): Promise<TableFile> {
  const named = optionsFor(path, options);
  const stream = path === '-' ? process.stdin : createReadStream(path, { highWaterMark: CHUNK_BYTES });
  const close = () => void stream.destroy();
  let bytesRead = 0;
  async function* chunks(): AsyncGenerator<Uint8Array> {
    try {
      for await (const chunk of stream) {
        bytesRead += chunk.length;
        yield chunk;
      }
    } catch (error) {
      throw fileError('read', named.name ?? path, error);
    }
  }
  try {
    const table = await openStream(chunks(), named, score);
    return { table, size: path === '-' ? 0 : statSync(path).size, bytesRead: () => bytesRead, close };
  } catch (error) {
    close();
    throw error;
  }
}
