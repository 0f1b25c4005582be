/**
 * The inversify module of this model.
 * @module
 */
import { pluginModule } from '@realgas/core/container';
import { cpa } from './index.js';

/** Registers the plugin with a container. */
export const cpaModule: ReturnType<typeof pluginModule> = pluginModule(cpa);
