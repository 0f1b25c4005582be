// What the worker sends to the page. All numbers are SI.
import type { CompressorMap, FitPoints, MapPoint, State, Transport, Warning } from '@realgas/toolkit';
import type { Figure, OnsetPoint, rankByFigures } from '@realgas/toolkit/figures';

export type PlotPoint = Pick<State, 'T' | 'P' | 'h' | 's'>;

/** The models measured against the first, with the figures that are shown. */
export type Comparison = ReturnType<typeof rankByFigures>;

export interface ModelResult {
  readonly model: string;
  readonly figures: readonly Figure[];
  readonly path: readonly PlotPoint[];
  readonly warnings: readonly Warning[];
  readonly error: string | undefined;
}

/** A compressor map under the most accurate model. */
export interface MapView extends Pick<CompressorMap, 'lines' | 'similarity'> {
  /** Undefined off the map. */
  readonly point: MapPoint | undefined;
}

export interface Dome {
  /** Of a wet gas, the envelope of its other components. */
  readonly boundary: readonly PlotPoint[];
  readonly waterDew: readonly PlotPoint[];
  /** Of frost, hydrates, and water by the best method. */
  readonly onsets: readonly (readonly OnsetPoint[])[];
  /** Of the inlet, to the liquid or solid that forms first on cooling. */
  readonly margin: { readonly dT: number; readonly to: string } | undefined;
  readonly warnings: readonly Warning[];
}

export interface ErrorMap {
  readonly model: string;
  readonly reference: string;
  /** The edges of the cells. */
  readonly T: readonly number[];
  readonly P: readonly number[];
  /** The relative error, or why there is none. */
  readonly cells: readonly {
    readonly i: number;
    readonly j: number;
    readonly error: number | 'two-phase' | 'no value';
  }[];
}

export interface MachRow {
  readonly mach: number;
  readonly wet: boolean;
  /** By symbol: the real value and the constant-gamma one. */
  readonly ratios: Readonly<Record<string, readonly [real: number | undefined, perfect: number | undefined]>>;
}

export type Message =
  | { readonly type: 'progress'; readonly share: number; readonly doing: string }
  | {
      readonly type: 'models';
      readonly results: readonly ModelResult[];
      readonly ranking: Comparison | undefined;
      readonly fit: FitPoints;
      /** At the inlet, or why there are none. */
      readonly transport: Transport | string;
      readonly curves: MapView | undefined;
    }
  | { readonly type: 'dome'; readonly dome: Dome }
  | { readonly type: 'map'; readonly map: ErrorMap | string }
  | { readonly type: 'mach'; readonly rows: readonly MachRow[] }
  | { readonly type: 'done' };
