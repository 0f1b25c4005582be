/**
 * The inversify module of this model.
 * @module
 */
import { pluginModule } from '@realgas/core/container';
import { ideal } from './index.js';

/** Registers the plugin with a container. */
export const idealModule: ReturnType<typeof pluginModule> = pluginModule(ideal);
