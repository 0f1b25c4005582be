// The phase envelope and the critical point of a mixture, by the continuation of Michelsen, Fluid Phase Equilib. 4 (1980) 1.
// Start at trace.ts, which takes steps from `continuation`, tests each for stability, and interpolates on a `segment`.

export { hottestCriticalTemperature, LiquidRegion } from './liquid-region.js';
export type { MolarCriticalPoint } from './segment.js';
export { type TracedEnvelope, type TracedPoint, traceEnvelope } from './trace.js';
export { waterDewLine, waterDewPoint } from './water-dew-line.js';
