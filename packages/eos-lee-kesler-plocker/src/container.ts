/**
 * The inversify module of this model.
 * @module
 */
import { pluginModule } from '@realgas/core/container';
import { leeKeslerPlocker } from './index.js';

/** Registers the plugin with a container. */
export const leeKeslerPlockerModule: ReturnType<typeof pluginModule> = pluginModule(leeKeslerPlocker);
