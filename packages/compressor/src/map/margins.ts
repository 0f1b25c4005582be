import { RealGasError, rootOfRising, type Warning } from '@realgas/core';
import { type BlendedLine, chokeOf, ON_EDGE, surgeOf } from './blend.js';
import { inPercent, inRpm } from './curve.js';
import type { LineAt } from './read.js';

/** Whether the surge and choke flows are read at the point's speed or at its head. */
export type MarginBasis = 'speed' | 'head';

/** Where a point lies between the ends of the curves, which stand for surge and choke. */
export interface Margins {
  /** The flow over `surgeFlow`, less 1. */
  readonly surgeMargin: number;
  /** `chokeFlow` over the flow, less 1. */
  readonly chokeMargin: number;
  /** The inlet volume flow at the surge end, in m3/s. */
  readonly surgeFlow: number;
  /** The inlet volume flow at the choke end, in m3/s. */
  readonly chokeFlow: number;
  /** Whether those two flows are read at the point's speed or at its head. */
  readonly marginBasis: MarginBasis;
}

/** Of two neighbouring lines, one that spans less than this share of the other's flows is only a part of a line. */
const LEAST_LIKE_SPAN = 0.55;

/** The speed at which something that rises with it has a value. */
export function speedWhere(valueAt: (angularSpeed: number) => number, wanted: number, guess: number): number {
  let least = Infinity;
  const miss = (lnSpeed: number) => {
    const share = valueAt(Math.exp(lnSpeed)) / wanted - 1;
    if (Math.abs(share) < least) least = Math.abs(share);
    return share;
  };
  const lnSpeed = rootOfRising(miss, { guess: Math.log(guess), step: 0.05, min: -20, max: 30, tolerance: 1e-12 });
  if (lnSpeed === undefined)
    throw new RealGasError(
      'no-solution',
      `No speed of the map gives this point: a search from ${inRpm(guess)} came within ${inPercent(least)} of it.`,
    );
  return Math.exp(lnSpeed);
}

export function marginsOf(surgeFlow: number, chokeFlow: number, flow: number, marginBasis: MarginBasis): Margins {
  return { surgeMargin: flow / surgeFlow - 1, chokeMargin: chokeFlow / flow - 1, surgeFlow, chokeFlow, marginBasis };
}

export function marginsAtHead(lineAt: LineAt, angularSpeed: number, flow: number, head: number): Margins {
  const flowAtEnd = (end: number) => {
    const speed = speedWhere((at) => lineAt(at).dutyAt(end).polytropicHead, head, angularSpeed);
    return lineAt(speed).flowAt(end);
  };
  return marginsOf(flowAtEnd(0), flowAtEnd(1), flow, 'head');
}

/** Says how far a flow is beyond the ends of its line, if it is. */
export function whyOffLine({ angularSpeed, surgeFlow, chokeFlow }: BlendedLine, flow: number): string | undefined {
  const isLow = flow < surgeFlow * (1 - ON_EDGE);
  if (!isLow && flow <= chokeFlow * (1 + ON_EDGE)) return undefined;
  const [end, side] = isLow ? [surgeFlow, 'below the surge'] : [chokeFlow, 'above the choke'];
  return `The point is off the map: ${flow.toPrecision(5)} m3/s is ${inPercent(flow / end - 1)} ${side} flow at ${inRpm(angularSpeed)}, ${end.toPrecision(5)} m3/s.`;
}

/** Says how far a line is beyond the speeds of the map, if it is. */
export function whyOffSpeeds({ angularSpeed, beyondSpeeds, parts }: BlendedLine): string | undefined {
  if (Math.abs(beyondSpeeds) <= ON_EDGE) return undefined;
  const side = beyondSpeeds > 0 ? 'above the highest' : 'below the lowest';
  return `The speed is off the map: ${inRpm(angularSpeed)} is ${inPercent(beyondSpeeds)} ${side} line, ${inRpm(parts[0].line.angularSpeed)}`;
}

/** What is in doubt about the line at a speed. */
export function lineWarnings(blended: BlendedLine): Warning[] {
  const why = whyOffSpeeds(blended);
  if (why) return [{ code: 'off-map', message: `${why}, which is moved there by the fan laws.` }];
  const { parts } = blended;
  const spans = parts.map(({ line }) => 1 - surgeOf(line) / chokeOf(line));
  if (new Set(parts.map(({ line }) => `${line.rLine?.[0]} ${line.rLine?.at(-1)}`)).size > 1) {
    const message = `The lines beside ${inRpm(blended.angularSpeed)} end at different R-lines, so the line between them is cut short, and its margins too.`;
    return [{ code: 'incomplete', message }];
  }
  // The lines of an ordered map do narrow as they near choke.
  if (parts.some(({ line }) => line.isOrdered) || Math.min(...spans) > LEAST_LIKE_SPAN * Math.max(...spans)) return [];
  const speeds = parts.map(({ line }) => inRpm(line.angularSpeed));
  const message = `The lines at ${speeds.join(' and ')} span ${spans.map(inPercent).join(' and ')} of their choke flows. One looks incomplete, so the line between them and its margins are uncertain.`;
  return [{ code: 'incomplete', message }];
}
