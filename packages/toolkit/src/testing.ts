/**
 * The conformance kit for the authors of plugins.
 * @module realgas/testing
 */
export * from '@realgas/core/testing';
