import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';

const NAMES = ['chromium', 'chromium-browser', 'google-chrome', 'google-chrome-stable', 'chrome'];

/** Playwright's launch options for `CHROME_PATH`, then a browser on `PATH`, `preferred` first, then one from npm. */
export async function findChromium(...preferred) {
  const folders = (process.env.PATH ?? '').split(delimiter);
  const onPath = [...preferred, ...NAMES]
    .flatMap((name) => folders.map((folder) => join(folder, name)))
    .find(existsSync);
  const executablePath = process.env.CHROME_PATH || onPath;
  if (executablePath) return { executablePath };
  if (process.platform !== 'linux') return { channel: 'chrome' };
  const { default: chromium } = await import('@sparticuz/chromium');
  return { executablePath: await chromium.executablePath() };
}
