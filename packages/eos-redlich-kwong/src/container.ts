/**
 * The inversify module of this model.
 * @module
 */
import { pluginModule } from '@realgas/core/container';
import { redlichKwong } from './index.js';

/** Registers the plugin with a container. */
export const redlichKwongModule: ReturnType<typeof pluginModule> = pluginModule(redlichKwong);
