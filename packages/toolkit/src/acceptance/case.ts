import type { ConversionOptions, Impeller, OrificeReading } from '@realgas/compressor';
import type { FlowRate, Gas } from '@realgas/core';
import type { Kind } from '@realgas/units';

/** What may be guaranteed: its name in words, its kind of unit, and whether more (1) or less (-1) is better. */
export const GUARANTEES = {
  polytropicHead: ['polytropic head', 'head', 1],
  P2: ['discharge pressure', 'pressure', 1],
  polytropicEfficiency: ['polytropic efficiency', 'fraction', 1],
  power: ['gas power', 'power', -1],
  shaftPower: ['shaft power', 'power', -1],
} as const satisfies Record<string, readonly [string, Kind, number]>;

export type GuaranteeName = keyof typeof GUARANTEES;

/** The readings that may have an uncertainty, with the kind of an absolute one. */
export const READINGS = {
  P1: 'pressureDifference',
  T1: 'temperatureDifference',
  P2: 'pressureDifference',
  T2: 'temperatureDifference',
  speed: 'angularSpeed',
  flow: undefined,
  dP: 'pressureDifference',
  orificeP: 'pressureDifference',
  orificeT: 'temperatureDifference',
  casingT: 'temperatureDifference',
  ambientT: 'temperatureDifference',
  mechanicalLoss: 'power',
} as const;

export type ReadingName = keyof typeof READINGS;

/** The relative and absolute parts of an uncertainty at 95 %. */
export interface Band {
  readonly relative?: number;
  readonly absolute?: number;
}

/** A test as its case file describes it, in SI. */
export interface AcceptanceCase {
  readonly impeller: Impeller;
  readonly options: ConversionOptions;
  readonly specified: {
    readonly gas: Gas;
    readonly inlet: { readonly P: number; readonly T: number };
    readonly angularSpeed: number;
    readonly flow: FlowRate;
  };
  readonly guarantee: Readonly<Partial<Record<GuaranteeName, number>>>;
  /** The share by which each may be worse. */
  readonly tolerance: Readonly<Partial<Record<GuaranteeName, number>>>;
  readonly orifice: Omit<OrificeReading, 'differentialPressure'> | undefined;
  readonly casing: { readonly area: number; readonly coefficient?: number } | undefined;
  /** `gas` is that of each mole fraction of the test gas. */
  readonly uncertainty: Readonly<Partial<Record<ReadingName | 'gas', Band>>>;
}

export interface TestReadings {
  readonly label: string;
  readonly gas: Gas;
  readonly values: Readonly<Partial<Record<ReadingName, number>>>;
  /** Turns the value of `flow` into a flow. */
  flowRate(value: number): FlowRate;
}
