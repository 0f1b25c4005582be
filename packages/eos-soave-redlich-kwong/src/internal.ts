// What cubic plus association shares with this model. It may change in any release.
import { InteractionTable, type SoaveForm } from '@realgas/eos-peng-robinson/internal';
import { DEFAULT_KIJ } from './default-kij.js';

export const SOAVE: SoaveForm = {
  delta1: 1,
  delta2: 0,
  omegaA: 0.4274802335403414,
  omegaB: 0.08664034996495772,
  slope: (omega) => 0.48 + 1.574 * omega - 0.176 * omega * omega,
  kij: /* @__PURE__ */ new InteractionTable('DECHEMA Chemistry Data Series', DEFAULT_KIJ),
};
