/**
 * The inversify module of this model.
 * @module
 */
import { pluginModule } from '@realgas/core/container';
import { helmholtz } from './index.js';

/** Registers the plugin with a container. */
export const helmholtzModule: ReturnType<typeof pluginModule> = pluginModule(helmholtz);
