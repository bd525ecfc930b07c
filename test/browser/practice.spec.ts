import { expectAccessible } from './accessible';
import { chart, expect, PHONE, test } from './support';

const SCENE = '#/learn?lat=40&lon=-30&time=2027-03-01T21:00:00Z';
const button = (page, name) => page.getByRole('button', { name, exact: true });

async function expectUsable(page) {
  await expectAccessible(page, { within: 'main' });
  expect(await page.locator('main').evaluate((main) => main.scrollWidth - main.clientWidth)).toBe(
    0,
  );
}

test.use({ contextOptions: { reducedMotion: 'reduce' } });

test.describe('on a phone', () => {
  test.use({ ...PHONE, viewport: { width: 360, height: 740 } });

  test('a round is shot, worked and marked, and leaves the place as it was', async ({ page }) => {
    await page.goto(`${SCENE}&mode=sextant&seed=1234`);
    await expect(await chart(page, 'Sextant')).toHaveAccessibleName(/Canopus is well above/);
    for (let turn = 0; turn < 3; turn++) await button(page, '+10′').tap();
    await expect(await chart(page, 'Sextant')).toHaveAccessibleName(/23°00.0′: Canopus is on the/);
    await button(page, 'Mark').tap();
    await expect(page.getByRole('heading', { name: 'Bring Fomalhaut down' })).toBeVisible();

    await button(page, 'Be handed them').tap();
    // Hs 22°58.5′, with the index error of 2.9′ off the arc wrongly taken off; dip 3.5′, refraction 2.3′.
    await page.getByLabel('Ho, degrees').fill('22');
    await page.getByLabel('Ho, minutes').fill('49.8');
    await button(page, 'Check, and show the truth').tap();
    await expect(page.getByText('was subtracted: it is off the arc, so add it')).toBeVisible();
    await chart(page, 'Plotting sheet, 3 lines');
    await expectUsable(page);

    await page.emulateMedia({ media: 'print' });
    await expect(page.getByRole('heading')).toHaveText(['Star fix', 'Answer key to exercise 1234']);
    await page.emulateMedia({ media: 'screen' });

    await page.getByRole('link', { name: 'Almanac' }).tap();
    await expect(page).toHaveURL(/almanac\?(?=.*lat=40&lon=-30)(?=.*time=2027-03-01)/);
  });

  test('a sheet is handed in, and is marked only where the key is', async ({ page, context }) => {
    await context.grantPermissions(['clipboard-read', 'clipboard-write']);
    async function copied(name) {
      await button(page, name).tap();
      return page.evaluate(() => navigator.clipboard.readText());
    }
    await page.goto('#/learn?mode=sextant&kind=noon');
    await button(page, 'Set this for a class').tap();
    await expect(button(page, 'Print the key')).toBeEnabled();
    const key = await copied('Copy the key');
    const [, sheet] = (await copied('Copy their links')).split('\n')[1].split('\t');
    await button(page, 'Forget this set').tap();

    await page.goto(sheet);
    await page.getByLabel('Ho, degrees').fill('3');
    await page.getByLabel('Your name').fill('<b>Ann');
    await page.getByLabel('Your name').blur();
    for (const name of ['Atlas', 'Learn'])
      await page.getByRole('link', { name, exact: true }).tap();
    await expect(page.getByLabel('Your name')).toHaveValue('<b>Ann');
    const work = await copied('Copy my working');
    await page.goto(work);
    await expect(page.getByText('only in a browser that holds the key')).toBeVisible();

    await page.goto(key);
    await expect(page).toHaveURL(/^(?!.*key=).*set=/);
    await page.goto(work);
    await button(page, 'All sheets').tap();
    await expect(page.getByRole('button', { name: /-2 <b>Ann 1 slip and 3 blank/ })).toBeVisible();

    // Another set, whose code is the same by chance.
    const other = await page.evaluate(() => {
      const stored = JSON.parse(localStorage['almucantar.classes']);
      stored.value[0].key.secret = stored.value[0].key.secret === 1 ? 2 : 1;
      return (localStorage['almucantar.classes'] = JSON.stringify(stored));
    });
    await page.reload();
    await page.goto(key);
    await expect(page.getByText('holds another set with the code')).toBeVisible();
    expect(await page.evaluate(() => localStorage['almucantar.classes'])).toBe(other);
  });

  test('the drill asks first for a star that was missed', async ({ page }) => {
    await page.goto(`${SCENE}&mode=stars&seed=5`);
    await button(page, 'Alioth').tap();
    await expect(page.getByText('That is Pollux, in Gemini.')).toBeVisible();
    await page.goto(`${SCENE}&mode=stars&seed=6`);
    await button(page, 'Pollux').tap();
    await expect(page.getByText('Right.')).toBeVisible();
  });
});
