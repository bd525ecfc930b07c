import type { Arcminutes } from '#base/units';
import { tintsOf } from '#charts/body-colour';
import { EMPTY_PLOT, plotOf, type Plot } from '#charts/sheet/request';
import { errorModelFor } from '#nav/errors/model';
import type { FixOptions, ReducedSight, Reduction } from '#nav/fix/result';
import { trueTime, type Log } from '#nav/log';
import type { Passage } from '#nav/passage/passage';
import { trueError } from '#nav/sights/truth';
import type { Utc } from '#sky/calendar';
import { Query } from '../workers/query.svelte';
import type { Logbook } from './logbook.svelte';

/** Where logs are worked: in a worker, or for a test in the same thread. */
export interface Engine {
  reduce(log: Log, options: FixOptions): Promise<Reduction>;
  passage(log: Log, options: FixOptions): Promise<Passage>;
}

const placesOf = (rows: { id: string }[]) => new Map(rows.map(({ id }, index) => [id, index]));

/** The same sights in the same places, with those after a time left out. */
const upTo = (log: Log, time: Utc): Log => ({
  ...log,
  sights: log.sights.map((sight) => (trueTime(sight) > time ? { ...sight, use: false } : sight)),
});

/** A latitude counts only if it was known by then. */
const optionsAt = (options: FixOptions, time: Utc): FixOptions => ({
  ...options,
  time,
  latitude: (options.latitudeTime ?? Infinity) <= time ? options.latitude : undefined,
});

/** A log's fix, which follows every edit. With `until`, it is the fix as it stood at that time. */
export class Working {
  private readonly query = new Query(
    () => {
      const { id, log, options, sights } = this.book;
      return id && sights.length > 0 ? { id, log, options, sights, time: this.until() } : undefined;
    },
    async ({ id, log, options, sights, time }) => {
      const reduction = await (time === undefined
        ? this.engine.reduce(log, options)
        : this.engine.reduce(upTo(log, time), optionsAt(options, time)));
      return { id, sights, reduction };
    },
  );

  constructor(
    readonly book: Logbook,
    private readonly engine: Engine,
    private readonly until: () => Utc | undefined = () => undefined,
  ) {}

  /** Another log's answer is never shown for this one. */
  private readonly answer = $derived.by(() =>
    this.query.value?.id === this.book.id ? this.query.value : undefined,
  );
  private readonly byEntry = $derived(placesOf(this.answer?.sights ?? []));

  readonly value: Reduction | undefined = $derived(this.answer?.reduction);
  readonly error = $derived(this.query.error);
  readonly isPending = $derived(this.query.isPending);
  readonly isLate = $derived(this.query.isLate && this.answer !== undefined);
  /** The bodies of the last plan, and then those drawn, so that a round's colours differ. */
  readonly tints = $derived.by(() => {
    const drawn = this.value?.sights.flatMap(({ body, circle }) => (circle ? body : [])) ?? [];
    const planned = this.book.record?.planned ?? [];
    return tintsOf([...(drawn.some((body) => planned.includes(body)) ? planned : []), ...drawn]);
  });
  /** At a known place, the lines are drawn about that place, and not about their fix. */
  readonly plot: Plot = $derived.by(() => {
    const { value, book } = this;
    if (!value) return { ...EMPTY_PLOT, dr: book.log.positions.at(-1) };
    const unfixed = { fix: undefined, isAmbiguous: false, alternatives: [], crossings: [] };
    const { place } = book.truth;
    return plotOf(place ? { ...value, ...unfixed, dr: place } : value, this.tints);
  });

  /** For each sight, Ho − Hc at the true place, if that is known. */
  readonly errors = $derived.by(
    () => this.value?.sights.map((sight) => trueError(sight, this.book.truthAt(sight.time))) ?? [],
  );
  readonly model = $derived.by(() => errorModelFor(this.book.options, this.book.log));

  settled(): Promise<void> {
    return this.query.settled();
  }

  errorOf(entryId?: string): Arcminutes | undefined {
    return this.errors[this.byEntry.get(entryId ?? '') ?? -1];
  }

  sightOf(entryId?: string): ReducedSight | undefined {
    return this.value?.sights[this.byEntry.get(entryId ?? '') ?? -1];
  }
}

/** A log's fixes, round by round. */
export class PassageWorking {
  private readonly query = new Query(
    () => {
      const { id, log, options } = this.book;
      return id && log.sights.length > 0 ? { id, log, options } : undefined;
    },
    async ({ id, log, options }) => ({ id, passage: await this.engine.passage(log, options) }),
  );

  constructor(
    private readonly book: Logbook,
    private readonly engine: Engine,
  ) {}

  readonly value = $derived.by(() =>
    this.query.value?.id === this.book.id ? this.query.value?.passage : undefined,
  );
  readonly error = $derived(this.query.error);

  settled(): Promise<void> {
    return this.query.settled();
  }
}
