// A shop test as the contract and the test bed describe it.
import type { EosPlugin, FlowRate, Gas, StateSpec } from '@realgas/core';
import type { Impeller } from '../conversion/point.js';
import type { ConversionOptions } from '../conversion/scaling.js';
import type { OrificeReading } from '../orifice.js';

/** What may be guaranteed: its name in words, and whether more (1) or less (-1) is better. */
export const GUARANTEES = {
  polytropicHead: ['polytropic head', 1],
  isentropicHead: ['isentropic head', 1],
  P2: ['discharge pressure', 1],
  polytropicEfficiency: ['polytropic efficiency', 1],
  isentropicEfficiency: ['isentropic efficiency', 1],
  power: ['gas power', -1],
  shaftPower: ['shaft power', -1],
} as const;

/** A figure that may be guaranteed. */
export type GuaranteeName = keyof typeof GUARANTEES;

/** Heads in J/kg, P2 in Pa absolute, powers in W, and efficiencies as fractions. */
export type Guarantee = Readonly<Partial<Record<GuaranteeName, number>>>;

/** The share of its guarantee by which a figure may be worse; or how far it may be below and above it. */
export type Tolerance =
  | number
  | {
      readonly below?: number;
      readonly above?: number;
      /** Whether these are in the figure's own unit, as are points of efficiency, and no shares. */
      readonly isAbsolute?: boolean;
    };

/** What is read at a test point, in SI. Pressures are absolute, and leaks in kg/s. */
export interface TestReadings {
  readonly P1: number;
  readonly T1: number;
  readonly P2: number;
  /** A `torque` may stand for it. */
  readonly T2?: number;
  /** rad/s */
  readonly speed: number;
  /** At the suction flange: kg/s, unless the point has a `flowRate`. */
  readonly flow?: number;
  /** Across the orifice, in place of `flow`. */
  readonly dP?: number;
  /** At the orifice; those of the inlet by default. */
  readonly orificeP?: number;
  readonly orificeT?: number;
  /** Needed where the test has a `casing`. */
  readonly casingT?: number;
  readonly ambientT?: number;
  /** Of bearings and seals, W. */
  readonly mechanicalLoss?: number;
  /** At the coupling, N m. */
  readonly torque?: number;
  /** What the balance line carries: the leak past the balance piston or end seal, with half the inward seal gas. */
  readonly balanceLineFlow?: number;
  /** The supply to both ends, and its temperature; that of the inlet by default. */
  readonly sealGasFlow?: number;
  readonly sealGasT?: number;
  /** Of the first of two sections: its discharge flow, which tells the leak through the division wall. */
  readonly dischargeMassFlow?: number;
  /** Of the first of two sections: the states upstream of the two seals. */
  readonly endSealP?: number;
  readonly endSealT?: number;
  readonly divisionWallP?: number;
  readonly divisionWallT?: number;
}

export type ReadingName = keyof TestReadings;

export const READINGS: readonly ReadingName[] = [
  ...(['P1', 'T1', 'P2', 'T2', 'speed', 'flow', 'dP', 'orificeP', 'orificeT', 'casingT', 'ambientT'] as const),
  ...(['mechanicalLoss', 'torque', 'balanceLineFlow', 'sealGasFlow', 'sealGasT', 'dischargeMassFlow'] as const),
  ...(['endSealP', 'endSealT', 'divisionWallP', 'divisionWallT'] as const),
];

/** One row of a test sheet. */
export interface TestPoint {
  /** Its number by default. */
  readonly label?: string;
  /** The gas on test. For a humid one, see `humidify`. */
  readonly gas: Gas;
  /** 2 for the second section of a back-to-back machine. */
  readonly section?: 1 | 2;
  readonly values: TestReadings;
  /** For a `flow` that is not by mass, such as `(volumeFlow) => ({ volumeFlow })`. */
  flowRate?(flow: number): FlowRate;
}

/** An instrument's uncertainty at 95 %: a share of its reading and an amount in SI, which add in quadrature. */
export interface InstrumentUncertainty {
  readonly relative?: number;
  readonly absolute?: number;
}

/** The hardware of one section on test. */
export interface TestedSection {
  readonly impeller?: Impeller;
  /** The plate whose `dP` stands for the flow. */
  readonly orifice?: Omit<OrificeReading, 'differentialPressure'>;
  /** For its heat loss: m2, and W/(m2 K). */
  readonly casing?: { readonly area: number; readonly coefficient?: number };
}

/** What {@link evaluateAcceptance} judges, in SI. */
export interface AcceptanceTest extends TestedSection {
  readonly specified: {
    readonly gas: Gas;
    readonly inlet: StateSpec;
    /** rad/s */
    readonly angularSpeed: number;
    readonly flow: FlowRate;
    /** rad/s: what a variable drive may be trimmed to. */
    readonly highestSpeed?: number;
  };
  /** Of the whole machine. */
  readonly guarantee: Guarantee;
  /** 0 by default, but for the limits that a `drive` brings. */
  readonly tolerance?: Readonly<Partial<Record<GuaranteeName, Tolerance>>>;
  /**
   * `variable`: the speed is trimmed to the guaranteed pressure, and the power may be 4 % over. `fixed`: pressure and head
   * may be 5 % over, and the power 7 %. With neither, the machine is judged at the specified speed.
   */
  readonly drive?: 'variable' | 'fixed';
  readonly options?: ConversionOptions;
  /** An instrument errs alike at every point. `gas` is that of each mole fraction of the test gas. */
  readonly uncertainty?: Readonly<Partial<Record<ReadingName | 'gas', InstrumentUncertainty>>>;
  /** From point to point: relative, one standard deviation; 0.0035 by default. */
  readonly scatter?: number;
  /** Which counts where a point has both T2 and a torque; `temperature` by default. */
  readonly powerFrom?: 'temperature' | 'torque';
  /** The share of the seal gas that flows into the machine; 0.95 by default. */
  readonly sealGasInward?: number;
  /** Makes it a back-to-back machine. The second section's specified inlet is in K, and the loss before it in Pa. */
  readonly secondSection?: TestedSection & { readonly inletT: number; readonly pressureDrop?: number };
  /** Of a back-to-back machine: those of its first and second section. */
  readonly sectionGuarantees?: readonly Guarantee[];
  /** Other models to work it out by, for the verdicts' `modelSpread`. */
  readonly models?: readonly EosPlugin[];
}

/** A point that has been checked, with a label of its own. */
export type SheetPoint = TestPoint & Required<Pick<TestPoint, 'label' | 'section'>>;

export const sectionsOf = (test: AcceptanceTest): TestedSection[] =>
  test.secondSection ? [test, test.secondSection] : [test];
