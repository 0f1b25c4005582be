/**
 * The published reference equations of pure fluids.
 * @module
 */
export { helmholtz } from './all.js';
export * from './data/index.js';
export { helmholtzPlugin } from './plugin.js';
export type { ReferenceEquation, Rows } from './reference-equation.js';
