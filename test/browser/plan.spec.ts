import { expectAccessible } from './accessible';
import { button, giveReading, typeReading } from './deck';
import { chart, enter, expect, PHONE, test } from './support';

const LINK = '#/plan?lat=47.6&lon=-52.17&time=2026-12-20T15:00Z&course=332&speed=8';

/** By DE431, from 2 m up on that run, but 5 nm off its DR: the last is from 48°15.0′N 052°45.0′W. */
const READINGS = [
  ['Capella', '20:06:20', 26, '30.9'],
  ['Vega', '20:08:30', 47, '07.3'],
  ['Saturn', '20:11:00', 36, '31.1'],
];

const round = (page) => page.getByRole('table', { name: 'The round, in order' });

const colours = (table) =>
  table.locator('.swatch').evaluateAll((all) => all.map(({ style }) => style.color));

test.describe('on a phone', () => {
  test.use(PHONE);

  test('the whole evening: plan, shoot three on deck, get the fix, see it on the sky', async ({
    page,
  }) => {
    await page.clock.setFixedTime('2026-12-20T15:00Z');
    await page.goto('#/plan?lat=47.6&lon=-52.17');
    await enter(page.getByLabel('Course, true'), '332');
    await enter(page.getByLabel('Speed, knots'), '8');
    await expect(page.getByRole('region', { name: 'Vessel' })).toContainText('47°36.0′N');
    await page.getByRole('button', { name: /^Evening stars/ }).tap();
    await expect(page.getByRole('region', { name: 'When' })).toContainText('48°13.1′N');
    await expect(page.getByRole('timer')).toHaveText('Opens in 4 h 54 min');
    await expect(round(page).getByRole('rowheader')).toHaveCount(7);
    expect(new Set(await colours(round(page))).size).toBe(7);

    await page.clock.setFixedTime('2026-12-20T20:00Z');
    await button(page, 'Deck mode').tap();
    await expect(page.locator('html')).toHaveAttribute('data-theme', 'red');

    const undoPlaces = [];
    for (const [body, time, degrees, minutes] of READINGS) {
      await page.clock.setFixedTime(`2026-12-20T${time}Z`);
      await expect(page.getByRole('heading', { level: 1 })).toHaveText(body);
      await expect(page.getByRole('group', { name: 'Preset' })).toContainText(`${degrees}°`);
      await button(page, 'Mark').tap();
      await expect(page.getByText(`Marked at ${time}`)).toBeVisible();
      if (body === 'Vega') {
        await page.reload();
        await typeReading(page, '46073');
        await button(page, 'Save').tap();
        await expect(page.getByRole('alert')).toContainText('from the preset');
        await button(page, 'Save anyway').tap();
        await button(page, 'Undo').tap();
        await expect(page.getByText(`Marked at ${time}`)).toBeVisible();
        for (let key = 0; key < 5; key++) await page.keyboard.press('Backspace');
        await page.keyboard.type('47 7.3\n');
      } else await giveReading(page, degrees + minutes.replace('.', ''));
      await expect(page.getByRole('region', { name: 'Fix' })).toContainText(`${body}:`);
      undoPlaces.push(await button(page, 'Undo').boundingBox());
    }
    expect(undoPlaces).toEqual(READINGS.map(() => undoPlaces[0]));
    const fix = page.getByRole('region', { name: 'Fix' });
    await expect(fix).toContainText('from 3 sights');
    await expect(fix).toContainText(/48°15\.0′N 052°4(4\.9|5\.[01])′W/);
    await chart(page, 'Plotting sheet');
    await expectAccessible(page);

    await button(page, 'Leave').tap();
    await page.getByRole('link', { name: 'Sky' }).tap();
    await chart(page, 'Local sky, 48°15.0′N');
    await expect(page.getByRole('region', { name: 'Sights' })).toContainText('Passage of');
    await expect(page.locator('html')).toHaveAttribute('data-theme', 'red');
  });
});

