import { readFileSync } from 'node:fs';
import { button, giveReading } from './deck';
import { openTwilight, result, sightRows } from './logs';
import { enter, expect, test } from './support';

async function leaveOut(page, name) {
  await page.getByRole('button', { name }).click();
  await page.getByLabel('Leave out').check();
}

/** Runs `change` on the stores, as other software or a fault might. It gives what `change` returns. */
const inDatabase = (page, change) =>
  page.evaluate(`new Promise((done) => {
    indexedDB.open('almucantar').onsuccess = ({ target: { result: database } }) => {
      const transaction = database.transaction(['logs', 'entries'], 'readwrite');
      const [logs, entries] = ['logs', 'entries'].map((name) => transaction.objectStore(name));
      entries.getAll().onsuccess = ({ target }) => {
        const value = (${change})({ logs, entries, all: target.result });
        transaction.oncomplete = () => done(value);
      };
    };
  })`);

test('an edit outlives a reload in the very same moment', async ({ page }) => {
  await openTwilight(page);
  await page.getByRole('button', { name: /^4 Rigel/ }).click();
  await Promise.all([
    page.waitForEvent('load'),
    page.getByLabel('Leave out').evaluate((box) => void (box.click(), location.reload())),
  ]);
  await expect(sightRows(page).nth(3)).toContainText('left out');
});

test('the page asks before a reload while an edit waits for the disk', async ({ page }) => {
  await openTwilight(page);
  const isAsking = () =>
    page.evaluate(() => !dispatchEvent(new Event('beforeunload', { cancelable: true })));
  await expect.poll(isAsking).toBe(false);
  await page.evaluate(
    () =>
      new Promise((held) => {
        indexedDB.open('almucantar').onsuccess = ({ target }) => {
          const logs = target.result.transaction('logs', 'readwrite').objectStore('logs');
          const hold = () => window.isFree || (logs.count().onsuccess = hold);
          held(void hold());
        };
      }),
  );
  await leaveOut(page, /^4 Rigel/);
  expect(await isAsking()).toBe(true);
  await page.evaluate(() => (window.isFree = true));
  await expect.poll(isAsking).toBe(false);
});

test('two tabs on one log keep each other’s edits', async ({ page, context }) => {
  await openTwilight(page);
  const other = await context.newPage();
  await other.goto('#/fix');
  await Promise.all([leaveOut(page, /^1 Mars/), leaveOut(other, /^4 Rigel/)]);
  for (const tab of [page, other]) await expect(result(tab)).toContainText('circles of 2 sights');
  await other.getByRole('button', { name: 'Delete sight 4' }).click();
  await expect(sightRows(page)).toHaveCount(3);
});

test('a deleted log comes back whole', async ({ page }) => {
  await openTwilight(page);
  await page.getByRole('button', { name: 'Delete log' }).click();
  await expect(result(page)).toContainText('No sights yet');
  await page.getByRole('button', { name: 'Undo' }).first().click();
  await expect(sightRows(page)).toHaveCount(4);
  await page.reload();
  await expect(sightRows(page)).toHaveCount(4);
});

test('full storage is reported, and what waited is saved once there is room', async ({ page }) => {
  await openTwilight(page);
  await page.evaluate(() => {
    window.put = IDBObjectStore.prototype.put;
    IDBObjectStore.prototype.put = () => {
      throw new DOMException('', 'QuotaExceededError');
    };
  });
  await leaveOut(page, /^1 Mars/);
  await expect(page.getByRole('alert')).toContainText('storage is full');
  await page.evaluate(() => void (IDBObjectStore.prototype.put = window.put));
  await enter(page.getByLabel('Name', { exact: true }), 'Renamed');
  await expect(page.getByRole('alert')).toBeHidden();
  await page.reload();
  await expect(sightRows(page).first()).toContainText('left out');
});

test('refused storage is reported, the fix is still worked, and the log can be exported', async ({
  page,
}) => {
  await page.addInitScript(() => {
    IDBFactory.prototype.open = () => {
      throw new DOMException('', 'SecurityError');
    };
  });
  await openTwilight(page);
  const alert = page.getByRole('alert');
  await expect(alert).toContainText('refuses to store');
  const [download] = await Promise.all([
    page.waitForEvent('download'),
    alert.getByRole('button', { name: 'Export' }).click(),
  ]);
  expect(readFileSync(await download.path(), 'utf8')).toContain('Kochab,44.0681');
});

