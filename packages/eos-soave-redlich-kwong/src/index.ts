/**
 * The equation of Soave, Chem. Eng. Sci. 27 (1972) 1197.
 * @module
 */
import { type EosPlugin, frozen } from '@realgas/core';
import type { CubicOptions } from '@realgas/eos-peng-robinson';
import { soavePlugin } from '@realgas/eos-peng-robinson/internal';
import { SOAVE } from './internal.js';

/** With Soave's own m, and no special rule for hydrogen. */
export const soaveRedlichKwong: EosPlugin<CubicOptions> = /* @__PURE__ */ frozen(
  /* @__PURE__ */ soavePlugin(SOAVE, {
    id: 'soave-redlich-kwong',
    name: 'Soave-Redlich-Kwong',
    description: 'Cubic with interaction parameters, as process simulators have it',
    isReplaceable: true,
  }),
);
