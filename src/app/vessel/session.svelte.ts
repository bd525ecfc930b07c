import { formatLongDate } from '#formats/time';
import type { WatchCheck } from '#nav/instruments/watch';
import {
  trueTime,
  type Conditions,
  type Limb,
  type Log,
  type Sight,
  type WatchSetting,
} from '#nav/log';
import { inRounds } from '#nav/passage/rounds';
import { HOUR, type Utc } from '#sky/calendar';
import type { Library } from '../logs/library.svelte';
import { Logbook } from '../logs/logbook.svelte';
import { practiceKindOf, type Entry } from '../logs/records';
import { PassageWorking, Working, type Engine } from '../logs/working.svelte';
import type { Cell } from '../state/stored.svelte';
import { destinationOf } from './destination';
import { Marks, type Mark } from './marks';
import { Vessel, type SavedVessel } from './vessel.svelte';
import { Watch } from './watch';

export interface Settings {
  vessel: Cell<SavedVessel>;
  openLog: Cell<string | null>;
  /** Of the sextant, the watch and the weather, for the next sight. */
  conditions: Cell<Conditions>;
  sunLimb: Cell<Limb>;
  marks: Cell<Mark[]>;
  watchChecks: Cell<WatchCheck[]>;
}

/** A setting that is changed this soon after a round may have been wrong for it. */
const LATELY = 12 * HOUR;

/** The navigator's things: the logs, the vessel, the log that is open, and the marks that wait. */
export class Session {
  readonly vessel: Vessel;
  readonly marks: Marks;
  readonly watch: Watch;
  /** The open log. Each tab has its own. */
  readonly book: Logbook;
  readonly working: Working;
  private readonly otherPassage: PassageWorking;
  private openId = $state<string>();

  constructor(
    readonly library: Library,
    readonly settings: Settings,
    readonly engine: Engine,
  ) {
    this.openId = settings.openLog.value ?? undefined;
    this.vessel = new Vessel(library, settings.vessel, engine);
    this.marks = new Marks(settings.marks);
    this.watch = new Watch(settings.watchChecks);
    this.book = new Logbook(library, () => library.record(this.openId)?.id ?? this.vessel.book.id);
    this.working = new Working(this.book, engine);
    const other = new Logbook(library, () => (this.isOnPassage ? undefined : this.book.id));
    this.otherPassage = new PassageWorking(other, engine);
  }

  /** The open log is the vessel's. */
  get isOnPassage(): boolean {
    return this.book.id !== undefined && this.book.id === this.vessel.book.id;
  }

  /** The open log's. */
  get passage(): PassageWorking {
    return this.isOnPassage ? this.vessel.passage : this.otherPassage;
  }

  /** Reads the logs that are in use. Another tab may have changed them, or which is the vessel's. */
  load(): Promise<void> {
    return this.library.load(
      [this.openId, this.settings.vessel.value?.logId].filter((id) => id !== undefined),
    );
  }

  async open(id: string | undefined): Promise<void> {
    if (id !== undefined && !this.library.record(id)) await this.library.load([id]);
    this.openId = id;
    this.settings.openLog.value = id ?? null;
  }

  async undo(): Promise<void> {
    const changed = this.library.undo();
    // The passage that it brings back may not have been read yet.
    await (changed ? this.open(changed) : this.load());
  }

  destinationOf(mark: Pick<Mark, 'time' | 'logId'>): string | undefined {
    const { record, log } = this.book;
    const isSailing = this.vessel.isUnderWay && this.vessel.legAt(mark.time)?.speed !== 0;
    const isAshore = !!this.book.truth.place && !isSailing;
    const open = record && { ...record, isAshore, sightTimes: log.sights.map(({ time }) => time) };
    return destinationOf(mark, open, this.vessel.book.id);
  }

  /** Gives a mark its reading, and opens the log that it goes into. A log that this begins is given `start`. */
  async record(mark: Mark, sight: Sight, start: Partial<Log> = {}): Promise<Entry<'sight'>> {
    const id = this.destinationOf(mark) ?? this.vessel.begin(start);
    // A rehearsal has no log until its first sight, and a mark may outlive the log that it was for.
    const name = practiceKindOf(id) && `Rehearsal, ${formatLongDate(sight.time)}`;
    if (!this.library.all.some((log) => log.id === id)) this.library.create({ id, name }, start);
    await this.open(id);
    const entry = this.book.add('sight', sight);
    this.marks.remove(mark);
    return entry;
  }

  /** For a sight at that time. Once the watch has been checked, its error follows from the checks. */
  conditionsAt(time: Utc): Conditions {
    return { ...this.settings.conditions.value, ...this.watch.settingAt(time) };
  }

  /** A watch error that is typed in is a fresh start, from which no rate is taken back to earlier checks. */
  changeConditions(change: Partial<Conditions>): void {
    const { watchError: error } = change;
    if (error !== undefined && this.watch.checks.length > 0)
      this.watch.add({ time: this.library.clock.now, error, isSet: true });
    this.settings.conditions.value = { ...this.settings.conditions.value, ...change };
  }

  /** The open log's sights to which the watch's checks give another error, each with that error. */
  get mistimed(): [Entry<'sight'>, WatchSetting][] {
    if (practiceKindOf(this.book.id)) return [];
    return this.book.sights.flatMap((entry) => {
      const { time, watchError, watchSigma = 0 } = entry.value;
      const due = this.watch.settingAt(time);
      const isSame =
        !due ||
        (Math.abs(due.watchError - watchError) < 0.5 && (due.watchSigma ?? 0) === watchSigma);
      return isSame ? [] : [[entry, due]];
    });
  }

  /** The sights of the open log's latest round, if it was lately, that were taken with other values than these. */
  takenWithout(change: Partial<Conditions>): Entry<'sight'>[] {
    const { sights, id } = this.book;
    const round =
      inRounds(sights.map((entry) => ({ entry, time: trueTime(entry.value) }))).at(-1) ?? [];
    const age = this.library.clock.now - (round.at(-1)?.time ?? -Infinity);
    if (Math.abs(age) > LATELY || practiceKindOf(id) === 'example') return [];
    const keys = Object.keys(change) as (keyof Conditions)[];
    return round
      .map(({ entry }) => entry)
      .filter(({ value }) => keys.some((key) => value[key] !== change[key]));
  }

  /** Gives those sights the change. A watch error is then the watch's from the first of them. */
  applyToRound(change: Partial<Conditions>): void {
    const taken = this.takenWithout(change);
    const setting = this.watch.checks.findLast(({ isSet }) => isSet);
    this.book.updateAll(taken.map((entry) => [entry, change]));
    if (taken.length === 0 || !setting || setting.error !== change.watchError) return;
    this.watch.remove(setting);
    this.watch.add({
      ...setting,
      time: Math.min(setting.time, ...taken.map(({ value }) => value.time)),
    });
  }
}
