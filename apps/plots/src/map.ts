import * as Plot from '@observablehq/plot';
import { BlendedLine, inRpm } from '@realgas/compressor/internal';
import type { Kind, SpeedLine } from '@realgas/toolkit';
import { axis, COLOURS, type FigureSpec, GREY } from './figure.js';
import type { Scale } from './scale.js';

export interface MarkedPoint {
  readonly angularSpeed: number;
  readonly volumeFlow: number;
  readonly polytropicHead: number;
  readonly polytropicEfficiency: number;
}

type Sample = Omit<MarkedPoint, 'angularSpeed'>;

const STEPS = 40;
const POINT = COLOURS[3];
const LINE_COLOURS = [7, 5, 2, 4, 1, 6, 0, 8].map((i) => COLOURS[i]);
const CURVES: readonly (readonly [name: 'polytropicHead' | 'polytropicEfficiency', label: string, kind: Kind])[] = [
  ['polytropicHead', 'Polytropic head', 'head'],
  ['polytropicEfficiency', 'Polytropic efficiency', 'fraction'],
];

function samplesAt(lines: readonly SpeedLine[], angularSpeed: number): Sample[] {
  const line = new BlendedLine(lines, angularSpeed);
  return Array.from({ length: STEPS + 1 }, (_, i) => ({
    volumeFlow: line.flowAt(i / STEPS),
    ...line.dutyAt(i / STEPS),
  }));
}

/** The head and the efficiency of a map, with an operating point and the line through it if there is one. */
export function mapFigures(
  lines: readonly SpeedLine[],
  caption: string,
  point: MarkedPoint | undefined,
  scale: Scale,
): FigureSpec[] {
  const drawn = lines.map(({ angularSpeed }, i) => ({
    label: inRpm(angularSpeed),
    colour: LINE_COLOURS[i % LINE_COLOURS.length],
    samples: samplesAt(lines, angularSpeed),
  }));
  return CURVES.map(([name, title, kind], k) => {
    const place = {
      x: (at: Sample) => scale.value(at.volumeFlow, 'volumeFlow'),
      y: (at: Sample) => scale.value(at[name], kind),
    };
    const edges =
      k === 0 && lines.length > 1
        ? [
            { label: 'surge', dash: '7,3', end: 0 },
            { label: 'choke', dash: '2,3', end: STEPS },
          ]
        : [];
    const marks = [
      ...edges.map(({ dash, end }) =>
        Plot.line(
          drawn.map(({ samples }) => samples[end]),
          { ...place, stroke: GREY, strokeDasharray: dash, strokeWidth: 2 },
        ),
      ),
      ...drawn.map(({ samples, colour }) => Plot.line(samples, { ...place, stroke: colour, strokeWidth: 2 })),
      point &&
        Plot.line(samplesAt(lines, point.angularSpeed), {
          ...place,
          stroke: POINT,
          strokeDasharray: '4,3',
          strokeWidth: 1.5,
        }),
      point && Plot.dot([point], { ...place, fill: POINT, stroke: 'white', r: 6, ariaLabel: () => 'operating point' }),
    ];
    return {
      title,
      caption: k === 0 ? caption : '',
      keys: [
        ...drawn.map(({ label, colour }) => ({ label, colour })),
        ...edges.map(({ label, dash }) => ({ label, dash, colour: GREY })),
        ...(point ? [{ label: `the point, at ${inRpm(point.angularSpeed)}`, colour: POINT, dash: '4,3' }] : []),
      ],
      options: {
        x: { ...axis(scale.label('Inlet volume flow', 'volumeFlow')), ticks: 5, inset: 10 },
        y: { ...axis(scale.label(title, kind)), inset: 10 },
        marks,
      },
    };
  });
}
