import { readFileSync, statSync } from 'node:fs';
import { createRequire } from 'node:module';
import { attempt, check, RealGasError } from '@realgas/core';
import { detectEncoding } from '@realgas/tables/encoding';
import type { Node, ParseError } from 'jsonc-parser';

const LARGEST_FILE = 16 * 2 ** 20;
const REASONS: Readonly<Record<string, string>> = {
  ENOENT: 'there is no such file or folder',
  EISDIR: 'it is a folder',
  EACCES: 'permission is denied',
  EPERM: 'it is locked or protected',
  EBUSY: 'another program has it open',
  ENOSPC: 'the disk is full',
};

/** Loaded on first use, to keep the command's start-up short. */
const load = createRequire(import.meta.url);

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

/** A small text file in whatever encoding it was saved. */
export function readText(path: string): string {
  const bytes = readBytes(path);
  const encoding = detectEncoding(bytes, true);
  return encoding === undefined
    ? bytes.toString('latin1')
    : (load('iconv-lite') as typeof import('iconv-lite')).decode(bytes, encoding);
}

/** Puts the name of a file before the message of any error in using it. */
export function inFile<T>(path: string, use: () => T): T {
  const result = attempt(use);
  if (result instanceof RealGasError) throw new RealGasError(result.code, `${path}: ${result.message}`);
  return result;
}

/** JSON as people edit it: comments and trailing commas are allowed, and a repeated key is an error. */
export function readJson(path: string): unknown {
  const text = readText(path);
  const jsonc = load('jsonc-parser') as typeof import('jsonc-parser');
  const errors: ParseError[] = [];
  const lineAt = (offset: number) => text.slice(0, offset).split(/\r\n|\r|\n/).length;
  if (/(?:[[{]\s*){200}/.test(text)) throw check.invalid(`${path} is nested too deeply.`);
  const tree = jsonc.parseTree(text, errors, { allowTrailingComma: true });
  if (!tree || errors.length > 0) {
    const reason = errors[0]
      ? jsonc
          .printParseErrorCode(errors[0].error)
          .replace(/(?<=.)[A-Z]/g, ' $&')
          .toLowerCase()
      : 'it is empty';
    throw check.invalid(`${path}, line ${lineAt(errors[0]?.offset ?? 0)}: not valid JSON (${reason}).`);
  }
  const pending: Node[] = [tree];
  for (let node = pending.pop(); node; node = pending.pop()) {
    const keys = new Set<unknown>();
    for (const child of node.children ?? []) {
      const key = node.type === 'object' ? child.children?.[0].value : child;
      if (keys.has(key)) throw check.invalid(`${path}, line ${lineAt(child.offset)}: the key "${key}" is given twice.`);
      keys.add(key);
      pending.push(child);
    }
  }
  return jsonc.getNodeValue(tree);
}
