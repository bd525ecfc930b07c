import { expect, test } from 'vitest';
import { MINUTE } from '#sky/calendar';
import { CheckSeries } from '../../src/app/checks/check-series.svelte';
import { Device } from './aboard.svelte';

const NOON = Date.UTC(2026, 11, 31, 12);

async function formOf(kind) {
  const device = new Device(NOON);
  const { vessel } = await device.open();
  const setup = () => ({
    kind,
    book: vessel.book,
    usual: { time: device.now, body: 'Sun' },
    placeAt: (time) => ({ lat: (time - NOON) / MINUTE, lon: 0 }),
    beginLog: () => vessel.begin(),
  });
  return {
    form: new CheckSeries(setup, device),
    wait: (minutes) => (device.now += minutes * MINUTE),
    rows: () => vessel.book[`${kind}s`].map(({ value }) => value),
  };
}

const at = (minutes) => ({ time: NOON + minutes * MINUTE, lat: minutes });

test.each([[[{ bearing: 246 }, { head: 180 }]], [[{ head: 180 }, { bearing: 246 }]]])(
  'a swing keeps each check at its own time, whichever figure comes first: %j',
  async (later) => {
    const { form, wait, rows } = await formOf('check');
    [{ body: 'Moon' }, { bearing: 242 }, { head: 102 }].forEach((each) => form.change(each));
    wait(30);
    later.forEach((each) => form.change(each));
    expect(rows()).toMatchObject([
      { ...at(0), body: 'Moon', bearing: 242, head: 102 },
      { ...at(30), body: 'Moon', bearing: 246, head: 180 },
    ]);
  },
);

test('a bearing typed again at once, a late head and a mended time are all of one check', async () => {
  const { form, wait, rows } = await formOf('check');
  form.change({ bearing: 224 });
  wait(0.25);
  form.change({ bearing: 242 });
  wait(1.5);
  form.change({ time: at(-3).time });
  wait(5);
  form.change({ head: 102 });
  expect(rows()).toMatchObject([{ ...at(-3), bearing: 242, head: 102 }]);
});

test('another check can be begun at once, with no head', async () => {
  const { form, rows } = await formOf('check');
  form.change({ bearing: 242, head: 102 });
  form.next();
  expect(form.lacks).toEqual(['bearing']);
  form.change({ bearing: 243 });
  expect(rows().map(({ head }) => head)).toEqual([102, undefined]);
});

test('the time of the next lunar is never paired with the distance of the last', async () => {
  const { form, wait, rows } = await formOf('lunar');
  form.change({ limb: 'far' });
  form.mark();
  wait(3);
  form.change({ distance: 81.74, altitudes: { moon: 30, body: 40 } });
  wait(1);
  form.mark();
  expect(form.lacks).toEqual(['distance']);
  form.change({ distance: 81.72 });
  expect(rows()).toMatchObject([
    { ...at(0), distance: 81.74 },
    { ...at(4), distance: 81.72, limb: 'far' },
  ]);
  expect(rows()[1].altitudes).toBeUndefined();
});

test('a quick swing keeps every heading', async () => {
  const { form, wait, rows } = await formOf('check');
  for (const head of [0, 45, 90]) {
    [{ bearing: 200 + head }, { head }].forEach((each) => form.change(each));
    wait(1);
  }
  expect(rows()).toMatchObject(
    [0, 45, 90].map((head, i) => ({ ...at(i), head, bearing: 200 + head })),
  );
});

test.each([{ body: 'Moon' }, { variation: -8 }, { time: at(59).time }])(
  'an hour later, a bearing that follows %j does not write over the last',
  async (first) => {
    const { form, wait, rows } = await formOf('check');
    form.change({ bearing: 242 });
    wait(60);
    [first, { bearing: 100 }].forEach((each) => form.change(each));
    expect(rows()).toMatchObject([
      { ...at(0), body: 'Sun', bearing: 242 },
      { time: at(60).time, ...first, bearing: 100 },
    ]);
  },
);

test('a lunar’s limb and index error can be mended minutes later', async () => {
  const { form, wait, rows } = await formOf('lunar');
  const altitudes = { moon: 30, body: 40 };
  form.change({ time: NOON, distance: 81, altitudes });
  wait(5);
  form.change({ altitudes: { ...altitudes, moonLimb: 'upper' } });
  form.change({ indexError: 1 });
  expect(rows()).toMatchObject([{ distance: 81, indexError: 1, altitudes: { moonLimb: 'upper' } }]);
});
