/**
 * The inversify module of this model.
 * @module
 */
import { pluginModule } from '@realgas/core/container';
import { gerg2008 } from './index.js';

/** Registers the plugin with a container. */
export const gerg2008Module: ReturnType<typeof pluginModule> = pluginModule(gerg2008);
