import { defineConfig } from '@playwright/test';
import { findChromium } from './test/support/chromium';

// A full Chromium loads two pages of its own for each test's window, which slows every test.
// This switch replaces Playwright's, so the rest of the list repeats what matters of that one.
// prettier-ignore
const UNWANTED = [
  'WebUIOmniboxPopup', 'WebUIOmniboxAimPopup', 'WebUIOmniboxFullPopup', 'PreloadTopChromeWebUI',
  'AimEnabled', 'AvoidUnnecessaryBeforeUnloadCheckSync', 'DestroyProfileOnBrowserClose', 'HttpsUpgrades',
  'HttpsFirstBalancedModeAutoEnable', 'LensOverlay', 'MediaRouter', 'NetworkTimeServiceQuerying',
  'OptimizationHints', 'PaintHolding', 'PreconnectToSearch',
];

// The same engine without a browser's windows, which each test would otherwise pay for.
const browser = await findChromium('chromium-headless-shell');

export default defineConfig({
  testDir: 'test/browser',
  fullyParallel: true,
  workers: 2,
  timeout: 90_000,
  expect: { timeout: 20_000 },
  reporter: 'dot',
  use: {
    launchOptions: { ...browser, args: [`--disable-features=${UNWANTED}`] },
    viewport: { width: 1440, height: 900 },
    colorScheme: 'dark',
    timezoneId: 'Europe/Berlin',
    // Only the offline tests pay for installing the whole app.
    serviceWorkers: 'block',
  },
  webServer: {
    command: 'node bin/almucantar.js serve --port 0',
    wait: { stdout: /(?<PLAYWRIGHT_TEST_BASE_URL>http:\/\/\S+)/ },
  },
});
