// What every screen must meet.
import { expectAccessible } from './accessible';
import { expect, PHONE, test } from './support';

const VIEW = 'lat=24.31&lon=-38.62&time=2025-12-02T20:00:00Z&body=Deneb';

test.use({ ...PHONE, viewport: { width: 360, height: 740 } });

/** The most green or blue in any pixel of a PNG. */
const otherLight = (page, png) =>
  page.evaluate(async (base64) => {
    const image = await createImageBitmap(
      new Blob([Uint8Array.from(atob(base64), (letter) => letter.charCodeAt(0))]),
    );
    const context = new OffscreenCanvas(image.width, image.height).getContext('2d');
    context.drawImage(image, 0, 0);
    const { data } = context.getImageData(0, 0, image.width, image.height);
    return data.reduce(
      (most, value, i) => (i % 4 === 1 || i % 4 === 2 ? Math.max(most, value) : most),
      0,
    );
  }, png.toString('base64'));

const chooseTheme = (page, name) =>
  page.addInitScript(
    (value) => localStorage.setItem('almucantar.theme', JSON.stringify({ version: 1, value })),
    name,
  );

for (const theme of ['dark', 'paper', 'red']) {
  test(`in the ${theme} theme, every screen fits a 360 px phone, and axe finds nothing serious`, async ({
    page,
  }) => {
    await chooseTheme(page, theme);
    await page.goto(`#/fix?${VIEW}`);
    await page.getByRole('button', { name: /^A round with a blunder/ }).click();
    await page.getByRole('button', { name: /^5 Altair/ }).click();
    const tabs = page.getByRole('navigation', { name: 'Screens' }).getByRole('link');
    await expect(tabs).toHaveCount(7);

    for (const index of [4, 0, 1, 2, 3, 5, 6]) {
      const [tab, main] = [tabs.nth(index), page.getByRole('main')];
      const screen = await tab.innerText();
      await tab.click();
      await expect(page).toHaveTitle(`${screen} · Almucantar`);
      await expect(main.locator('canvas[aria-busy="false"], table').first()).toBeVisible();
      await expect(page.locator('[aria-busy="true"]')).toHaveCount(0);

      expect(
        await main.evaluate((box) => Math.max(box.scrollWidth, document.body.scrollWidth)),
        screen,
      ).toBeLessThanOrEqual(360);
      // Only contrast differs between the themes.
      await expectAccessible(page, theme === 'dark' ? {} : { rules: ['color-contrast'] });
      if (theme === 'red') expect(await otherLight(page, await page.screenshot()), screen).toBe(0);
    }
  });
}

test('the red theme shows no other light while the app is still loading', async ({ page }) => {
  await page.emulateMedia({ colorScheme: 'light' });
  await chooseTheme(page, 'red');
  await page.route('**/assets/*.{js,css}', (route) =>
    route.fulfill({
      contentType: route.request().url().endsWith('css') ? 'text/css' : 'text/javascript',
      body: '',
    }),
  );
  await page.goto('');
  expect(await otherLight(page, await page.screenshot())).toBe(0);
});

test('until a theme is picked the system’s is used, and a pick is remembered', async ({ page }) => {
  await page.emulateMedia({ colorScheme: 'light' });
  await page.goto('');
  await expect(page.locator('html')).toHaveAttribute('data-theme', 'paper');
  await page.getByRole('button', { name: 'Theme' }).click();
  await page.getByRole('button', { name: 'Red', exact: true }).click();
  await page.reload();
  await expect(page.locator('html')).toHaveAttribute('data-theme', 'red');
});