test('a damaged record is kept, and the rest opens', async ({ page }) => {
  await openTwilight(page);
  await inDatabase(
    page,
    ({ entries, all }) =>
      void entries.put({ ...all.find(({ value }) => value.body === 'Mars'), value: 'spoilt' }),
  );
  await page.reload();
  await expect(page.getByRole('alert')).toContainText('1 damaged record');
  await leaveOut(page, /^1 Kochab/);
  await expect(result(page)).toContainText('circles of 2 sights');
  expect(
    await inDatabase(page, ({ all }) => all.filter(({ value }) => value === 'spoilt').length),
  ).toBe(1);
});

test('records of version 1 open whole', async ({ page }) => {
  await page.goto('#/fix');
  await expect(result(page)).toContainText('No sights yet');
  await inDatabase(page, ({ logs, entries }) => {
    const time = Date.UTC(2016, 4, 18, 18);
    const conditions = {
      indexError: 0,
      eyeHeightM: 0,
      temperatureC: 10,
      pressureHpa: 1010,
      horizon: 'sea',
      watchError: 0,
    };
    const sight = { ...conditions, body: 'Sun', isCorrected: true, use: true, note: '' };
    logs.put({
      version: 1,
      id: 'old',
      name: 'Old log',
      createdAt: 0,
      options: { sigma: 2 },
      problems: [],
      remarks: [],
    });
    [
      ['sight', { ...sight, time, altitude: 44.61 }],
      ['sight', { ...sight, time: time + 1_800_000, altitude: 39.63333 }],
      ['position', { time, lat: 45, lon: -45 }],
      ['leg', { time, course: 225, speed: 20 }],
    ].forEach(([kind, value], order) =>
      entries.put({ version: 1, id: `${order}`, logId: 'old', order, kind, value }),
    );
    localStorage.setItem('almucantar.open-log', '{"version":1,"value":"old"}');
  });
  await page.reload();
  await expect(result(page)).toContainText('44°53.1′N 045°10.1′W');
});

test('a database that was closed in the background is opened again', async ({ page }) => {
  await page.addInitScript(() => {
    const { transaction } = IDBDatabase.prototype;
    IDBDatabase.prototype.transaction = function (...asked) {
      window.database = this;
      return transaction.apply(this, asked);
    };
  });
  await openTwilight(page);
  await page.evaluate(() => window.database.close());
  await leaveOut(page, /^1 Mars/);
  await expect
    .poll(() => inDatabase(page, ({ all }) => all.some(({ value }) => value.use === false)))
    .toBe(true);
  await expect(page.getByRole('alert')).toBeHidden();
});

async function saved(page, name) {
  const [download] = await Promise.all([page.waitForEvent('download'), button(page, name).click()]);
  return readFileSync(await download.path());
}

test('what the first release stored opens whole, and goes through a backup', async ({
  context,
  page,
  baseURL,
}) => {
  const { storage, exports } = JSON.parse(
    readFileSync('test/released/90a76e3-browser.json', 'utf8'),
  );
  async function expectWhole() {
    const choice = page.getByRole('combobox', { name: 'Log' });
    await expect(choice.locator('option')).toHaveCount(3);
    await expect(page.getByText('Marked at 20:30:15')).toBeVisible();
    for (const [label, text] of Object.entries(exports)) {
      await choice.selectOption({ label });
      await expect(page.getByLabel('Name', { exact: true })).toHaveValue(label);
      expect(String(await saved(page, 'Export CSV'))).toBe(text);
    }
  }
  await context.setStorageState({
    cookies: [],
    origins: [{ ...storage, origin: new URL(baseURL).origin }],
  });
  await page.goto('#/fix');
  await expect(result(page)).toContainText('48°15.0′N');
  await expectWhole();
  const buffer = await saved(page, 'Back up');

  await page.goto('about:blank');
  await context.setStorageState({ cookies: [], origins: [] });
  await page.goto('#/fix');
  await expect(result(page)).toContainText('No sights yet');
  await page
    .getByLabel('Import')
    .setInputFiles({ name: 'all.json', mimeType: 'text/plain', buffer });
  await expect(page.getByText('3 logs added')).toBeVisible();
  await button(page, 'Dismiss').last().click();
  await expectWhole();

  // The mark that waited carries on its own round.
  await button(page, 'Give the reading').click();
  await giveReading(page, '30000');
  await button(page, 'Leave').click();
  await expect(sightRows(page)).toHaveCount(4);
});
