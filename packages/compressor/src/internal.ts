// What the tables, the toolkit and the apps share with this package. It may change in any release.

export { SIMILARITY_NAMES } from './acceptance/limits.js';
export { BlendedLine } from './map/blend.js';
export { inPercent, inRpm, tidied } from './map/curve.js';
export { expectationOf } from './map/expected.js';
export { CURVES, type CurveName } from './map/line.js';
export { monotone } from './map/monotone.js';
export { checkedOrifice, TAPS } from './orifice.js';
