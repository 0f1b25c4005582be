/**
 * The inversify module of this model.
 * @module
 */
import { pluginModule } from '@realgas/core/container';
import { pseudoPerfect } from './index.js';

/** Registers the plugin with a container. */
export const pseudoPerfectModule: ReturnType<typeof pluginModule> = pluginModule(pseudoPerfect);
