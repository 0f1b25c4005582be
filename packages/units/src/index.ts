/**
 * Units of measure, in their usual spellings.
 * @module
 */
export { displayUnits, type UnitPreferences } from './display.js';
export type { Kind } from './table.js';
export { findUnit, fromSI, parseQuantity, type Unit, type UnitOptions, unitOf } from './units.js';
