import { readFileSync } from 'node:fs';
import { staticHost } from '../support/host';
import { openTwilight, result } from './logs';
import { chart, expect, test } from './support';

test.use({ serviceWorkers: 'allow', viewport: { width: 1000, height: 700 } });

const STRICT =
  "default-src 'none'; script-src 'self'; style-src 'self'; img-src 'self'; font-src 'self'; connect-src 'self'; worker-src 'self'; manifest-src 'self'";

test('after one visit to a folder of a strict host, every screen works with the host gone', async ({
  page,
}) => {
  const host = await staticHost('dist/app', {
    base: '/boat/apps',
    intercept: (_, response) => void response.setHeader('Content-Security-Policy', STRICT),
  });
  await page.goto(host.url);
  await expect(page.getByText('Ready for offline use')).toBeVisible();
  // A cache that the browser has emptied is filled again, both at a start and when the menu is opened.
  const empty = () =>
    page.evaluate(async () => Promise.all((await caches.keys()).map((key) => caches.delete(key))));
  await empty();
  await page.reload();
  await expect(page.getByText('Ready for offline use')).toBeVisible();
  await empty();
  await page.getByRole('button', { name: 'Theme' }).click();
  await expect(page.getByText('being saved again')).toBeVisible();
  await expect(page.getByText('being saved again')).toBeHidden();
  host.stop();
  await page.reload();
  for (const tab of await page
    .getByRole('navigation', { name: 'Screens' })
    .getByRole('link')
    .all()) {
    await tab.click();
    await expect(tab).toHaveAttribute('aria-current', 'page');
    await expect(
      page.locator('main').locator('canvas[aria-busy="false"], table').first(),
    ).toBeVisible();
    await expect(page.getByRole('button', { name: 'Retry' })).toHaveCount(0);
  }
  await openTwilight(page, `${host.url}#/fix`);
  await page.getByRole('button', { name: 'Circles' }).click();
  await chart(page, 'Plotting sheet');
  await expect(page.getByRole('alert')).toHaveCount(0);
});

test('an update waits for the user’s word, and keeps the log and a marked time', async ({
  page,
}) => {
  let isNext = false;
  // The next build differs in its page, and so in that page's revision in the service worker.
  const changes = {
    '/index.html': (text) => text.replace('<html', '<html data-build="next"'),
    '/sw.js': (text) => text.replace(/(url:"index.html",revision:")\w+/, '$1next'),
  };
  const host = await staticHost('dist/app', {
    intercept({ url }, response) {
      if (!isNext || !changes[url]) return false;
      response.setHeader('Content-Type', url.endsWith('js') ? 'text/javascript' : 'text/html');
      return response.end(changes[url](readFileSync(`dist/app${url}`, 'utf8')));
    },
  });
  await openTwilight(page, `${host.url}#/fix`);
  await page.waitForFunction(() => navigator.serviceWorker.controller);
  await page.getByRole('button', { name: 'Mark', exact: true }).click();
  await page.keyboard.type('44');

  isNext = true;
  await page.evaluate(() => dispatchEvent(new Event('online')));
  const update = page.getByRole('button', { name: 'Update' });
  await expect(update).toBeVisible();
  await expect(page.getByLabel('Sextant reading')).toContainText('44°');
  await page.reload();
  await expect(page.locator('html')).not.toHaveAttribute('data-build');

  await update.click();
  await expect(page.locator('html')).toHaveAttribute('data-build', 'next');
  await expect(page.getByText('Marked at')).toBeVisible();
  await page.getByRole('button', { name: 'Leave' }).click();
  await expect(result(page)).toContainText('from 4 sights');
  host.stop();
});

test('a browser that is too old is told so', async ({ page }) => {
  await page.addInitScript(() => delete Array.prototype.toSorted);
  await page.goto('');
  await expect(page.getByText('This browser is too old')).toBeVisible();
});

test.describe(() => {
  test.use({ expectedErrors: /Failed to load resource/ });

  test('a page whose script is missing says so', async ({ page }) => {
    await page.route('**/assets/index-*.js', (route) => route.abort());
    await page.goto('');
    await expect(page.getByText('could not be loaded')).toBeVisible();
  });
});

test('an address that is not secure says what it lacks', async ({ page }) => {
  await page.addInitScript(() =>
    Object.defineProperty(window, 'isSecureContext', { value: false }),
  );
  await page.goto('');
  await expect(page.getByRole('alert')).toContainText('need HTTPS or localhost');
});
