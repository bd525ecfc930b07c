import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { seededRandom } from '#base/random';
import { writeCsv } from '#formats/log/write-csv';
import { milesBetween, sail } from '#nav/sailings';
import { DAY, HOUR, MINUTE } from '#sky/calendar';
import { backUp, restore } from '../../src/app/logs/backup';
import {
  enter,
  following,
  isOnlyPosition,
  keepBoth,
  movePosition,
  redate,
  steer,
} from '../../src/app/logs/run-entries';
import { destinationOf } from '../../src/app/vessel/destination';
import { Marks, takeOverFormerMarks } from '../../src/app/vessel/marks';
import { read } from '../support/logs';
import { CALM, Voyage } from '../support/sea';
import { sightOf } from '../support/simulate';
import { cell, Device, settle } from './aboard.svelte';

const NOON = Date.UTC(2026, 11, 20, 12);
const START = { lat: 10, lon: -30 };

async function underWay() {
  const device = new Device(NOON);
  const session = await device.open();
  const [positions, legs] = [[{ ...START, time: NOON }], [{ time: NOON, course: 0, speed: 6 }]];
  session.vessel.begin({ positions, legs });
  return { device, session, vessel: session.vessel };
}

/** A vessel whose DR is up to 10 nm out, just after a round of perfect sights. */
async function afterRound(spoil = () => undefined) {
  const voyage = new Voyage(seededRandom(5), CALM);
  const round = voyage.round(6);
  spoil(voyage.sights);
  const device = new Device(round.time);
  const session = await device.open();
  session.vessel.begin(voyage.log);
  await settle();
  return { device, session, vessel: session.vessel, voyage, truth: round.position };
}

