import type { EosPlugin } from '@realgas/core';
import * as equations from './data/index.js';
import { helmholtzPlugin } from './plugin.js';

/** The reference equations of all 126 fluids. */
export const helmholtz: EosPlugin = /* @__PURE__ */ helmholtzPlugin(/* @__PURE__ */ Object.values(equations));
