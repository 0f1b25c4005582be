import type { Mixture } from '@realgas/core';
import { type GasKind, kindOf } from './kinds.js';

/** How far the models are from the measurements of one property of one kind of gas. */
export interface MeasuredErrors {
  readonly kind: GasKind;
  readonly property: string;
  readonly unit: '%' | 'K';
  readonly points: number;
  readonly models: Readonly<Record<string, readonly [median: number, worst: number, refused: number]>>;
}

/** The rows for this kind of gas, and for its water if it lists any. */
export function measuredErrorsOf(mixture: Mixture): MeasuredErrors[] {
  const isWet = mixture.fluids.length > 1 && mixture.fluids.some(({ id }) => id === 'water');
  const kinds = [kindOf(mixture), isWet && 'gas with water'];
  return MEASURED_ERRORS.filter(({ kind }) => kinds.includes(kind));
}

/** What `npm run accuracy -- --json` finds; the reference comparison holds these to it. */
export const MEASURED_ERRORS: readonly MeasuredErrors[] = [
  {
    kind: 'natural gas',
    property: 'density',
    unit: '%',
    points: 60,
    models: {
      'gerg-2008': [0.083, 0.96, 0],
      'multi-fluid': [0.054, 0.77, 0],
      'peng-robinson': [4.7, 10, 0],
      'lee-kesler-plocker': [0.29, 1.7, 0],
      'aga8-detail': [0.035, 0.2, 0],
      'soave-redlich-kwong': [2.1, 5.4, 0],
      bwrs: [4.1, 6.3, 0],
      aungier: [0.79, 6.5, 0],
      'redlich-kwong': [0.76, 6.1, 0],
      ideal: [13, 50, 0],
    },
  },
  {
    kind: 'methane with hydrogen',
    property: 'speed of sound',
    unit: '%',
    points: 209,
    models: {
      'gerg-2008': [0.032, 0.2, 0],
      'multi-fluid': [0.036, 0.21, 0],
      'peng-robinson': [1.2, 3.7, 0],
      'lee-kesler-plocker': [0.35, 1.4, 0],
      'aga8-detail': [0.069, 0.19, 0],
      'soave-redlich-kwong': [1.1, 4.2, 0],
      aungier: [0.27, 2.5, 0],
      'redlich-kwong': [0.31, 2.4, 0],
      ideal: [2.4, 18, 0],
    },
  },
  {
    kind: 'methane with hydrogen',
    property: 'density',
    unit: '%',
    points: 408,
    models: {
      'gerg-2008': [0.045, 0.74, 0],
      'multi-fluid': [0.053, 0.71, 0],
      'peng-robinson': [2.5, 6.5, 0],
      'lee-kesler-plocker': [0.5, 3, 0],
      'aga8-detail': [0.033, 0.72, 0],
      'soave-redlich-kwong': [0.39, 5.4, 0],
      aungier: [0.26, 6.2, 0],
      'redlich-kwong': [0.48, 6.7, 0],
      ideal: [3.3, 36, 0],
    },
  },
  {
    kind: 'methane with CO2',
    property: 'frost point',
    unit: 'K',
    points: 64,
    models: {
      'gerg-2008': [0.7, 4.1, 0],
      'multi-fluid': [0.71, 4.1, 0],
      'peng-robinson': [0.69, 3.6, 0],
      'lee-kesler-plocker': [0.68, 3.9, 0],
      'soave-redlich-kwong': [0.71, 3.6, 0],
      bwrs: [0.67, 3.9, 0],
    },
  },
  {
    kind: 'gas with water',
    property: 'water content',
    unit: '%',
    points: 341,
    models: {
      'gerg-2008': [7.2, 7700, 7],
      'multi-fluid': [5.7, 7700, 7],
      'peng-robinson': [8.4, 310, 7],
      'lee-kesler-plocker': [13, 3500, 9],
      'soave-redlich-kwong': [11, 440, 8],
      cpa: [4, 43, 7],
      bwrs: [22, 1700, 27],
    },
  },
  {
    kind: 'gas with water',
    property: 'hydrate point',
    unit: 'K',
    points: 112,
    models: {
      'gerg-2008': [0.28, 0.99, 0],
      'multi-fluid': [0.28, 1, 0],
      'peng-robinson': [0.32, 2, 0],
      'lee-kesler-plocker': [0.27, 1, 0],
      'soave-redlich-kwong': [0.26, 0.74, 0],
      bwrs: [0.25, 0.81, 0],
    },
  },
  {
    kind: 'CO2-rich',
    property: 'dew point',
    unit: 'K',
    points: 13,
    models: {
      'gerg-2008': [0.19, 0.4, 0],
      'multi-fluid': [0.16, 0.44, 0],
      'peng-robinson': [0.23, 0.45, 0],
      'lee-kesler-plocker': [0.21, 0.56, 0],
      'soave-redlich-kwong': [0.38, 0.58, 0],
      bwrs: [0.25, 0.96, 0],
    },
  },
  {
    kind: 'CO2-rich',
    property: 'density',
    unit: '%',
    points: 73,
    models: {
      'gerg-2008': [0.41, 4.8, 0],
      'multi-fluid': [0.29, 4.8, 0],
      'peng-robinson': [3.7, 10, 0],
      'lee-kesler-plocker': [0.54, 3.2, 0],
      'aga8-detail': [1.1, 14, 5],
      'soave-redlich-kwong': [1.1, 15, 0],
      bwrs: [1, 12, 0],
      aungier: [1.1, 14, 0],
      'redlich-kwong': [1.4, 14, 0],
      ideal: [37, 320, 0],
    },
  },
  {
    kind: 'CO2-rich',
    property: 'bubble pressure',
    unit: '%',
    points: 269,
    models: {
      'gerg-2008': [1.6, 110, 3],
      'multi-fluid': [1.3, 16, 1],
      'peng-robinson': [8, 45, 0],
      'lee-kesler-plocker': [16, 290, 0],
      'soave-redlich-kwong': [7.9, 42, 0],
      bwrs: [12, 52, 33],
    },
  },
  {
    kind: 'CO2 with hydrogen',
    property: 'speed of sound',
    unit: '%',
    points: 36,
    models: {
      'gerg-2008': [0.87, 6.4, 0],
      'multi-fluid': [0.64, 6.5, 0],
      'peng-robinson': [14, 15, 0],
      'lee-kesler-plocker': [6.2, 16, 0],
      'soave-redlich-kwong': [11, 13, 0],
      aungier: [18, 19, 0],
      'redlich-kwong': [19, 21, 0],
      ideal: [58, 70, 0],
    },
  },
  {
    kind: 'CO2 with hydrogen',
    property: 'density',
    unit: '%',
    points: 26,
    models: {
      'gerg-2008': [0.099, 0.72, 0],
      'multi-fluid': [0.11, 0.78, 0],
      'peng-robinson': [1, 3, 0],
      'lee-kesler-plocker': [0.52, 1.5, 0],
      'aga8-detail': [0.038, 0.71, 2],
      'soave-redlich-kwong': [0.15, 11, 0],
      aungier: [1.2, 11, 0],
      'redlich-kwong': [0.78, 12, 0],
      ideal: [15, 66, 0],
    },
  },
  {
    kind: 'CO2 with hydrogen',
    property: 'bubble pressure',
    unit: '%',
    points: 62,
    models: {
      'gerg-2008': [9.2, 160, 0],
      'multi-fluid': [10, 180, 0],
      'peng-robinson': [22, 49, 6],
      'lee-kesler-plocker': [120, 420, 5],
      'soave-redlich-kwong': [22, 52, 6],
    },
  },
];
