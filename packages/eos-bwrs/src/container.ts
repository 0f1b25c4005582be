/**
 * The inversify module of this model.
 * @module
 */
import { pluginModule } from '@realgas/core/container';
import { bwrs } from './index.js';

/** Registers the plugin with a container. */
export const bwrsModule: ReturnType<typeof pluginModule> = pluginModule(bwrs);