test('the choice follows drops and paint, on the sky too, and prints on one page', async ({
  page,
}) => {
  await page.goto(LINK);
  await button(page, 'Drop Vega').click();
  await expect(round(page)).not.toContainText('Vega');

  // East is on the left, and Capella is 28° high in the north-east.
  const { x, y, width, height } = await (await chart(page, 'Local sky')).boundingBox();
  await expect(round(page)).toContainText('Capella');
  await button(page, 'Paint out').click();
  await page.mouse.move(x + width / 2 - 0.27 * height, y + height / 2 - 0.05 * height);
  await page.mouse.down();
  await page.mouse.move(x + width / 2 - 0.16 * height, y + height / 2 - 0.25 * height);
  await page.mouse.up();
  await expect(page.getByRole('row', { name: /^Capella/ })).toContainText('painted out');
  await button(page, 'Pin Fomalhaut').click();
  await expect(round(page)).toContainText('Pinned');
  await expectAccessible(page);

  const pdf = await page.pdf({ format: 'Letter' });
  expect(pdf.toString('latin1').match(/\/Type \/Page\b/g)).toHaveLength(1);

  await page.getByRole('link', { name: 'Sky' }).click();
  await button(page, 'Next twilight').click();
  const chosen = page.getByTitle('Chosen for a sight');
  await expect(chosen.filter({ hasText: 'Fomalhaut' })).toHaveCount(1);
  await expect(chosen.filter({ hasText: /Vega|Capella/ })).toHaveCount(0);
});

test('far from its twilight, deck mode is a rehearsal that keeps the screen awake', async ({
  page,
}) => {
  await page.clock.setFixedTime('2027-03-01T12:00Z');
  await page.addInitScript(() => {
    navigator.wakeLock.request = async () => {
      window.isAwake = true;
      return { release: async () => void (window.isAwake = false) };
    };
  });
  await page.goto(`${LINK}&deck=1`);
  await expect(page.getByText('20:06:00 UTC')).toBeVisible();
  await expect(button(page, 'Mark in rehearsal')).toBeFocused();
  await page.getByRole('button', { name: /^Spare/ }).click();
  await expect(page.getByRole('heading', { level: 1 })).toHaveText('Mirfak');
  await page.waitForFunction(() => window.isAwake);
  await page.keyboard.press('Escape');
  await page.waitForFunction(() => !window.isAwake);
  await expect(page.getByText('This twilight is past.')).toBeVisible();
});

test('a round keeps its colours in the log, and an assumed place is not its DR', async ({
  page,
}) => {
  await page.clock.setFixedTime('2026-12-20T15:30Z');
  await page.goto('#/plan');
  await expect(page.getByText('assumed from your time zone')).toBeVisible();
  await chart(page, 'Local sky, 52°');
  await expect(round(page).getByRole('rowheader')).toHaveCount(7);
  const planned = await colours(round(page));
  await button(page, 'Deck mode').click();
  await expect(page.getByText('Presets for Berlin, assumed')).toBeVisible();
  await button(page, 'Previous body').click();
  await expect(page.getByText('7 of 7')).toBeVisible();
  const preset = page.getByRole('group', { name: 'Preset' });
  await expect(preset).toContainText('°');
  const [, degrees, minutes] = /(\d+)°([\d.]+)/.exec(await preset.innerText());
  await button(page, 'Mark').click();
  await giveReading(page, degrees + minutes.replace('.', ''));
  await chart(page, 'Plotting sheet, 1 line');
  await button(page, 'Leave').click();
  await button(page, 'Theme').click();
  await button(page, 'Dark').click();
  await page.getByRole('link', { name: 'Fix', exact: true }).click();
  await expect(page.getByRole('region', { name: 'Logbook' }).getByRole('button')).toHaveCount(1);
  expect(await colours(page.getByRole('table', { name: 'Sights' }))).toEqual([planned[6]]);
});

test('a first visit has its stars chosen, and noon has none', async ({ page }) => {
  await page.goto('');
  await expect(page.getByTitle('Chosen for a sight')).toHaveCount(7);
  await page.goto('#/sky?lat=0&lon=0&time=2026-03-20T12:00Z');
  await expect(page.getByRole('rowheader', { name: 'Sun', exact: true })).toBeVisible();
  await expect(page.getByTitle('Chosen for a sight')).toHaveCount(0);
});

test('a first DR typed in the afternoon plans that evening', async ({ page }) => {
  await page.clock.setFixedTime('2026-12-20T17:00Z');
  await page.goto('#/plan');
  await enter(page.getByLabel('Place', { exact: true }), '24 30N 38W');
  await expect(page.getByRole('region', { name: 'When' })).toContainText(/Evening stars\s*20 Dec/);
});