describe('the reckoning', () => {
  test('runs on with the clock, and across a reload', async () => {
    const { device } = await underWay();
    device.now += 18 * HOUR;
    const { vessel } = await device.open();
    expect(milesBetween(vessel.now.position, sail(START, 0, 108))).toBeLessThan(0.01);
    expect(vessel.now.ellipse.major).toBeGreaterThan(20);
  });

  test('takes a course and then a speed as one leg, and a later course as another', async () => {
    const { device, vessel } = await underWay();
    device.now += HOUR;
    steer(vessel.book, device.now, { course: 90 });
    device.now += MINUTE;
    steer(vessel.book, device.now, { speed: 4 });
    device.now += HOUR;
    steer(vessel.book, device.now, { course: 100 });
    expect(vessel.book.log.legs.slice(1)).toMatchObject([
      { time: NOON + HOUR, course: 90, speed: 4 },
      { time: device.now, course: 100, speed: 4 },
    ]);
  });

  test('asks for the course of a speed alone, across a reload, and then runs all of it on that course', async () => {
    const device = new Device(NOON);
    const first = (await device.open()).vessel;
    first.begin({ positions: [{ ...START, time: NOON }] });
    steer(first.book, NOON, { speed: 6 });
    device.now += HOUR;
    steer(first.book, device.now, { speed: 4 });
    await settle();
    device.now += HOUR;
    const { vessel } = await device.open();
    expect(vessel.lacksCourse).toBe(true);
    steer(vessel.book, device.now, { course: 90 });
    expect(vessel.lacksCourse).toBe(false);
    expect(milesBetween(vessel.now.position, sail(START, 90, 10))).toBeLessThan(0.01);
  });

  test('gives a waiting leg the course alone, and leaves a new speed and earlier courses as they are', async () => {
    const { book } = (await underWay()).vessel;
    book.add('leg', { time: NOON + HOUR, course: 0, speed: 5, lacksCourse: true });
    const halves = () => book.log.legs.map(({ course, speed }) => [course, speed]);
    const { id } = steer(book, NOON + 2 * HOUR, { course: 90 });
    expect([id, halves()]).toEqual([
      book.legs[1].id,
      [
        [0, 6],
        [90, 5],
      ],
    ]);

    book.add('leg', { time: NOON + 3 * HOUR, course: 0, speed: 4, lacksCourse: true });
    steer(book, NOON + 4 * HOUR, { course: 180, speed: 3 });
    expect(halves().at(-1)).toEqual([180, 3]);
  });

  test('takes a course and a speed given together as both given, whatever is dated before them', async () => {
    const { vessel } = await underWay();
    steer(vessel.book, NOON + 2 * HOUR, { course: 90, speed: 3 });
    steer(vessel.book, NOON + HOUR, { course: 45, speed: 8 });
    expect(vessel.legAt(NOON + 2 * HOUR)).toMatchObject({ course: 90, speed: 3 });
  });

  test('corrects a position just given, and dates a reading back, with no change to a leg', async () => {
    const { book } = (await underWay()).vessel;
    const { replaced } = enter(book, 'position', { lat: 11, lon: -30, time: NOON + MINUTE });
    expect([book.log.positions.length, replaced[0].entry.value.lat]).toEqual([1, 10]);
    redate(book, book.entry(enter(book, 'reading', { miles: 7, time: NOON + HOUR }).id), NOON);
    expect(book.readings.map(({ value }) => value)).toEqual([{ miles: 7, time: NOON }]);
    redate(book, book.legs[0], NOON + MINUTE / 2);
    expect(book.log.legs).toMatchObject([{ time: NOON + MINUTE / 2, course: 0, speed: 6 }]);
  });

  test('takes a course and a speed that are each dated back as one leg', async () => {
    const { device, vessel } = await underWay();
    device.now += 3 * HOUR;
    for (const speed of [6, 4]) {
      const { id } = steer(vessel.book, device.now, { course: 90, speed });
      redate(vessel.book, vessel.book.entry(id), NOON + HOUR);
    }
    expect(vessel.book.log.legs.slice(1)).toEqual([
      { time: NOON + HOUR, course: 90, speed: 4, lacksCourse: false },
    ]);
  });

  /** Enters a change now, and dates it so many hours after noon. */
  function dateBack({ book }, now, hours, change) {
    const { id } = steer(book, now, change);
    redate(book, book.entry(id), NOON + hours * HOUR);
  }

  test('takes a speed that is dated back without the present course, and keeps it after a turn', async () => {
    const { device, vessel } = await underWay();
    steer(vessel.book, NOON + 6 * HOUR, { course: 90 });
    device.now += 8 * HOUR;
    dateBack(vessel, device.now, 2, { speed: 5 });
    await settle();
    const expected = sail(sail(START, 0, 2 * 6 + 4 * 5), 90, 2 * 5);
    expect(milesBetween((await device.open()).vessel.now.position, expected)).toBeLessThan(0.01);
  });

  test('is the same in whatever order the changes are dated back', async () => {
    const changes = [
      [1, { course: 90 }],
      [1, { speed: 3 }],
      [2, { speed: 5 }],
      [4, { course: 180 }],
      [5, { speed: 2 }],
    ];
    const expected = sail(sail(sail(START, 0, 6), 90, 3 + 2 * 5), 180, 5 + 2);
    const orders = fc.shuffledSubarray(changes, { minLength: changes.length });
    for (const order of fc.sample(orders, { seed: 1, numRuns: 20 })) {
      const { device, vessel } = await underWay();
      device.now += 6 * HOUR;
      for (const [hours, change] of order) dateBack(vessel, device.now, hours, change);
      expect(milesBetween(vessel.now.position, expected)).toBeLessThan(0.01);
    }
  });

  test('keeps the speed by the log through a turn, also when a reading is mended', async () => {
    const { device, vessel } = await underWay();
    enter(vessel.book, 'reading', { time: NOON, miles: 100 });
    const { id } = enter(vessel.book, 'reading', { time: NOON + 2 * HOUR, miles: 119 });
    steer(vessel.book, NOON + 3 * HOUR, { course: 90 });
    vessel.book.update(vessel.book.entry(id), { miles: 109 });
    device.now += 5 * HOUR;
    expect(milesBetween(vessel.now.position, sail(sail(START, 0, 13.5), 90, 9))).toBeLessThan(0.01);
  });

  test('offers every entry that a later one wrote over, and keeps both as they were meant', async () => {
    const { book } = (await underWay()).vessel;
    const entered = [{ course: 180 }, { speed: 3 }, { course: 54 }, { course: 45 }].reduce(
      (last, change) => following(last, steer(book, NOON + 8 * HOUR, change)),
      undefined,
    );
    expect(entered.replaced.map(({ entry }) => entry.value.course)).toEqual([180, 54]);
    redate(book, book.entry(entered.id), NOON + 4 * HOUR);
    keepBoth(book, book.entry(entered.id), entered.replaced[0]);
    expect([0, 4, 8].map((hours) => book.legAt(NOON + hours * HOUR))).toMatchObject([
      { course: 0, speed: 6 },
      { course: 45, speed: 6 },
      { course: 180, speed: 3 },
    ]);
    enter(book, 'reading', { time: NOON, miles: 148 });
    expect(enter(book, 'reading', { time: NOON, miles: 124 }).replaced[0].entry.value.miles).toBe(
      148,
    );
  });

  describe('begun at the place in view', () => {
    const IN_VIEW = { lat: 11, lon: -31 };

    async function begun(minutesLater) {
      const device = new Device(NOON);
      const first = (await device.open()).vessel;
      first.begin({ positions: [{ ...IN_VIEW, time: NOON, isStandIn: true }] });
      steer(first.book, NOON, { course: 90, speed: 6 });
      await settle();
      device.now += minutesLater * MINUTE;
      const { vessel } = await device.open();
      return { vessel, book: vessel.book, now: device.now };
    }

    test.each([1, 10])(
      'runs from a position that is typed %i minutes later, and dated an hour before the start',
      async (minutes) => {
        const { vessel, book, now } = await begun(minutes);
        const entered = enter(book, 'position', { ...START, time: now });
        expect([entered.replaced, isOnlyPosition(book, entered)]).toEqual([[], true]);
        redate(book, book.entry(entered.id), NOON - HOUR);
        const expected = sail(START, 90, 6 + minutes / 10);
        expect(milesBetween(vessel.now.position, expected)).toBeLessThan(0.01);
        expect(isOnlyPosition(book, enter(book, 'position', { ...START, time: now }))).toBe(false);
      },
    );

    test('keeps that place as her departure, if the position is of a later time', async () => {
      const { vessel, book, now } = await begun(180);
      redate(book, book.entry(enter(book, 'position', { ...START, time: now }).id), NOON + HOUR);
      expect(milesBetween(vessel.at(NOON).position, IN_VIEW)).toBeLessThan(0.01);
    });

    test('leaves it off the track, once a typed position has followed it', async () => {
      const { vessel, book, now } = await begun(30);
      const plotted = () => vessel.plotted(vessel.starts).map(({ position }) => position);
      expect(plotted()).toEqual([IN_VIEW]);
      enter(book, 'position', { ...START, time: now });
      expect(plotted()).toEqual([START]);
    });

    test('keeps it once the navigator has mended it', async () => {
      const { vessel, book, now } = await begun(60);
      movePosition(book, book.positions[0], { lat: 11.5, lon: -31 });
      redate(book, book.entry(enter(book, 'position', { ...START, time: now }).id), NOON - DAY);
      expect(milesBetween(vessel.now.position, sail({ lat: 11.5, lon: -31 }, 90, 6))).toBeLessThan(
        0.01,
      );
    });
  });

  test('leaves a leg as it was shown when the one before it is deleted', async () => {
    const { vessel } = await underWay();
    steer(vessel.book, NOON + 6 * HOUR, { course: 180 });
    dateBack(vessel, NOON + 8 * HOUR, 2, { speed: 5 });
    vessel.book.remove(vessel.book.legs[0]);
    expect(vessel.book.legAt(NOON + 2 * HOUR)).toMatchObject({ course: 0, speed: 5 });
  });

  test('takes an entry alike after the log has been through a CSV file', async () => {
    const { vessel } = await underWay();
    steer(vessel.book, NOON + 6 * HOUR, { course: 180 });
    const { log } = read(writeCsv(vessel.book.kept));
    expect(log.unread).toBeUndefined();
    vessel.begin(log);
    dateBack(vessel, NOON + 8 * HOUR, 2, { speed: 3 });
    expect(vessel.book.legAt(NOON + 7 * HOUR)).toMatchObject({ course: 180, speed: 3 });
  });

  test('holds a known latitude at its own sight, while she sails on', async () => {
    const { device, session, vessel } = await underWay();
    const after = (hours) => sail(START, 0, 6 * hours);
    const shoot = (hours) =>
      vessel.book.add(
        'sight',
        sightOf('Sun', (device.now = NOON + hours * HOUR), after(hours), 0, { limb: 'lower' }),
      );
    await session.open(vessel.book.id);
    const first = shoot(0);
    vessel.book.setLatitude(START.lat);
    shoot(1.5);
    await settle();
    const { vessel: reopened } = await device.open();
    for (const position of [session.working.value.fix.position, reopened.now.position])
      expect(milesBetween(position, after(1.5))).toBeLessThan(0.05);
    vessel.book.remove(first);
    expect(vessel.book.options.latitude).toBeUndefined();

    // Each new one is for the fix as it then stands: at the last sight, or at the time that is set.
    vessel.book.setLatitude(after(1.5).lat);
    shoot(5);
    for (const [hours, time] of [[5], [7, NOON + 7 * HOUR]]) {
      vessel.book.setOptions({ time });
      vessel.book.setLatitude(after(hours).lat);
      await settle();
      expect(milesBetween(session.working.value.fix.position, after(hours))).toBeLessThan(0.05);
    }
  });

  test.each([
    [1339.8, false],
    [1344.8, false],
    [1335.9, false],
    [1393.8, true],
    [1329.8, true],
  ])('after 12 nm from 1327.8, a log that reads %d is questioned: %s', async (miles, isOdd) => {
    const { device, vessel } = await underWay();
    enter(vessel.book, 'reading', { time: NOON, miles: 1327.8 });
    enter(vessel.book, 'reading', { time: (device.now += 2 * HOUR), miles });
    expect(vessel.oddRun?.bySpeed).toBe(isOdd ? 12 : undefined);
  });

  test('questions a slip in the log for as long as the DR rests on it', async () => {
    const { device, vessel } = await underWay();
    const add = (kind, value) => vessel.book.add(kind, { ...value, time: device.now });
    add('reading', { miles: 1327.8 });
    device.now += 2 * HOUR;
    add('reading', { miles: 1393.8 });
    device.now += HOUR;
    add('position', START);
    expect(vessel.oddRun.byLog).toBeCloseTo(66);
    add('leg', { course: 0, speed: 6 });
    expect(vessel.oddRun).toBeUndefined();
    device.now += HOUR;
    add('reading', { miles: 1351.8 });
    expect([vessel.oddRun, vessel.book.oddRuns.length]).toEqual([undefined, 2]);
  });

  test('is followed by the minute, but never from before an entry', async () => {
    const { vessel } = await underWay();
    const at = (seconds) => NOON + HOUR + 1000 * seconds;
    enter(vessel.book, 'position', { ...START, time: at(20) });
    vessel.book.add('leg', { course: 90, speed: 6, time: at(40) });
    const followed = [10, 25, 50, 70].map((seconds) => vessel.minuteOf(at(seconds)));
    expect(followed).toEqual([0, 20, 40, 60].map(at));
  });

  test('is carried on by a fix with no warning', async () => {
    const { vessel, truth, device } = await afterRound();
    expect(milesBetween(vessel.now.position, truth)).toBeLessThan(0.02);
    expect([vessel.lastFix, vessel.waiting]).toEqual([device.now, undefined]);
  });

  test('waits for a tap if the fix has a warning, and so does a running fix from it', async () => {
    const { vessel, voyage, device } = await afterRound((sights) => (sights[1].altitude += 1));
    const line = voyage.sunAt(10) ?? voyage.sunAt(12);
    device.now = line.time;
    vessel.book.add('sight', voyage.sights.at(-1));
    await settle();
    expect([vessel.now.from.source, vessel.held.length]).toEqual(['entered', 2]);
    vessel.accept(vessel.held[0]);
    await settle();
    const { vessel: reopened } = await device.open();
    expect(milesBetween(reopened.now.position, line.position)).toBeLessThan(0.05);
  });

  test('waits at a fix that was run on a stand-in course, until the course is given', async () => {
    const { vessel, device } = await afterRound();
    const [first] = vessel.book.legs;
    vessel.book.updateAll(vessel.book.legs.map((leg) => [leg, { lacksCourse: true }]));
    await settle();
    expect(vessel.waiting.warnings).toEqual([{ code: 'no-track', cause: 'no-course' }]);
    steer(vessel.book, device.now, { course: first.value.course });
    await settle();
    expect([vessel.lastFix, vessel.waiting]).toEqual([device.now, undefined]);
  });

  test('is moved by no other log, until that is made the passage', async () => {
    const { session, vessel, device } = await underWay();
    const elsewhere = { time: NOON, lat: 47, lon: -52 };
    await session.open(session.library.create({ name: 'Import' }, { positions: [elsewhere] }));
    expect((await device.open()).vessel.now.position).toEqual(START);
    vessel.adopt(session.book.id);
    expect(vessel.now.position.lat).toBe(47);
  });

  test('is not followed once she has sailed for a week with nothing entered', async () => {
    const { device, vessel } = await underWay();
    device.now += 8 * DAY;
    expect(vessel.isUnderWay).toBe(false);
  });
});

