import { spawnSync } from 'node:child_process';

/**
 * The first Python 3.10 or later that has these modules; undefined if there is none.
 * @param {string[]} modules
 */
export function findPython(...modules) {
  const probe = `import sys, ${modules.join(', ')}; sys.exit(sys.version_info < (3, 10))`;
  return ['python3', '/usr/bin/python3', 'python'].find((name) => spawnSync(name, ['-c', probe]).status === 0);
}
