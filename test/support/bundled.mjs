// The tests of the command and the page run dist/, so it is brought up to date before each run.
import { ensureBundle } from '../../scripts/bundle.mjs';

export default async function setup(project) {
  await ensureBundle();
  project.onTestsRerun(ensureBundle);
}
