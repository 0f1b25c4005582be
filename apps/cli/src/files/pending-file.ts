// An output file that takes its place only once it is whole.
import { randomBytes } from 'node:crypto';
import { closeSync, createReadStream, fsyncSync, openSync, renameSync, rmSync, writeFileSync } from 'node:fs';
import { basename, dirname, join } from 'node:path';
import { fileError } from '@realgas/toolkit/node-files';

const COPIED_AT_ONCE = 2 ** 20;

/** Its content waits in a file without a name, so a run that is killed at any point of its work leaves nothing behind. */
export class PendingFile {
  /** Goes before all that is written. */
  prefix = '';
  isWritten = false;
  private readonly temporary: string;
  private readonly content: number;

  /** `name` is as the user typed it, and `target` has no links in it. */
  constructor(
    readonly name: string,
    readonly target: string,
    private readonly mode: number | undefined,
  ) {
    this.temporary = join(dirname(target), `.${basename(target).slice(0, 100)}.${randomBytes(4).toString('hex')}.tmp`);
    this.content = this.writing(() => openSync(this.temporary, 'wx+', 0o600));
    this.removeCopy();
  }

  write(data: string | Uint8Array): void {
    this.isWritten = true;
    this.writing(() => writeFileSync(this.content, data));
  }

  /** Puts a whole copy on the disk, beside the target. */
  async copy(): Promise<void> {
    const copy = this.writing(() => openSync(this.temporary, 'wx', this.mode));
    const chunks = createReadStream('', {
      fd: this.content,
      start: 0,
      autoClose: false,
      highWaterMark: COPIED_AT_ONCE,
    });
    try {
      writeFileSync(copy, this.prefix);
      for await (const chunk of chunks.iterator({ destroyOnReturn: false })) writeFileSync(copy, chunk);
      fsyncSync(copy);
    } catch (error) {
      throw fileError('write', this.name, error);
    } finally {
      closeSync(copy);
    }
  }

  replaceTarget(): void {
    this.writing(() => renameSync(this.temporary, this.target));
  }

  removeCopy(): void {
    rmSync(this.temporary, { force: true });
  }

  close(): void {
    closeSync(this.content);
  }

  private writing<T>(action: () => T): T {
    try {
      return action();
    } catch (error) {
      throw fileError('write', this.name, error);
    }
  }
}
