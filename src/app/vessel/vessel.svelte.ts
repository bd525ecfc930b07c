import * as v from 'valibot';
import { formatLongDate } from '#formats/time';
import { errorModelFor } from '#nav/errors/model';
import type { Leg, Log } from '#nav/log';
import { carriedBy } from '#nav/passage/carried';
import { endOf, type PassageFix } from '#nav/passage/passage';
import { reckoningAt, startsOf, type Reckoning, type Start } from '#nav/passage/reckoning';
import { lastIndexBy, Track } from '#nav/track';
import { DAY, MINUTE, type Utc } from '#sky/calendar';
import type { Library } from '../logs/library.svelte';
import { Logbook } from '../logs/logbook.svelte';
import { PassageWorking, type Engine } from '../logs/working.svelte';
import type { Cell } from '../state/stored.svelte';

/** Which log is the current passage, and the zone of ship's time: `ship` is the nautical zone. */
export const savedVessel = v.nullable(v.object({ logId: v.string(), zone: v.string() }));
export type SavedVessel = v.InferOutput<typeof savedVessel>;

/** A vessel that has sailed on for so long with nothing entered has been forgotten, and is not followed. */
const FORGOTTEN = 7 * DAY;

/** The current passage, and its reckoning. Only what the navigator enters or accepts moves her. */
export class Vessel {
  readonly book: Logbook;
  readonly passage: PassageWorking;

  constructor(
    private readonly library: Library,
    private readonly saved: Cell<SavedVessel>,
    engine: Engine,
  ) {
    this.book = new Logbook(library, () => saved.value?.logId);
    this.passage = new PassageWorking(this.book, engine);
  }

  private readonly run = $derived.by(() => {
    const { log, options } = this.book;
    return { track: new Track(log.legs), model: errorModelFor(options, log) };
  });
  /** At a known place the sights are only practice, and do not move her. */
  private readonly carried = $derived.by(() => {
    const passage = this.book.truth.place ? undefined : this.passage.value;
    return carriedBy(passage ?? { fixes: [], starts: [] }, this.book.record?.accepted ?? []);
  });
  readonly starts = $derived.by(() => {
    const { truth, log } = this.book;
    const entered = log.positions.map((position) => ({ ...position, ...truth.place }));
    return startsOf(this.carried.starts, entered, this.run.model);
  });

  /** The starts to plot. A stand-in that only a typed position follows was never where she was. */
  plotted(starts: readonly Start[]): Start[] {
    const standIn = this.book.positions.find(({ value }) => value.isStandIn)?.value.time;
    return starts.filter(
      ({ time }, i) => time !== standIn || starts.at(i + 1)?.source !== 'entered',
    );
  }

  /** From when her position is known. */
  readonly since = $derived(this.starts.at(0)?.time);
  readonly lastFix = $derived(this.starts.findLast(({ source }) => source === 'fix')?.time);
  readonly now = $derived.by(() => this.at(this.library.clock.now));
  readonly held = $derived(this.carried.held);
  /** The latest fix, if it waits for the navigator and nothing has come since. */
  readonly waiting = $derived.by(() => {
    const fix = this.held.at(-1);
    return fix && !fix.isAmbiguous && !this.starts.some(({ time }) => time > fix.time)
      ? fix
      : undefined;
  });

  /** A log reading that the DR now rests on, and that looks like a slip. */
  readonly oddRun = $derived.by(() => {
    const since = this.starts.findLast(({ source }) => source !== 'line')?.time ?? Infinity;
    const [latest] = this.book.readings.map(({ value }) => value.time).sort((a, b) => b - a);
    const stated = (from: Utc) =>
      this.book.legs.some(({ value }) => value.time >= from && value.kept !== 'speed');
    return this.book.oddRuns.findLast(
      ({ to, byLog }) => byLog >= 0 && (to > since || (to === latest && !stated(to))),
    );
  });

  /** The DR runs on, with only a speed to go by. */
  readonly lacksCourse = $derived.by(() => {
    const leg = this.legAt(this.library.clock.now);
    return !!leg?.lacksCourse && leg.speed > 0;
  });

  private readonly lastEntry = $derived.by(() =>
    Math.max(endOf(this.book.log), ...this.book.readings.map(({ value }) => value.time)),
  );
  readonly isForgotten = $derived.by(() => {
    const { now } = this.library.clock;
    return (
      this.since !== undefined && now - this.lastEntry > FORGOTTEN && this.legAt(now)?.speed !== 0
    );
  });
  /** She has a position that can be followed, if only at anchor. */
  readonly isUnderWay = $derived(this.since !== undefined && !this.isForgotten);

  get zone(): string {
    return this.saved.value?.zone ?? 'ship';
  }

  set zone(zone: string) {
    if (this.saved.value) this.saved.value = { ...this.saved.value, zone };
  }

  at(time: Utc): Reckoning | undefined {
    return reckoningAt(this.run, this.starts, time);
  }

  legAt(time: Utc): Leg | undefined {
    return this.book.legAt(time);
  }

  /** The whole minute before `time`, or a start or a leg since then: she is never shown as she was before one. */
  minuteOf(time: Utc): Utc {
    const changes = [this.starts.at(lastIndexBy(this.starts, time)), this.legAt(time)];
    const passed = changes.flatMap((change) => (change && change.time <= time ? change.time : []));
    return Math.max(Math.floor(time / MINUTE) * MINUTE, ...passed);
  }

  /** Begins a passage. Any before it stays as a log. With no position, her first fix gives her one. */
  begin(content: Partial<Log> = {}): string {
    const name = `Passage of ${formatLongDate(this.library.clock.now)}`;
    const logId = this.library.create({ name, options: this.errors }, content);
    this.sail({ logId, zone: this.zone });
    return logId;
  }

  /** Makes a log, whose rows must be loaded, the current passage. */
  adopt(logId: string): void {
    this.library.edit({});
    this.sail({ logId, zone: this.zone });
  }

  end(): void {
    this.library.edit({});
    this.sail(null);
  }

  /** Changes the current passage, as part of the last edit. */
  private sail(passage: SavedVessel): void {
    const before = this.saved.value;
    this.saved.value = passage;
    this.library.alsoUndo(() => (this.saved.value = before));
  }

  accept({ time }: Pick<PassageFix, 'time'>): void {
    this.book.describe({ accepted: [...(this.book.record?.accepted ?? []), time] });
  }

  /** They are the navigator's own, so they go on to the next passage. */
  private get errors() {
    const { errors, sigma, shared } = this.book.options;
    return { errors, sigma, shared };
  }
}
