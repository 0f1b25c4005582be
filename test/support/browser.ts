import { existsSync, readFileSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { chromium } from 'playwright-core';
import { afterAll, beforeAll, expect } from 'vitest';

const candidates = process.env.PATH.split(delimiter).flatMap((folder) =>
  ['chromium', 'chromium-browser', 'google-chrome'].map((name) => join(folder, name)),
);
const executablePath = process.env.CHROMIUM ?? candidates.find(existsSync);
export const hasBrowser = executablePath !== undefined;
if (!hasBrowser)
  process.stderr.write('Skipping the tests of pages: no Chromium on the PATH. Install it, or set CHROMIUM.\n');

/** Starts Chromium for a group of tests, which fails if a page has an error or logs anything. It returns how to open one. */
export function withBrowser() {
  let browser = null;
  const problems = [];
  beforeAll(async () => {
    browser = await chromium.launch({
      executablePath,
      args: ['--disable-background-networking', '--disable-component-update', '--disable-sync'],
    });
  });
  afterAll(async () => {
    await browser.close();
    expect(problems).toEqual([]);
  });
  return async (url, options = {}) => {
    const page = await browser.newPage({ viewport: { width: 1366, height: 768 }, ...options });
    page.on('pageerror', (error) => problems.push(error.message));
    page.on('console', (message) => problems.push(message.text()));
    await page.goto(url);
    return page;
  };
}

/** The bytes of the file that a button saves. */
export async function savedBytes(page, name) {
  const [download] = await Promise.all([page.waitForEvent('download'), page.getByRole('button', { name }).click()]);
  return readFileSync(await download.path());
}

export const saved = async (page, name) => String(await savedBytes(page, name));
