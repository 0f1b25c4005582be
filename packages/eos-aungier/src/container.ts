/**
 * The inversify module of this model.
 * @module
 */
import { pluginModule } from '@realgas/core/container';
import { aungier } from './index.js';

/** Registers the plugin with a container. */
export const aungierModule: ReturnType<typeof pluginModule> = pluginModule(aungier);
