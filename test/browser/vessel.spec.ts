import { readFileSync } from 'node:fs';
import { button, typeReading } from './deck';
import { importText, result } from './logs';
import { enter, expect, PHONE, test } from './support';

test.use(PHONE);

const vessel = (page) => page.getByRole('region', { name: 'Vessel' });
const tab = (page, name) => page.getByRole('link', { name, exact: true }).tap();

test('links and the time strip never move her, and one tap comes back', async ({ page }) => {
  await page.clock.setFixedTime('2026-12-20T12:00Z');
  await page.goto('#/plan?lat=0&lon=-30');
  await enter(page.getByLabel('Speed, knots'), '6');
  await expect(vessel(page)).toContainText('Give the course');
  await expect(page).toHaveURL(/#\/plan$/);
  await page.reload();
  await expect(page.getByRole('link', { name: 'Give the course' })).toBeVisible();
  await expect(page.getByLabel('Course, true')).toHaveValue('');
  await enter(page.getByLabel('Course, true'), '90');
  await expect(vessel(page)).not.toContainText('Give the course');
  await enter(page.getByLabel('Log reading, nm'), '100');
  await page.clock.setFixedTime('2026-12-20T22:00Z');
  // On the equator, 60 nm is 59.9′ of longitude.
  await expect(vessel(page)).toContainText('00°00.0′N 029°00.1′W');
  await enter(page.getByLabel('Log reading, nm'), '150');
  await expect(vessel(page)).toContainText('029°10.1′W');

  await page.getByRole('button', { name: /^Forward/ }).tap();
  await expect(page).toHaveURL(/time=/);
  await page.goto('#/plan?lat=47.6&lon=-52.17&time=1995-04-10T20:00Z&course=332&speed=18');
  await page.reload();
  await expect(page.getByRole('region', { name: 'When' })).toContainText('10 Apr 1995');
  await expect(vessel(page)).toContainText('029°10.1′W');
  await expect(page.getByLabel('Course, true')).toHaveValue('090°');
  await button(page, 'Back to the vessel').tap();
  await expect(page.getByLabel('Place', { exact: true })).toHaveValue('00°00.0′N 029°10.1′W');

  // The variation there is 15° or so west.
  await enter(page.getByLabel('Or magnetic'), '180');
  await expect(page.getByLabel('Course, true')).toHaveValue(/^16[3-7]/);
});

test('entries are taken in any order and without Enter, and a refused time stops Save', async ({
  page,
}) => {
  await page.clock.setFixedTime('2026-12-20T14:00Z');
  // The variation is about 23° east off Wellington, and 12° west where she really is.
  await page.goto('#/plan?lat=-41.3&lon=174.8&course=0');
  await expect(page.getByLabel('Or magnetic')).toHaveValue(/^33[5-8]/);
  await enter(page.getByLabel('Or magnetic'), '180');
  await enter(page.getByLabel('Known position'), '24 30N 38W');
  await expect(page.getByLabel('Course, true')).toHaveValue(/^16[7-9]/);
  await enter(page.getByLabel('Time of the position'), '2026-12-21 13:30');
  await expect(page.getByRole('alert')).toContainText('still to come');
  await enter(page.getByLabel('Time of the position'), '2026-12-20 13:00');
  await enter(page.getByLabel('Time of the position'), '1330');
  await expect(vessel(page)).toContainText('entered 30 min ago');
  await expect(button(page, 'Keep both')).toBeHidden();

  await tab(page, 'Fix');
  await button(page, 'Mark').tap();
  await typeReading(page, '41190');
  await button(page, 'Change the time').tap();
  await page.getByLabel('Watch time, UTC').fill('13:79:20');
  await button(page, 'Save').tap();
  await expect(page.getByRole('alert')).toContainText('is not a time of day');
  await page.getByLabel('Watch time, UTC').fill('135920');
  await button(page, 'Save').tap();
  await expect(page.getByRole('group', { name: 'Keypad' })).toBeHidden();
  await button(page, 'Leave').tap();
  await expect(page.getByRole('table', { name: 'Sights' })).toContainText('13:59:20');

  await page.locator('summary', { hasText: 'Sextant' }).tap();
  const eye = page.getByLabel('Height of eye, m');
  for (const key of ['2', '3']) {
    await eye.tap();
    await page.keyboard.type(key);
    await eye.blur();
  }
  await expect(eye).toHaveValue('3');
});

test('an import can be made the passage, and a fix with a warning waits for a tap', async ({
  page,
}) => {
  await page.clock.setFixedTime('2025-12-02T20:21:10Z');
  await page.goto('#/fix');
  await importText(page, readFileSync('docs/examples/round.csv', 'utf8'));
  await expect(result(page)).toContainText('24°18.2′N 038°38.4′W');
  await button(page, 'Make this the current passage').tap();
  await tab(page, 'Plan');
  await expect(vessel(page)).toContainText(/24°23.9′N 038°31.3′W.*has a warning/s);
  await tab(page, 'A fix waits');
  await button(page, 'Accept the fix').tap();
  await tab(page, 'Plan');
  await expect(vessel(page)).toContainText(/fixed just now\s*24°18.2′N 038°38.4′W/);
});

test('Mark takes the press, through a slide and beside another finger', async ({ page }) => {
  const touch = await page.context().newCDPSession(page);
  const send = (type, ...touchPoints) =>
    touch.send('Input.dispatchTouchEvent', { type, touchPoints });
  async function middleOfMark() {
    const { x, y, width, height } = await button(page, 'Mark').boundingBox();
    return { id: 1, x: x + width / 2, y: y + height / 2 };
  }
  await page.clock.setFixedTime('2026-12-20T09:00:00Z');
  await page.goto('#/fix');
  const first = await middleOfMark();
  await send('touchStart', first);
  await page.clock.setFixedTime('2026-12-20T09:00:05Z');
  await send('touchMove', { ...first, y: first.y + 20 });
  await send('touchEnd');
  await expect(page.getByText('Marked at 09:00:00')).toBeVisible();
  await button(page, 'Discard').tap();

  await page.setViewportSize({ width: 844, height: 390 });
  await expect(button(page, 'Mark')).toBeInViewport({ ratio: 1 });
  const edge = { id: 0, x: 3, y: 200 };
  await send('touchStart', edge);
  await send('touchStart', edge, await middleOfMark());
  await send('touchEnd');
  await expect(page.getByText('Marked at 09:00:05')).toBeVisible();
  await expect(page.getByLabel('Sextant reading')).toHaveText('––°––.–′');
  await expect(button(page, 'Save')).toBeInViewport({ ratio: 1 });
});
