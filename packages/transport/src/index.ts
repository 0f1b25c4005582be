/**
 * Viscosity and thermal conductivity.
 * @module
 */
export type { TransportMethod } from './methods.js';
export { type Transport, type TransportOptions, transport } from './transport.js';
