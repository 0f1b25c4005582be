import type { Warning } from '@realgas/core';
import type { ConvertedPoint } from '../conversion/convert.js';
import type { UncertainValue } from '../uncertainty.js';
import type { Guarantee, GuaranteeName } from './test.js';

/** `undecided` where the test cannot tell. */
export type Outcome = 'met' | 'missed' | 'undecided';

/** One guarantee against the test. Its `uncertainty`, at 95 %, is the fit's and the instruments' together. */
export interface Verdict extends UncertainValue {
  readonly name: GuaranteeName;
  /** Absent for the whole machine. */
  readonly section: 1 | 2 | undefined;
  readonly guaranteed: number;
  /** The guarantee with its tolerance, on the side that is worse. */
  readonly limit: number;
  /** The limits on both sides; absent where there is none. */
  readonly lowest: number | undefined;
  readonly highest: number | undefined;
  /** Relative, from the guarantee. */
  readonly deviation: number;
  readonly fitUncertainty: number;
  /** Absent if none was given. */
  readonly instrumentUncertainty: number | undefined;
  readonly outcome: Outcome;
  /** Of an undecided one: why, and which point to run. */
  readonly reason: string | undefined;
  /** Whether the outcome is `met`. */
  readonly isMet: boolean;
  /** Whether a limit lies within the uncertainty. */
  readonly isWithinUncertainty: boolean;
  /** Whether the speed was trimmed to meet it, or it is a head that follows from that and has no tolerance of its own. */
  readonly isTrimmed: boolean;
}

/** kg/s */
export interface Leaks {
  /** Past the balance piston, or from the second suction to the first. */
  readonly endSeal: number;
  /** From the second discharge to the first. */
  readonly divisionWall: number;
}

/**
 * A test point at the specified conditions. With leakage, its flow is that of the suction flange and its head runs from
 * there, while `test`, `similarity` and the power are the rotor's. A second section's figures are all its rotor's.
 */
export interface AcceptancePoint extends ConvertedPoint {
  readonly label: string;
  readonly section: 1 | 2;
  /** Whether the curves are fitted to it. */
  readonly isUsed: boolean;
  /** At 95 %, from the instruments; empty if none was given. */
  readonly uncertainty: Guarantee & { readonly volumeFlow?: number };
  /** With leakage: the rotor at the specified conditions, and the leaks on test. */
  readonly rotor: Pick<ConvertedPoint, 'inlet' | 'massFlow' | 'polytropicHead' | 'polytropicEfficiency'> | undefined;
  readonly leaksOnTest: Leaks | undefined;
  /** Where both were read: the gas power on test by each, W. */
  readonly powers: { readonly byTemperature: number; readonly byTorque: number } | undefined;
}

/** A section at its guaranteed flow. */
export interface SectionReading {
  /** m3/s; of a second section, through its rotor. */
  readonly volumeFlow: number;
  readonly inlet: { readonly P: number; readonly T: number };
  readonly figures: Guarantee;
  /** That each fit used: relative, one standard deviation. */
  readonly scatter: Readonly<Record<'polytropicHead' | 'polytropicEfficiency' | 'power', number>>;
  /** What would be read at other flows, with the fit's uncertainty at 95 %. */
  readonly curve: readonly {
    readonly volumeFlow: number;
    readonly figures: Guarantee;
    readonly uncertainty: Guarantee;
  }[];
}

/** The verdict on a test. */
export interface Acceptance {
  /** `missed` if any guarantee is, and otherwise `undecided` if any is. */
  readonly outcome: Outcome;
  /** Whether the outcome is `met`. */
  readonly isAccepted: boolean;
  readonly verdicts: readonly Verdict[];
  /** rad/s: the specified speed, or the one that a variable drive is trimmed to. */
  readonly angularSpeed: number;
  /** At 95 %, of a trimmed speed. */
  readonly speedUncertainty: number | undefined;
  /** m3/s at the inlet. */
  readonly guaranteedFlow: number;
  readonly sections: readonly SectionReading[];
  /** At the guarantee, where the test has leakage. */
  readonly leaks: Leaks | undefined;
  /** W, at the guarantee: the mean of the points that count. */
  readonly mechanicalLoss: number | undefined;
  readonly points: readonly AcceptancePoint[];
  /** The labels of the points on which the verdicts rest. */
  readonly deciding: readonly string[];
  /** Whether those are within the similarity limits, and one of them within 4 % of the guaranteed flow. */
  readonly isSimilar: boolean;
  /** The limits that could not be judged, in words. */
  readonly unjudged: readonly string[];
  readonly warnings: readonly Warning[];
}
