import { chart, enter, expect, test } from './support';

const place = (page) => page.getByLabel('Place', { exact: true });
const time = (page) => page.getByLabel('Time', { exact: true });

test('time follows the place and not the browser, and links carry both between screens', async ({
  page,
}) => {
  await page.goto('#/sky?lat=52.5&lon=13.4&time=2024-01-15T10:00:00Z');
  await enter(place(page), '33 52S 151 12E');
  await expect(time(page)).toHaveValue('2024-01-15 21:00:00');
  await enter(place(page), '10N 150W');
  await enter(time(page), '19:30');
  await expect(time(page)).toHaveAccessibleDescription('Paused · UTC−10 · 16/05:30Z');
  await page.getByRole('link', { name: 'Atlas' }).click();
  await expect(page).toHaveURL(/#\/atlas\?lat=10&lon=-150&time=2024-01-16T05:30:00Z$/);
  await page.reload();
  await expect(await chart(page, 'All sky')).toHaveAccessibleName(
    /10°00.0′N 150°00.0′W, 2024-01-16 05:30:00 UTC/,
  );
});

test('bad text is kept with its cause, and a bad link is reported', async ({ page }) => {
  await page.goto('#/sky?lat=40&lon=0&time=2024-02-30&body=Vaga');
  await expect(page.getByRole('alert').filter({ hasText: '"time"' })).toContainText(
    'not a day of the calendar',
  );
  await expect(page.getByRole('alert').filter({ hasText: '"body"' })).toContainText(
    'nearest name is Vega',
  );
  await enter(place(page), '47 72N 10W');
  await expect(page.getByRole('alert').filter({ hasText: '72 minutes' })).toBeVisible();
  await expect(place(page)).toHaveValue('47 72N 10W');
  await page.goto('#/sky?lat=12');
  await expect(page.getByRole('alert').filter({ hasText: 'has no "lon"' })).toBeVisible();
});

test('the strip is dragged, stepped and played, and the sky does not jump when the clocks do', async ({
  page,
}) => {
  await page.goto('#/sky?lat=52.5&lon=13.4&time=2024-10-27T00:55:00Z');
  await expect(time(page)).toHaveValue('2024-10-27 02:55:00');
  await page.getByRole('button', { name: 'Forward 10 minutes' }).click();
  await expect(time(page)).toHaveValue('2024-10-27 02:05:00');
  await expect(await chart(page, 'Local sky')).toHaveAccessibleName(/01:05:00 UTC/);

  await page.getByRole('slider', { name: 'Hour of the day' }).click();
  await expect(time(page)).toHaveValue(/2024-10-27 11:(29|30|31):00/);
  await page.getByLabel('Step').selectOption('1 century');
  await page.getByRole('button', { name: /^Reverse/ }).click();
  await expect(time(page)).toHaveValue(/^(0|1|−)\d+-10-27/);
  await page.getByRole('button', { name: 'Pause' }).click();
  await enter(time(page), '50');
  await expect(time(page)).toHaveValue(/^0050-10-27/);
});

test('the device gives the place on request, and the next visit opens there', async ({
  page,
  context,
}) => {
  await context.grantPermissions(['geolocation']);
  await context.setGeolocation({ latitude: -17.5, longitude: -149.5 });
  await page.goto('');
  await page.getByRole('button', { name: 'Locate me' }).click();
  await expect(place(page)).toHaveValue('17°30.0′S 149°30.0′W');
  const next = await context.newPage();
  await next.goto('');
  await expect(place(next)).toHaveValue('17°30.0′S 149°30.0′W');
});

test('a worker that dies is replaced, with the view intact', async ({ page }) => {
  await page.goto('#/sky?lat=40&lon=0&time=2024-01-15T20:00:00Z&body=Sirius');
  await chart(page, 'Local sky');
  const worker = page.workers().find((each) => each.url().includes('sky.worker'));
  await Promise.all([worker.waitForEvent('close'), worker.evaluate(() => void setTimeout(close))]);
  await enter(place(page), '40S 0E');
  await chart(page, 'Local sky, 40°00.0′S');
  await expect(page.getByRole('region', { name: 'Selected body' })).toContainText(
    /Sirius.*Hc\s*43°/s,
  );
});

test.describe('a data file that is', () => {
  test.use({ expectedErrors: /404/ });

  for (const [fault, response, message] of [
    ['missing', { status: 404 }, 'sketch.json could not be loaded'],
    ['damaged', { body: '{"version":1}' }, 'ephemeris.json is damaged'],
  ]) {
    test(`${fault} gives a message and a retry`, async ({ page, context }) => {
      await context.route(`**/${message.split(' ')[0]}`, (route) => route.fulfill(response));
      await page.goto('');
      await expect(page.getByText(message).first()).toBeVisible();
      await context.unrouteAll();
      await page.getByRole('button', { name: 'Retry' }).first().click();
      await chart(page, 'Local sky');
      await expect(page.getByRole('columnheader', { name: 'GHA' })).toBeVisible();
      await expect(page.getByText(message)).toHaveCount(0);
    });
  }
});

test('it warns when the leap-second table and the magnetic model have run out', async ({
  page,
}) => {
  await page.clock.setFixedTime(new Date('2031-01-01'));
  await page.goto('');
  await expect(page.getByText(/leap-second table ran out/)).toBeVisible();
  await expect(page.getByText(/magnetic model/).first()).toBeVisible();
});
