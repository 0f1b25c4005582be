import { randomBytes } from 'node:crypto';
import {
  closeSync,
  fstatSync,
  fsyncSync,
  openSync,
  realpathSync,
  renameSync,
  rmSync,
  type Stats,
  statSync,
  writeFileSync,
} from 'node:fs';
import { basename, dirname, join } from 'node:path';
import { check } from '@realgas/core';
import { fileError } from '@realgas/toolkit/node-files';

export interface Destination {
  write(data: string | Uint8Array): Promise<void> | void;
  commit(): void;
  abandon(): void;
}

const SIGNALS = ['SIGINT', 'SIGTERM', 'SIGHUP'] as const;

function statOf(path: string): Stats | undefined {
  try {
    return path === '-' ? fstatSync(0) : statSync(path);
  } catch {
    return undefined;
  }
}

/** Refuses to write over a file that is being read, by whatever name or link. */
export function checkNotAnInput(out: string | undefined, inputs: readonly (string | undefined)[]): void {
  const target = out === undefined ? fstatSync(1) : statOf(out);
  if (out !== undefined && target && !target.isFile()) throw check.invalid(`${out} is not an ordinary file.`);
  const isTarget = (input: Stats | undefined) =>
    target?.isFile() && input?.dev === target.dev && input.ino === target.ino;
  if (inputs.some((input) => input !== undefined && isTarget(statOf(input)))) {
    throw check.invalid(
      `The output ${out ?? 'stream'} is also an input, and is never overwritten. Choose another name.`,
    );
  }
}

/** Writes beside the target and renames at the end, so that a failed or interrupted run changes nothing. */
export function atomicFile(path: string): Destination {
  const existing = statOf(path);
  const target = existing ? realpathSync(path) : path;
  const temporary = join(dirname(target), `.${basename(target).slice(0, 100)}.${randomBytes(4).toString('hex')}.tmp`);
  const writing = <T>(action: () => T) => {
    try {
      return action();
    } catch (error) {
      throw fileError('write', path, error);
    }
  };
  let file: number | undefined = writing(() => openSync(temporary, 'wx', existing?.mode));
  const close = () => {
    if (file !== undefined) closeSync(file);
    file = undefined;
  };
  const abandon = () => {
    close();
    rmSync(temporary, { force: true });
  };
  for (const signal of SIGNALS) {
    process.once(signal, () => {
      abandon();
      process.kill(process.pid, signal);
    });
  }
  process.once('exit', abandon);
  return {
    write: (data) => writing(() => writeFileSync(file as number, data)),
    commit: () =>
      writing(() => {
        fsyncSync(file as number);
        close();
        renameSync(temporary, target);
      }),
    abandon,
  };
}

export function writeWhole(path: string, content: string): void {
  const file = atomicFile(path);
  file.write(content);
  file.commit();
}