test.each([
  ['a mark for a log', { time: NOON, logId: 'rehearsal-1' }, undefined, 'rehearsal-1'],
  ['no log open', { time: NOON }, undefined, 'passage'],
  ['an example open', { time: NOON }, { id: 'example-1', sightTimes: [NOON] }, 'passage'],
  ['last night’s log open', { time: NOON }, { id: 'old', sightTimes: [NOON - DAY] }, 'passage'],
  ['this round’s log open', { time: NOON }, { id: 'own', sightTimes: [NOON - MINUTE] }, 'own'],
  ['a log just made', { time: NOON }, { id: 'new', createdAt: NOON, sightTimes: [] }, 'new'],
  ['an empty old log', { time: NOON }, { id: 'new', createdAt: 0, sightTimes: [] }, 'passage'],
])('where a sight goes: %s', (_, mark, open, expected) => {
  expect(destinationOf(mark, open, 'passage')).toBe(expected);
});

describe('Undo', () => {
  test('takes back the end of a passage, or the start of another, and no row', async () => {
    const { session, vessel } = await underWay();
    const { id } = vessel.book;
    enter(vessel.book, 'reading', { time: NOON, miles: 12 });
    const other = session.library.create();
    for (const act of [() => vessel.end(), () => vessel.begin(), () => vessel.adopt(other)]) {
      act();
      await session.undo();
      expect([vessel.book.id, vessel.book.readings.length, session.library.all.length]).toEqual([
        id,
        1,
        2,
      ]);
    }
  });

  test('leaves a new log that another tab has written in', async () => {
    const device = new Device(NOON);
    const here = await device.open();
    await here.open(here.library.create());
    await here.library.saved;
    const there = await device.open();
    there.book.add('reading', { time: NOON, miles: 12 });
    await there.library.saved;
    await here.library.load();
    await here.undo();
    expect((await device.open()).book.readings).toHaveLength(1);
  });
});

