import type { Degrees, LatLon } from '#base/units';
import type { KeptLog } from '#formats/log/rows';
import type { FixOptions } from '#nav/fix/result';
import { lastSightTime } from '#nav/fix/task';
import { completed, HALVES } from '#nav/given-legs';
import { isMoving, trueTime, type Leg, type Log } from '#nav/log';
import { isOdd, legsByLog, loggedRuns } from '#nav/log-readings';
import { truthAt, type Truth } from '#nav/sights/truth';
import { indexInForce, Track } from '#nav/track';
import type { Utc } from '#sky/calendar';
import { EXAMPLES } from './examples';
import type { Details, Library } from './library.svelte';
import {
  changed,
  entriesOf,
  newEntry,
  type Entry,
  type Kind,
  type LogRecord,
  type Rows,
  type ValueOf,
} from './records';

/** One log: its rows, and the edits that can be made to them. */
export class Logbook {
  constructor(
    private readonly library: Library,
    private readonly wanted: () => string | undefined,
  ) {}

  readonly record = $derived.by(() => this.library.record(this.wanted()));
  readonly id = $derived(this.record?.id);
  private readonly entries = $derived.by(() => this.library.entries(this.id));
  readonly sights = $derived(this.entriesOf('sight'));
  readonly positions = $derived(this.entriesOf('position'));
  readonly readings = $derived(this.entriesOf('reading'));
  private readonly miles = $derived(this.readings.map(({ value }) => value));
  private readonly givenLegs = $derived(this.entriesOf('leg'));
  private readonly stated = $derived(
    completed(
      this.givenLegs.map(({ value }) => value),
      this.miles,
    ),
  );
  readonly legs = $derived(this.givenLegs.map((entry, i) => ({ ...entry, value: this.stated[i] })));
  readonly checks = $derived(this.entriesOf('check'));
  readonly lunars = $derived(this.entriesOf('lunar'));
  private readonly truths = $derived(this.entriesOf('truth'));

  private readonly unread = $derived(this.record?.unread);
  private readonly needsTrack = $derived(this.record?.needsTrack);

  /** As it is worked: its legs have the speeds that the log readings give. */
  readonly log: Log = $derived({
    sights: this.sights.map(({ value }) => value),
    positions: this.positions.map(({ value }) => value),
    legs: legsByLog(this.stated, this.miles),
    ...(this.unread && { unread: this.unread }),
    ...(this.needsTrack && { needsTrack: true }),
  });
  /** Where a reading is more likely a slip than a correction. */
  readonly oddRuns = $derived(loggedRuns(this.stated, this.miles).filter(isOdd));
  private readonly legsInOrder = $derived(this.log.legs.toSorted((a, b) => a.time - b.time));

  private readonly chosen = $derived(this.record?.options);
  /** A known latitude goes with its sight: when that is retimed, and when it is deleted. */
  private readonly latitude = $derived.by(() => {
    const order = this.chosen?.latitudeSight;
    if (order === undefined) return undefined;
    const sight = this.sights.find((each) => each.order === order);
    return sight ? { latitudeTime: trueTime(sight.value) } : { latitude: undefined };
  });
  /** An example that was saved before it had errors of its own gets them too. */
  readonly options: FixOptions = $derived({
    ...(this.chosen?.errors ? {} : EXAMPLES.find(({ id }) => id === this.id)?.errors),
    ...this.chosen,
    ...this.latitude,
  });

  readonly isMoving = $derived(isMoving(this.log.legs));
  /** A known place holds only while the log has no run. */
  readonly truth: Truth = $derived({
    place: this.isMoving ? undefined : this.record?.knownPlace,
    points: this.truths.map(({ value }) => value).sort((a, b) => a.time - b.time),
  });
  private readonly track = $derived(new Track(this.log.legs));

  truthAt(time: Utc): LatLon | undefined {
    return truthAt(this.truth, this.track, time);
  }

  /** Puts a known place or a GPS's points in place of any before. A known place is also a DR, and at rest. */
  setTruth({ place, points }: Truth): void {
    const { record, log, library } = this;
    if (!record) return;
    const time = log.sights.at(0)?.time ?? library.clock.now;
    const rows: Rows = {
      truths: [...points],
      positions: place && log.positions.length === 0 ? [{ ...place, time }] : [],
      legs:
        place && log.legs.length === 0 ? [{ time, course: 0, speed: 0, lacksCourse: true }] : [],
    };
    library.edit({
      logs: [{ ...record, knownPlace: place }],
      entries: entriesOf(record.id, rows),
      goneEntries: this.truths,
    });
  }

