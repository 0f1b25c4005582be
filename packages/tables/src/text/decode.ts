import { check } from '@realgas/core';
import { type Decoder, type DecoderFor, detectEncoding, standardDecoder } from '../encoding.js';

/** Decodes the chunks of a text, with every kind of line end turned into a line feed. */
export class TextDecoding {
  private readonly name: string;
  private readonly notes: string[];
  private readonly decoderFor: DecoderFor;
  private decoder: Decoder | undefined;
  private detected: string | undefined;
  private pending = '';

  constructor(name: string, notes: string[], given: string | undefined, decoderFor = standardDecoder) {
    this.name = name;
    this.notes = notes;
    this.decoderFor = decoderFor;
    this.decoder = given === undefined ? undefined : decoderFor(given);
    if (given !== undefined && !this.decoder)
      throw check.invalid(`--encoding: "${given}" is unknown. Try utf-8, utf-16le or windows-1250.`);
  }

  write(chunk: Uint8Array, isLast: boolean): string {
    if (!this.decoder) {
      this.detected = detectEncoding(chunk, isLast);
      this.decoder = this.detected === undefined ? undefined : this.decoderFor(this.detected);
      if (this.detected === 'windows-1252')
        this.notes.push(
          `${this.name} is not UTF-8, and is read as Windows-1252. For another code page use --encoding.`,
        );
    }
    const text = this.decoder ? this.decoder.write(chunk) : new TextDecoder().decode(chunk);
    return this.normalised(isLast ? text + (this.decoder?.end() ?? '') : text, isLast);
  }

  private normalised(text: string, isLast: boolean): string {
    if (text.includes('\0'))
      throw check.invalid(`${this.name} is not a text table. Save it as CSV or XLSX, or name its --encoding.`);
    if (this.detected === 'utf-8' && text.includes('\uFFFD'))
      throw check.invalid(
        `${this.name} starts as UTF-8 but has bytes that are not. Name its encoding, such as --encoding windows-1252.`,
      );
    // A carriage return at the end waits, in case a line feed follows.
    const whole = this.pending + text;
    this.pending = !isLast && whole.endsWith('\r') ? '\r' : '';
    return withLineFeeds(this.pending ? whole.slice(0, -1) : whole);
  }
}

export function withLineFeeds(text: string): string {
  return text.includes('\r') ? text.replace(/\r\n?/g, '\n') : text;
}