describe('nothing is lost', () => {
  test('when the database is closed behind the page’s back', async () => {
    const { device, session, vessel } = await underWay();
    device.connections.forEach((each) => each.close());
    vessel.book.add('reading', { time: NOON, miles: 12 });
    await session.library.saved;
    expect((await device.open()).vessel.book.readings).toHaveLength(1);
  });

  test('from the two former stores of marks', () => {
    const [marks, ofFix] = [new Marks(cell([])), cell([NOON])];
    const ofDeck = cell({ time: NOON + 1, body: 'Vega', logId: 'round-evening-2026-12-20' });
    const expected = [{ time: NOON }, ofDeck.value];
    takeOverFormerMarks(marks, ofFix, ofDeck);
    expect([marks.all, ofFix.value, ofDeck.value]).toEqual([expected, [], null]);
  });

  const settingsOf = (saved = new Map()) => ({
    length: saved.size,
    key: (index) => [...saved.keys()][index],
    getItem: (key) => saved.get(key) ?? null,
    setItem: (key, text) => saved.set(key, text),
  });

  test('when a backup is restored over a log that has changed since', async () => {
    const { session, vessel } = await underWay();
    const { library } = session;
    const text = await backUp(library, settingsOf());
    expect((await restore(text, library, settingsOf())).added).toBe(0);
    vessel.book.update(vessel.book.legs[0], { speed: 9 });
    await restore(text, library, settingsOf());
    await session.open(library.all.find(({ name }) => name.endsWith('restored')).id);
    expect([vessel.book, session.book].map(({ log }) => log.legs[0].speed)).toEqual([9, 6]);
  });

  test('from the settings, when an older backup is restored', async () => {
    const { library } = (await underWay()).session;
    const stored = (values) =>
      new Map(
        Object.entries(values).map(([name, value]) => [
          `almucantar.${name}`,
          JSON.stringify({ version: 1, value }),
        ]),
      );
    const set = (code, handedIn) => ({ key: { code }, handedIn });
    const [old, newer] = [
      { time: 1, error: 4 },
      { time: 2, error: 24 },
    ];
    const text = await backUp(
      library,
      settingsOf(
        stored({
          'watch-checks': [old],
          conditions: { indexError: 3 },
          lessons: ['a', 'b'],
          classes: [set('A', { 1: {} }), set('B', {})],
          theme: 'red',
          'sun-limb': 'upper',
        }),
      ),
    );
    const own = { 'watch-checks': [old, newer], conditions: { indexError: 0.5 } };
    const here = stored({ ...own, lessons: ['c', 'a'], classes: [set('A', { 2: {} })] });
    await restore(text, library, settingsOf(here));
    expect(here).toEqual(
      stored({
        ...own,
        lessons: ['c', 'a', 'b'],
        classes: [set('A', { 1: {}, 2: {} }), set('B', {})],
        theme: 'red',
        'sun-limb': 'upper',
      }),
    );
  });

  test('when only a lunar’s altitude has changed since the backup', async () => {
    const { session, vessel } = await underWay();
    const altitudes = { moon: 40, body: 30, eyeHeightM: 2 };
    const air = { indexError: 0, temperatureC: 10, pressureHpa: 1010 };
    const lunar = vessel.book.add('lunar', {
      ...START,
      ...air,
      time: NOON,
      body: 'Sun',
      distance: 60,
      limb: 'near',
      altitudes,
    });
    const text = await backUp(session.library, settingsOf());
    expect((await restore(text, session.library, settingsOf())).added).toBe(0);
    vessel.book.update(lunar, { altitudes: { ...altitudes, moon: 41 } });
    expect((await restore(text, session.library, settingsOf())).added).toBe(1);
  });

  test.each([
    [(text) => text.slice(0, -9), 'cut short'],
    [(text) => text.replace('"lat":10', '"lat":100'), 'damaged at entries.0.value.lat'],
    [(text) => text.replace('"version":1', '"version":2'), 'newer version'],
  ])('a bad backup is refused whole: %#', async (spoil, cause) => {
    const text = await backUp((await underWay()).session.library, settingsOf());
    const { library } = await new Device(NOON).open();
    await expect(restore(spoil(text), library, settingsOf())).rejects.toThrow(cause);
    expect(library.all).toEqual([]);
  });
});

