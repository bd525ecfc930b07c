import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { HOUR, MINUTE } from '#sky/calendar';
import { freeBrief, plannedBrief } from '../../src/app/deck/brief';
import { DeckState } from '../../src/app/deck/deck.svelte';
import { mayBeLow, readingOf, textOf, typed } from '../../src/app/deck/keypad';
import { questionOf } from '../../src/app/deck/question';
import { steer } from '../../src/app/logs/run-entries';
import { sightOf } from '../support/simulate';
import { Device, inRoot, planner, settle } from './aboard.svelte';

const KEYS = { '.': 'next', '<': 'back' };
const keysOf = (text) => [...text].map((key) => KEYS[key] ?? key);
const typeAll = (text, highest?) => keysOf(text).reduce((so, key) => typed(so, key, highest), '');

describe('the keypad', () => {
  test.each([
    ['47073', '47°07.3'],
    ['47.7.3', '47°07.3'],
    ['4773', '47°07.3'],
    ['7.3.5', '7°03.5'],
    ['4707399', '47°07.3'],
    ['47<<46301', '46°30.1'],
  ])('%s is %s', (keys, text) => expect(typeAll(keys)).toBe(text));

  test('an artificial horizon reads past 100°', () => {
    expect(['112305', '95305'].map((keys) => typeAll(keys, 125))).toEqual(['112°30.5', '95°30.5']);
  });

  test('five digits that a long arc takes for over 100° are always known as such', () => {
    for (let tenths = 10 * 600; tenths < 18 * 600; tenths++) {
      const text = typeAll(textOf(tenths / 600).replace(/\D/g, ''), 180);
      expect(mayBeLow(text), text).toBe(true);
    }
    expect(['112°30.5', '47°07.3', '12°34.'].some(mayBeLow)).toBe(false);
  });

  test('five digits give any reading, and no keys give 60 minutes', () => {
    fc.assert(
      fc.property(fc.integer({ min: 0, max: 90 * 600 }), (tenths) => {
        const digits = textOf(tenths / 600)
          .replace(/\D/g, '')
          .padStart(5, '0');
        expect(readingOf(typeAll(digits))).toBeCloseTo(tenths / 600, 9);
      }),
    );
    fc.assert(
      fc.property(fc.stringMatching(/^[0-9.<]{0,14}$/), (keys) => {
        expect(typeAll(keys)).toMatch(/^(\d?|\d\d?°([0-5]?|[0-5]\d\.\d?))$/);
      }),
    );
  });
});

test.each([
  [20.2, 'artificial', 'half the preset'],
  [80.5, 'sea', 'twice the preset'],
  [20.2, 'sea', '19°48.0′ from the preset'],
])('a reading of %d° on the %s horizon, for a preset of 40°, is %s', (facing, horizon, said) =>
  expect(questionOf({ text: '', facing, horizon }, 40)).toContain(said),
);

describe('the deck', () => {
  const DUSK = Date.UTC(2026, 11, 20, 20, 10);
  const HERE = { lat: 24.5, lon: -38.4 };
  const outlook = {
    key: '',
    now: DUSK,
    hasCourse: true,
    scene: { dr: { ...HERE, time: DUSK }, course: 0, speed: 0 },
  };
  const round = {
    window: { from: DUSK - 10 * MINUTE, to: DUSK + 20 * MINUTE },
    sights: ['Capella', 'Vega', 'Fomalhaut'].map((body) => ({ body, time: DUSK, zn: 0 })),
  };

  async function onDeck(brief, now = DUSK) {
    const device = new Device(now);
    const session = await device.open();
    const deck = inRoot(() => new DeckState(session, brief, planner));
    await settle();
    async function shoot(error = 0) {
      deck.takeTime();
      await settle();
      const { altitude } = sightOf(deck.body, deck.mark.time, HERE, error, { limb: deck.limb });
      for (const key of keysOf(textOf(altitude).replace('°', '.'))) deck.type(key);
      const isSaved = await deck.save();
      await settle();
      return isSaved;
    }
    return { device, session, deck, shoot };
  }

  test('goes through the plan, and the first sight begins a passage at the place planned for', async () => {
    const { deck, shoot, session } = await onDeck(plannedBrief(outlook, round, 'no-vessel'));
    await shoot();
    expect([deck.body, deck.done]).toEqual(['Vega', [true, false, false]]);
    expect(session.vessel.book.log.positions).toEqual([{ ...HERE, time: DUSK }]);
  });

  test('at a known place, gives the presets of that place and not of the one in view', async () => {
    const elsewhere = { ...outlook.scene, dr: { lat: 51.5, lon: 0, time: DUSK } };
    const { deck, shoot, session } = await onDeck(
      freeBrief({ ...outlook, scene: elsewhere, assumed: 'Greenwich' }),
    );
    await session.open(session.library.create());
    session.book.setTruth({ place: HERE, points: [] });
    deck.choose({ body: 'Capella' });
    await settle();
    expect(deck.assumed).toBeUndefined();
    expect(deck.pointing.zn).toBeLessThan(60);
    expect([await shoot(60), deck.problem]).toEqual([
      false,
      expect.stringContaining('from the preset'),
    ]);
  });

  test('questions a reading a degree out once, and Undo gives its time back', async () => {
    const { deck, shoot, session } = await onDeck(plannedBrief(outlook, round, 'no-vessel'));
    expect([await shoot(60), deck.problem]).toEqual([
      false,
      expect.stringContaining('from the preset'),
    ]);
    expect(await deck.save()).toBe(true);
    deck.undo();
    await settle();
    expect([session.book.sights, deck.mark.time, deck.body]).toEqual([[], DUSK, 'Capella']);
    expect(deck.reading).toBeDefined();
  });

  test('questions a sight from paper once, if five keys made it over 100°', async () => {
    const { deck, session } = await onDeck(freeBrief(outlook));
    session.marks.add({ time: DUSK, body: 'Vega', logId: session.library.create() });
    await settle();
    for (const key of keysOf('12345')) deck.type(key);
    expect([await deck.save(), deck.problem]).toEqual([
      false,
      expect.stringContaining('meant 12°'),
    ]);
    expect(await deck.save()).toBe(true);
  });

  test('has no bow to point from until a speed has its course', async () => {
    const { deck, session } = await onDeck(freeBrief(outlook));
    session.vessel.begin({ positions: [{ ...HERE, time: DUSK }] });
    steer(session.vessel.book, DUSK, { speed: 6 });
    expect(deck.course).toBeUndefined();
    steer(session.vessel.book, DUSK, { course: 0 });
    expect(deck.course).toBe(0);
  });

  test('a rehearsal never begins or moves a vessel', async () => {
    const now = DUSK - 5 * HOUR;
    const { shoot, session } = await onDeck(
      plannedBrief({ ...outlook, now }, round, 'no-vessel'),
      now,
    );
    await shoot();
    expect([session.book.record.name, session.vessel.book.id]).toEqual([
      'Rehearsal, 20 Dec 2026',
      undefined,
    ]);
  });

  test('by day it offers the Sun, on the limb last used', async () => {
    const now = DUSK - 5 * HOUR;
    const { deck, shoot, session, device } = await onDeck(freeBrief({ ...outlook, now }), now);
    deck.choose({ body: 'Sun', limb: 'upper' });
    await shoot();
    expect(session.book.log.sights).toMatchObject([{ body: 'Sun', limb: 'upper' }]);
    expect(device.settings.sunLimb.value).toBe('upper');
  });
});
