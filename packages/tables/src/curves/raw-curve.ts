import type { CurveName } from '@realgas/compressor/internal';
import type { Cell } from '../cells.js';

/** Numbers as they stand in a file, with the unit that it states for them, if any. */
export interface RawColumn {
  readonly heading: string;
  readonly unit: string | undefined;
  readonly cells: readonly Cell[];
}

/** One curve at one speed, not yet read as numbers. */
export interface RawCurve {
  /** Undefined where the table does not say. */
  readonly curve: CurveName | undefined;
  /** Such as `9300`, `9300 rpm` or `105 %`; empty where there is none. */
  readonly speed: string;
  readonly loss?: RawColumn;
  readonly flow: RawColumn;
  readonly values: RawColumn;
  /** Of each point, for messages. */
  readonly lines: readonly number[];
}