describe('the watch', () => {
  test('keeps a lunar’s doubt in the DR, and in the old fix, while one sure line is all that is new', async () => {
    const { device, session, vessel, truth } = await afterRound((sights) =>
      sights.forEach((each) => (each.watchSigma = 52)),
    );
    const doubtful = vessel.now.ellipse.major;
    device.now += 2 * DAY;
    const line = (body, minutes) => {
      const time = device.now + minutes * MINUTE;
      vessel.book.add('sight', sightOf(body, time, vessel.at(time).position));
    };
    const [first, ...others] = vessel.book.log.sights.map(({ body }) => body);
    line(first, 0);
    await settle();
    expect(session.vessel.passage.value.model.watch).toBeCloseTo(52, 0);
    others.forEach((body, i) => line(body, i + 1));
    await settle();
    const { fixes, model } = vessel.passage.value;
    expect([model.watch, fixes[0].ellipse.major]).toEqual([2, expect.closeTo(doubtful, 0)]);
    expect(doubtful).toBeGreaterThan(30 * Math.cos((truth.lat * Math.PI) / 180));
  });

  test('takes a lunar whose time is mended in place of its first check', async () => {
    const { watch } = (await underWay()).session;
    watch.add({ time: NOON + MINUTE, error: 43, sigma: 50, lunarId: 'a' });
    watch.add({ time: NOON + 3 * MINUTE, error: 5, sigma: 50, lunarId: 'b' });
    watch.add({ time: NOON, error: -17, sigma: 50, lunarId: 'a' });
    expect(watch.checks.map(({ error }) => error)).toEqual([-17, 5]);
  });

  test('does not offer to take back an error that was applied to the last round', async () => {
    const { device, session } = await afterRound();
    session.watch.add({ time: device.now - DAY, error: 0 });
    device.now += HOUR;
    session.changeConditions({ watchError: 20 });
    session.applyToRound({ watchError: 20 });
    expect(session.book.log.sights.map(({ watchError }) => watchError)).toEqual(Array(6).fill(20));
    expect(session.mistimed).toEqual([]);
  });

  test('known only by a lunar, puts its doubt into the DR, until a signal takes it away', async () => {
    const { device, session, vessel, truth } = await afterRound();
    async function correct(check) {
      session.watch.add({ time: device.now, ...check });
      session.book.updateAll(session.mistimed);
      await settle();
      return vessel.now;
    }
    const before = vessel.now.ellipse.major;
    const { position, ellipse } = await correct({ error: 60, sigma: 52 });
    // A minute of time is 15′ of longitude, and 95% is 2.45 standard deviations.
    const miles = (seconds) => (seconds / 4) * Math.cos((truth.lat * Math.PI) / 180);
    expect(milesBetween(position, truth)).toBeCloseTo(miles(60), -0.5);
    expect(ellipse.major / miles(2.45 * 52)).toBeCloseTo(1, 1);
    expect((await correct({ error: 0 })).ellipse.major).toBeCloseTo(before, 1);
    expect(session.watch.checks).toHaveLength(2);
  });

  test('gives each sight the error of its date, and a typed error starts afresh', async () => {
    const { device, session, voyage } = await afterRound();
    const { time } = voyage.sights[0];
    session.watch.add({ time: time - 10 * DAY, error: 2 });
    session.watch.add({ time: time - 5 * DAY, error: 7 });
    expect(session.conditionsAt(time + 3 * DAY).watchError).toBe(15);
    expect(session.mistimed.map(([, change]) => change)).toEqual(Array(6).fill({ watchError: 12 }));
    expect(session.conditionsAt(time - 900 * DAY).watchError).toBe(0);

    device.now += HOUR;
    session.changeConditions({ watchError: 0 });
    expect((await device.open()).conditionsAt(time + 3 * DAY).watchError).toBe(0);
    expect(session.conditionsAt(time).watchError).toBe(12);
  });
});

