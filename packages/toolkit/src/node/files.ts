import { readFileSync, statSync } from 'node:fs';
import { check, RealGasError } from '@realgas/core';
import { LARGEST_FILE } from '../files/text.js';

const REASONS: Readonly<Record<string, string>> = {
  ENOENT: 'there is no such file or folder',
  EISDIR: 'it is a folder',
  EACCES: 'permission is denied',
  EPERM: 'it is locked or protected',
  EBUSY: 'another program has it open',
  ENOSPC: 'the disk is full',
};

/** A failure of the file system as a message for the user. */
export function fileError(action: string, path: string, error: unknown): RealGasError {
  const { code = '', message } = error as NodeJS.ErrnoException;
  return error instanceof RealGasError
    ? (error as RealGasError)
    : check.invalid(`Cannot ${action} ${path}: ${REASONS[code] ?? message}.`);
}

/** A small file. */
export function readBytes(path: string): Buffer {
  try {
    if (statSync(path).size > LARGEST_FILE) throw new Error(`it is larger than ${LARGEST_FILE / 2 ** 20} MB`);
    return readFileSync(path);
  } catch (error) {
    throw fileError('read', path, error);
  }
}
