import { check } from '@realgas/core';
import { type Decoder, type DecoderFor, detectEncoding, standardDecoder } from '../encoding.js';
import { option, type TableOptions } from '../options.js';

/** Decodes the chunks of a text, with every kind of line end turned into a line feed. */
export class TextDecoding {
  private readonly decoderFor: DecoderFor;
  private decoder: Decoder | undefined;
  private pending = '';

  constructor(
    private readonly name: string,
    private readonly notes: string[],
    { encoding, decoderFor = standardDecoder }: TableOptions,
  ) {
    this.decoderFor = decoderFor;
    this.decoder = encoding === undefined ? undefined : decoderFor(encoding);
    if (encoding !== undefined && !this.decoder)
      throw check.invalid(`${option('encoding', encoding)} is unknown. Try utf-8, utf-16le or windows-1250.`);
  }

  write(chunk: Uint8Array, isLast: boolean): string {
    this.decoder ??= this.detect(chunk, isLast);
    const text = this.decoder ? this.decoder.write(chunk) : new TextDecoder().decode(chunk);
    const whole = this.pending + text + ((isLast && this.decoder?.end()) || '');
    if (whole.includes('\0'))
      throw check.invalid(`${this.name} is not a text table. Save it as CSV or XLSX, or give ${option('encoding')}.`);
    // A carriage return at the end waits, in case a line feed follows.
    this.pending = !isLast && whole.endsWith('\r') ? '\r' : '';
    return withLineFeeds(this.pending ? whole.slice(0, -1) : whole);
  }

  /** Undefined while the text is all ASCII. */
  private detect(chunk: Uint8Array, isLast: boolean): Decoder | undefined {
    const { name, notes } = this;
    const encoding = detectEncoding(chunk, isLast);
    if (encoding === 'windows-1252')
      notes.push(
        `${name} is not UTF-8, and is read as Windows-1252. For another code page give ${option('encoding')}.`,
      );
    if (encoding !== 'utf-8') return encoding === undefined ? undefined : this.decoderFor(encoding);
    const strict = new TextDecoder('utf-8', { fatal: true });
    const write = (bytes?: Uint8Array) => {
      try {
        return strict.decode(bytes, { stream: bytes !== undefined });
      } catch {
        throw check.invalid(
          `${name} starts as UTF-8 but has bytes that are not. Name its encoding, such as ${option('encoding', 'windows-1252')}.`,
        );
      }
    };
    return { write, end: write };
  }
}

export const withLineFeeds = (text: string) => (text.includes('\r') ? text.replace(/\r\n?/g, '\n') : text);
