// The host of a command that runs under Node.
import { createReadStream, existsSync, statSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, resolve } from 'node:path';
import type { Decoder } from '@realgas/tables/encoding';
import { fileError, readBytes } from '@realgas/toolkit/node-files';
import type { Host, OpenFile } from './host.js';
import { checkNotAnInput, writeWhole } from './output-files.js';
import { note, print, renderTable } from './report.js';

/** Opens a file, or standard input for `-`. */
function open(path: string): OpenFile {
  const stream = path === '-' ? process.stdin : createReadStream(path);
  async function* chunks(): AsyncGenerator<Uint8Array> {
    try {
      yield* stream;
    } catch (error) {
      throw fileError('read', path === '-' ? 'standard input' : path, error);
    }
  }
  const size = path !== '-' && existsSync(path) ? statSync(path).size : 0;
  return { chunks: chunks(), size, close: () => void stream.destroy() };
}

function decoderFor(encoding: string): Decoder | undefined {
  // Loaded only for text that is not UTF-8, to keep the start-up short.
  const iconv: typeof import('iconv-lite') = createRequire(import.meta.url)('iconv-lite');
  if (!iconv.encodingExists(encoding)) return undefined;
  const decoder = iconv.getDecoder(encoding);
  return {
    write: (bytes) => decoder.write(Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length)),
    end: () => decoder.end(),
  };
}

export const TERMINAL: Host = {
  read: readBytes,
  open,
  exists: existsSync,
  beside: (naming, name) => resolve(dirname(naming), name),
  decoderFor,
  checkNotAnInput,
  write: writeWhole,
  show: (parts, units) =>
    print(parts.map((part) => (typeof part === 'string' ? part : renderTable(part, units))).join('\n\n')),
  note,
};
