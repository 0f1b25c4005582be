/**
 * The inversify module of this model.
 * @module
 */
import { pluginModule } from '@realgas/core/container';
import { multiFluid } from './index.js';

/** Registers the plugin with a container. */
export const multiFluidModule: ReturnType<typeof pluginModule> = pluginModule(multiFluid);
