import * as Plot from '@observablehq/plot';
import { alongCurve, type Figures, GUARANTEES, type GuaranteeName } from '@realgas/toolkit/acceptance';
import { axis, COLOURS, type FigureSpec } from './figure.js';
import type { Scale } from './scale.js';

interface TestedPoint {
  readonly label: string;
  readonly figures: Figures;
  readonly uncertainty: Figures;
}

const [TEST, GUARANTEE] = [COLOURS[7], COLOURS[3]];
const STEPS = 40;

/** The converted points with their uncertainties, beside the guarantee and its limit. */
export function acceptanceFigures(
  points: readonly TestedPoint[],
  guaranteedFlow: number,
  guarantee: Figures,
  limits: readonly { readonly name: GuaranteeName; readonly limit: number }[],
  scale: Scale,
): FigureSpec[] {
  const flows = points.map(({ figures }) => figures.volumeFlow ?? 0);
  const [low, high] = [Math.min(...flows), Math.max(...flows)];
  const across = (flow: number) => scale.value(flow, 'volumeFlow');
  const x = ({ figures }: TestedPoint) => across(figures.volumeFlow ?? 0);
  const names = [
    'polytropicHead',
    'polytropicEfficiency',
    'P2',
    guarantee.shaftPower ? 'shaftPower' : 'power',
  ] as const;
  return names.map((name) => {
    const [label, kind] = GUARANTEES[name];
    const title = label[0].toUpperCase() + label.slice(1);
    const up = (value: number | undefined) => scale.value(value ?? Number.NaN, kind);
    const y =
      (side: number) =>
      ({ figures, uncertainty }: TestedPoint) =>
        up((figures[name] ?? Number.NaN) + side * (uncertainty[name] ?? 0));
    const curve = Array.from({ length: STEPS + 1 }, (_, i) => low + ((high - low) * i) / STEPS).map((flow) => [
      across(flow),
      up(
        alongCurve(
          points.map(({ figures }) => figures),
          name,
          flow,
        ),
      ),
    ]);
    const promised = guarantee[name];
    const limit = limits.find((one) => one.name === name && one.limit !== promised)?.limit;
    const at = (value: number | undefined) => (value === undefined ? [] : [[across(guaranteedFlow), up(value)]]);
    const marks = [
      Plot.line(curve, { stroke: TEST, strokeWidth: 1.5 }),
      Plot.ruleX(points, { x, y1: y(-1), y2: y(1), stroke: TEST, marker: 'tick' }),
      Plot.dot(points, { x, y: y(0), fill: TEST, r: 3 }),
      Plot.text(points, { x, y: y(1), text: (point) => point.label.slice(0, 12), dy: -8, fill: TEST }),
      Plot.dot(at(promised), { symbol: 'diamond', stroke: GUARANTEE, strokeWidth: 2, r: 4.5 }),
      Plot.dot(at(limit), { symbol: 'times', stroke: GUARANTEE, strokeWidth: 2, r: 4.5 }),
    ];
    const keys = [
      { label: 'test', colour: TEST },
      ...(promised ? [{ label: 'guarantee', colour: GUARANTEE, glyph: '◇' }] : []),
      ...(limit ? [{ label: 'its limit', colour: GUARANTEE, glyph: '×' }] : []),
    ];
    const options = {
      x: { ...axis(scale.label('Inlet volume flow', 'volumeFlow')), ticks: 4, inset: 14 },
      y: { ...axis(scale.symbol(kind)), ticks: 5, inset: 16 },
      marks,
    };
    return { title, caption: '', keys, options };
  });
}