test('a known place holds the vessel whatever her sights say, until she has a run', async () => {
  const { device, session, vessel } = await underWay();
  vessel.book.update(vessel.book.legs[0], { speed: 0 });
  const garden = sail(START, 90, 40);
  session.book.setTruth({ place: garden, points: [] });
  expect(milesBetween(vessel.now.position, garden)).toBeLessThan(0.001);
  device.now += HOUR;
  vessel.book.add('leg', { time: device.now, course: 0, speed: 6 });
  expect(session.book.truthAt(device.now)).toBeUndefined();
});

test('a position away from the known place moves her, and earlier sights keep that place', async () => {
  const { device, vessel } = await underWay();
  vessel.book.update(vessel.book.legs[0], { speed: 0 });
  vessel.book.setTruth({ place: START, points: [] });
  vessel.book.add('sight', sightOf('Sun', NOON, START, 0, { limb: 'lower' }));
  device.now += 8 * DAY;
  const away = sail(START, 180, 600);
  enter(vessel.book, 'position', { ...away, time: device.now });
  await settle();
  expect(milesBetween(vessel.now.position, away)).toBeLessThan(0.001);
  expect(vessel.book.truthAt(NOON)).toMatchObject(START);
});

test('practice goes into its own log while the vessel lies stopped, and not while she sails', async () => {
  const { device, session, vessel } = await underWay();
  await session.open(session.library.create());
  session.book.setTruth({ place: START, points: [] });
  device.now += DAY;
  expect(session.destinationOf({ time: device.now })).toBe(vessel.book.id);
  steer(vessel.book, device.now, { speed: 0 });
  expect(session.destinationOf({ time: device.now })).toBe(session.book.id);
});
