import { button } from './deck';
import { chart, enter, expect, PHONE, test } from './support';

const DUSK = '#/identify?lat=47.6&lon=-52.17&time=1995-04-10T23:00:00Z';

test.use({ ...PHONE, permissions: ['accelerometer', 'gyroscope', 'magnetometer'] });

test('a star is named from a relative bearing, and goes into the log', async ({ page }) => {
  await page.clock.setFixedTime('1995-04-10T23:00:05Z');
  await page.goto(DUSK);
  await enter(page.getByLabel('Altitude', { exact: true }), '44');
  await enter(page.getByLabel('Minutes', { exact: true }), '59.5');
  await enter(page.getByLabel('Bearing', { exact: true }), '55R');
  await expect(button(page, 'Relative')).toHaveAttribute('aria-pressed', 'true');
  await button(page, 'True').click();
  await expect(page.getByLabel('Ship’s head')).toBeHidden();
  await button(page, 'Relative').click();
  await expect(page.getByRole('alert')).toContainText('needs the ship’s true course');
  await enter(page.getByLabel('Ship’s head'), '332');
  await expect(page.getByRole('heading', { name: 'Probably Kochab' })).toBeVisible();
  await chart(page, 'View from the deck, towards 027°');

  // The time came with the link, and was not taken for this sight.
  await expect(page.getByText('The clock is paused')).toBeVisible();
  await button(page, 'Shoot Kochab').click();
  await expect(page.getByRole('heading', { level: 1 })).toHaveText('Kochab');
  await button(page, 'Leave').click();

  await button(page, 'Mark time').click();
  await page.reload();
  await button(page, 'Add Kochab as a sight').click();
  await expect(page.getByText('Marked at 23:00:05')).toBeVisible();
  await expect(page.getByLabel('Sextant reading')).toHaveText('44°59.5′');
  await button(page, 'Save').click();
  await button(page, 'Leave').click();
  await expect(page.getByText('The clock is paused')).toBeHidden();
  await expect(page.getByLabel('Altitude', { exact: true })).toHaveValue('');
  await page.getByRole('link', { name: 'Fix', exact: true }).click();
  await expect(page.getByRole('row', { name: /Kochab/ })).toContainText(/23:00:05\s*44°59.5′/);
});

test('the view follows the phone, names what is tapped, and turns by keys', async ({ page }) => {
  await page.goto(DUSK);
  await chart(page, 'View from the deck');
  await page.getByRole('button', { name: 'Point the phone' }).click();
  await expect(page.getByRole('button', { name: 'Point the phone' })).toHaveAttribute(
    'aria-pressed',
    'true',
  );
  // Procyon is 45° high and bears 204°.
  await page.evaluate(() => {
    const angles = { alpha: 360 - 204, beta: 90 + 45, gamma: 0, absolute: true };
    dispatchEvent(new DeviceOrientationEvent('deviceorientationabsolute', angles));
  });
  const view = await chart(page, 'View from the deck, towards 204°');
  await view.click();
  await expect(page.getByRole('heading', { name: 'Procyon', exact: true })).toBeVisible();
  await page.getByRole('button', { name: 'That one' }).click();
  await expect(page.getByRole('heading', { name: 'Probably Procyon' })).toBeVisible();
  await view.press('ArrowRight');
  await chart(page, 'View from the deck, towards 2[12]');
});

test('an iPhone finds north while it is level, and keeps it when raised', async ({ page }) => {
  await page.goto(DUSK);
  await chart(page, 'View from the deck');
  await button(page, 'Point the phone').click();
  await expect(button(page, 'Point the phone')).toHaveAttribute('aria-pressed', 'true');
  const hold = (beta, webkitCompassHeading) =>
    page.evaluate(
      ([beta, webkit]) => {
        const event = new DeviceOrientationEvent('deviceorientation', {
          alpha: 33,
          beta,
          gamma: 0,
        });
        for (let i = 0; i < 40; i++) dispatchEvent(Object.assign(event, webkit));
      },
      [beta, { webkitCompassHeading, webkitCompassAccuracy: 10 }],
    );
  // Raised to Procyon, at 204°, WebKit's heading has turned about.
  await hold(135, 24);
  await expect(page.getByText('Hold the phone flat')).toBeVisible();
  await hold(10, 204);
  await hold(135, 24);
  await button(page, 'That one').click();
  await expect(page.getByRole('heading', { name: 'Probably Procyon' })).toBeVisible();
});

test('without WebGL the 2D chart stands in', async ({ page }) => {
  await page.addInitScript(() => {
    const { getContext } = HTMLCanvasElement.prototype;
    HTMLCanvasElement.prototype.getContext = function (kind, ...rest) {
      return kind.startsWith('webgl') ? null : getContext.call(this, kind, ...rest);
    };
  });
  await page.goto(`${DUSK}&altitude=45&bearing=200`);
  await chart(page, 'Local sky');
  await expect(page.getByRole('heading', { name: 'Probably Procyon' })).toBeVisible();
});