  /** The known place is from now on only where the sights so far were taken. */
  leaveKnownPlace(): void {
    const { place } = this.truth;
    if (place)
      this.setTruth({
        points: this.log.sights.map((sight) => ({ ...place, time: trueTime(sight) })),
      });
  }

  /** All that goes into a file. */
  get kept(): KeptLog {
    return {
      log: { ...this.log, legs: this.stated },
      readings: this.miles,
      accepted: this.record?.accepted,
      options: this.options,
      entries: {
        checks: this.checks.map(({ value }) => value),
        lunars: this.lunars.map(({ value }) => value),
        truths: this.truths.map(({ value }) => value),
        knownPlace: this.record?.knownPlace,
        waypoint: this.record?.waypoint,
      },
    };
  }

  legAt(time: Utc): Leg | undefined {
    return this.legsInOrder.at(indexInForce(this.legsInOrder, time));
  }

  describe(details: Details): void {
    if (this.record) this.library.edit({ logs: [{ ...this.record, ...details }] });
  }

  /** For what is not worth an Undo of its own. */
  note(details: Details): void {
    if (this.record) this.library.apply({ logs: [{ ...this.record, ...details }] });
  }

  /** Puts its file, read again, in place of the rows that came from it. Rows added since then stay. */
  replaceImport(details: Details, rows: Rows): void {
    const { record } = this;
    if (!record?.imported) return;
    const { batch } = record.imported;
    const own = {
      options: { ...details.options, ...record.options },
      knownPlace: record.knownPlace ?? details.knownPlace,
      waypoint: record.waypoint ?? details.waypoint,
    };
    this.library.edit({
      logs: [{ ...record, ...details, ...own }],
      entries: entriesOf(record.id, rows, details.imported?.batch),
      goneEntries: this.entries.filter(({ id }) => id.startsWith(batch)),
    });
  }

  setOptions(options: LogRecord['options']): void {
    const { errors, sigma, shared } = this.options;
    this.describe({ options: { errors, sigma, shared, ...this.chosen, ...options } });
  }

  /** It is for the time of the fix as it now stands, and stays there when more sights are taken. */
  setLatitude(latitude?: Degrees): void {
    const [latitudeTime, last] = [this.options.time, lastSightTime(this.log.sights)];
    const sight = this.sights.find(({ value }) => trueTime(value) === last);
    const latitudeSight = latitudeTime === undefined ? sight?.order : undefined;
    this.setOptions({ latitude, latitudeTime, latitudeSight });
  }

  add<Of extends Kind>(kind: Of, value: ValueOf<Of>): Entry<Of> {
    // The clock orders entries from two tabs. The count keeps the order if the clock is put back.
    const order = this.entries.reduce(
      (last, each) => Math.max(last, each.order + 1),
      this.library.clock.read(),
    );
    const entry = newEntry(this.id ?? '', kind, $state.snapshot(value) as ValueOf<Of>, order);
    this.library.edit({ entries: [entry] });
    return entry;
  }

  update<Of extends Kind>(entry: Entry<Of>, change: Partial<ValueOf<Of>>): void {
    this.updateAll([[entry, change]]);
  }

  /** Several changes, and rows to remove, that are undone as one. */
  updateAll<Of extends Kind>(
    changes: (readonly [Entry<Of>, Partial<ValueOf<Of>>])[],
    goneEntries: Entry[] = [],
  ): void {
    const entries = changes.map(([entry, change]) => ({
      ...entry,
      value: { ...entry.value, ...change },
    }));
    // A leg may be left with none before it, and must then keep the figures that it showed.
    const outdated = this.legs.filter(({ value }, i) =>
      HALVES.some((half) => value[half] !== this.givenLegs[i].value[half]),
    );
    this.library.edit({ entries: changed<Entry>(outdated, entries, goneEntries), goneEntries });
  }

  /** Moves these sights, or else every row. */
  shiftTimes(shift: number, sights?: number[]): void {
    const rows = sights?.map((index) => this.sights[index]) ?? this.entries;
    this.updateAll(rows.map((entry) => [entry, { time: entry.value.time + shift }]));
  }

  remove(entry: Entry): void {
    this.updateAll([], [entry]);
  }

  removeLog(): void {
    if (this.record) this.library.edit({ goneLogs: [this.record], goneEntries: this.entries });
  }

  entry(id?: string): Entry | undefined {
    return this.entries.find((each) => each.id === id);
  }

  private entriesOf<Of extends Kind>(kind: Of): Entry<Of>[] {
    return this.entries
      .filter((entry): entry is Entry<Of> => entry.kind === kind)
      .sort((a, b) => a.order - b.order);
  }
}
