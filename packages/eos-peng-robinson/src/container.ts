/**
 * The inversify module of this model.
 * @module
 */
import { pluginModule } from '@realgas/core/container';
import { pengRobinson } from './index.js';

/** Registers the plugin with a container. */
export const pengRobinsonModule: ReturnType<typeof pluginModule> = pluginModule(pengRobinson);
