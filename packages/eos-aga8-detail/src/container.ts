/**
 * The inversify module of this model.
 * @module
 */
import { pluginModule } from '@realgas/core/container';
import { aga8Detail } from './index.js';

/** Registers the plugin with a container. */
export const aga8DetailModule: ReturnType<typeof pluginModule> = pluginModule(aga8Detail);
