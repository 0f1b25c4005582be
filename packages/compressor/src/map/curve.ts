import { check, type Warning } from '@realgas/core';

/** Relative. Flows this near are one point. */
const SAME_FLOW = 1e-9;
/** Relative. Repeated points that differ by more than a digitiser's error deserve a word. */
const SAME_VALUE = 0.005;

/** Columns of values by rising flow, each flow once. Repeated points are averaged, and `warnings` hears if they differ. */
export function sortedByFlow(
  name: string,
  flows: readonly number[],
  columns: readonly (readonly number[])[],
  warnings: Warning[],
): { flows: number[]; columns: number[][] } {
  const groups: number[][] = [];
  for (const i of flows.map((_, i) => i).sort((a, b) => flows[a] - flows[b])) {
    const last = groups.at(-1);
    if (last && flows[i] - flows[last[0]] <= SAME_FLOW * flows[i]) last.push(i);
    else groups.push([i]);
  }
  if (groups.length < 2) throw check.invalid(`${name} needs points at two flows or more; it has ${groups.length}.`);
  const differs = (group: number[]) =>
    columns.some((values) => group.some((i) => Math.abs(values[i] / values[group[0]] - 1) > SAME_VALUE));
  const conflicts = groups.filter(differs).length;
  if (conflicts > 0)
    warnings.push({
      code: 'assumed',
      message: `${name} has different values at one flow${conflicts > 1 ? `, ${conflicts} times` : ''}; their mean is taken.`,
    });
  return {
    flows: groups.map(([i]) => flows[i]),
    columns: columns.map((values) =>
      groups.map((group) => group.reduce((sum, i) => sum + values[i], 0) / group.length),
    ),
  };
}

/** Relative. A line ends vertically where its head or pressure falls this much, this near to its highest flow. */
export const VERTICAL_END = { flow: 0.005, fall: 0.05 };

/** An end whose flow still rises can be read by flow, as the steep end of a centrifugal line is, unless it is this steep. */
const TOO_STEEP = { flow: 0.002, fall: 0.1 };

/** The indices of the points from surge to choke, if the line ends vertically. */
export function orderToChoke(flows: readonly number[], rises: readonly number[]): number[] | undefined {
  const highest = flows.reduce((a, b) => Math.max(a, b));
  const endWithin = ({ flow, fall }: typeof VERTICAL_END) => {
    const end = [...flows.keys()].filter((i) => flows[i] >= (1 - flow) * highest).sort((a, b) => rises[b] - rises[a]);
    return rises[end[end.length - 1]] < (1 - fall) * rises[end[0]] ? end : undefined;
  };
  const end = endWithin(VERTICAL_END);
  if (!end || end.length === flows.length) return undefined;
  const stillRises = end.every((i, k) => k === 0 || flows[i] > flows[end[k - 1]] || rises[i] === rises[end[k - 1]]);
  if (stillRises && !endWithin(TOO_STEEP)) return undefined;
  return [...[...flows.keys()].filter((i) => !end.includes(i)).sort((a, b) => flows[a] - flows[b]), ...end];
}

/** A speed as engineers quote it. */
export const inRpm = (angularSpeed: number) => `${Number(((angularSpeed * 30) / Math.PI).toPrecision(5))} rpm`;

export const inPercent = (fraction: number) => `${Number((100 * Math.abs(fraction)).toPrecision(3))} %`;
