/**
 * The inversify module of this model.
 * @module
 */
import { pluginModule } from '@realgas/core/container';
import { soaveRedlichKwong } from './index.js';

/** Registers the plugin with a container. */
export const soaveRedlichKwongModule: ReturnType<typeof pluginModule> = pluginModule(soaveRedlichKwong);
