// The navigator's day beyond the stars: noon, the compass, a lunar, the instruments, and practice ashore.
import { readFileSync } from 'node:fs';
import { formatAngle } from '#formats/angle';
import { writeCsv } from '#formats/log/write-csv';
import { parseTime } from '#formats/parse-time';
import { DAY, MINUTE } from '#sky/calendar';
import { sightOf } from '../support/simulate';
import { truth } from '../support/sky';
import { button } from './deck';
import { importText, result } from './logs';
import { enter, expect, PHONE, test } from './support';

test.use(PHONE);

const HERE = { lat: 35, lon: -40 };
const NOON = parseTime('2025-03-10T14:50:11Z');
const sun = (time, error, more = {}) =>
  sightOf('Sun', time, HERE, error, { limb: 'lower', ...more });
const csvOf = (sights, positions = [], legs = []) => writeCsv({ log: { sights, positions, legs } });
const DR = [{ time: NOON, lat: 35.3, lon: -40 }];

test('a noon sight gives the latitude, and a series its curve and its stray', async ({ page }) => {
  await page.goto('#/fix');
  await importText(page, csvOf([sun(NOON, 0)], DR));
  await expect(result(page)).toContainText(/Latitude at noon.*35°00.0′N/s);
  const errors = [0.3, -0.2, 0.1, 5, -0.3, 0.2, 0, -0.1, 0.2];
  const series = errors.map((error, i) => sun(NOON + (i - 4) * 5 * MINUTE, error));
  await importText(page, csvOf(series, DR, [{ time: NOON, course: 0, speed: 0 }]));
  await expect(result(page)).toContainText(/Sight 4 is [45]\.\d′ above the curve/);
  await expect(result(page)).toContainText(/Longitude\s*0(39°5|40°0)\d\.\d′W ±\d\d′/);
});

test('at a known place each sight has its error, week by week', async ({ page }) => {
  const sights = [0, 8, 16, 24].flatMap((day, week) =>
    [1, -1, 0.5, -0.5, 0].map((error, i) =>
      sun(NOON + day * DAY + (i - 150) * MINUTE, 2 * (0.4 + error * (4 - week)), {
        horizon: 'artificial',
      }),
    ),
  );
  await page.goto('#/fix');
  await importText(page, csvOf(sights));
  await expect(page.getByRole('region', { name: 'Logbook' })).toContainText('Sun');
  await page.getByText('I know where I am').click();
  await enter(page.getByLabel('Where the sights are taken'), '35N 40W');
  await page.reload();
  await expect(result(page)).toContainText('Mean error +0.4′, scatter 0.8′');
  await expect(result(page)).toContainText('week by week');
});

test('a compass check and a lunar stay in the log, and the lunar sets the watch', async ({
  page,
}) => {
  const lunar = truth('lunars')[1];
  const [time, at] = [parseTime(lunar.time), `${lunar.lat},${lunar.lon}`];
  await page.clock.setFixedTime(time);
  await page.goto('#/plan');
  await enter(page.getByLabel('Known position'), at);
  await enter(page.getByLabel('Speed, knots'), '0');
  await page.getByText('Where to').click();
  await enter(page.getByLabel('Waypoint'), `${lunar.lat + 1},${lunar.lon}`);
  await expect(page.getByRole('region', { name: 'Vessel' })).toContainText(
    /Rhumb line\s*000°, (59|60)\.\d nm/,
  );

  await button(page, 'Compass check').click();
  await enter(page.getByLabel('Body', { exact: true }), 'Moon');
  await enter(page.getByLabel('Its compass bearing'), '298');
  await enter(page.getByLabel('Head by compass'), '265');
  await expect(page.getByRole('region', { name: 'Compass check' })).toContainText(
    /deviation .* on 265°/,
  );

  await button(page, 'Lunar distance').click();
  await enter(page.getByLabel('From the Moon to'), lunar.body);
  await button(page, lunar.limb === 'far' ? 'Far limb' : 'Near limb').click();
  await button(page, 'This second').click();
  await enter(page.getByLabel('Distance on the arc'), formatAngle(lunar.distance));
  await button(page, 'Apply to the watch').click();

  await page.goto('#/fix');
  await page.reload();
  const logbook = page.getByRole('region', { name: 'Logbook' });
  await expect(logbook).toContainText(/Compass by\s+Moon\s+Error/);
  await expect(logbook).toContainText(/Lunar with\s+Aldebaran\s+Watch/);
  const sextant = page.getByText(/^Sextant IE/);
  const seconds = Number(/watch ([\d.]+) s/.exec(await sextant.innerText())[1]);
  expect(Math.abs(seconds - Math.abs(lunar.watch_error_s))).toBeLessThan(15);

  await sextant.click();
  await button(page, 'Index error').click();
  await enter(page.getByLabel('Reading on the arc'), '33.1');
  await enter(page.getByLabel('Reading off the arc'), '30.1');
  await button(page, 'Use 1.5′ on the arc').click();
  await expect(sextant).toContainText('IE 1.5′ on');
  await button(page, 'The watch').click();
  await enter(page.getByLabel('Checked at'), '25:00');
  await button(page, 'Add the check').click();
  await expect(button(page, 'Delete this check')).toHaveCount(1);
  await button(page, 'The arc').click();

  const saving = page.waitForEvent('download');
  await button(page, 'Export CSV').click();
  await importText(page, readFileSync(await (await saving).path(), 'utf8'), 'again.csv');
  await expect(page.getByRole('combobox', { name: 'Log' })).toContainText('again');
  await expect(logbook).toContainText(/Lunar with\s+Aldebaran\s+Watch/);
});

test('a column that is not known is named in the app, and empty settings are filled down', async ({
  page,
}) => {
  const text = readFileSync('test/kept-logs/settings-first-row-only.csv', 'utf8').replace(
    'IE',
    'Corr',
  );
  await page.goto('#/fix');
  await importText(page, text);
  await expect(result(page)).toContainText('Column "Corr" has figures');
  await page.reload();
  await page.getByRole('combobox', { name: 'Corr' }).selectOption('Index error');
  await expect(result(page)).not.toContainText('has figures');
  await button(page, 'Fill down').click();
  await expect(result(page)).toContainText(/24°1[78].\d′N 038°38.\d′W/);
  await page.getByText('How the file was read').click();

  await page.getByLabel('Import').setInputFiles('test/kept-logs/course-and-variation.csv');
  await expect(page.getByRole('alert')).toContainText('may be true or magnetic');
  await page.getByRole('combobox', { name: 'Course' }).selectOption('Magnetic course');
  await expect(result(page)).toContainText(/24°1[78].\d′N 038°38.\d′W/);

  await page.getByLabel('Import').setInputFiles('test/kept-logs/round.xlsx');
  await expect(result(page)).toContainText('Fix at 2025-12-02 20:14:41');
});
