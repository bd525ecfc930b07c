// The checks that one open form makes, one after another.
import type { LatLon } from '#base/units';
import { MINUTE, SECOND, type Utc } from '#sky/calendar';
import type { Logbook } from '../logs/logbook.svelte';
import type { Entry, ValueOf } from '../logs/records';

export type CheckKind = 'check' | 'lunar';

/** What the user must give, and all that is observed anew for each check. */
const KEYS: Record<CheckKind, Record<'needed' | 'observed', string[]>> = {
  check: { needed: ['bearing'], observed: ['bearing', 'head'] },
  lunar: { needed: ['distance', 'time'], observed: ['distance', 'altitudes'] },
};

/** After such a pause, a figure typed over an observed one is a new observation. A ship is swung quickly. */
const REOBSERVED: Record<CheckKind, number> = { check: 30 * SECOND, lunar: 2 * MINUTE };
/** After such a pause, a new body or time is that of the next check too. */
const LEFT = 2 * MINUTE;

/** A lunar's altitudes count by their figures, so that a change of limb is no new observation. */
function figureOf(values: object, key: string): string | undefined {
  const value: unknown = Reflect.get(values, key);
  return value === undefined ? undefined : JSON.stringify(value, ['moon', 'body']);
}

export interface CheckSetup<Of extends CheckKind> {
  book: Logbook;
  kind: Of;
  /** What a check has until the user gives something else. */
  usual: ValueOf<Of>;
  placeAt: (time: Utc) => LatLon;
  /** Makes a log, if `book` has none. */
  beginLog: () => void;
}

/** A check goes into the log as soon as it is whole, and is edited there until the next is begun. */
export class CheckSeries<Of extends CheckKind> {
  private given = $state.raw<Partial<ValueOf<Of>>>({});
  private entryId = $state<string>();
  private editedAt = -Infinity;
  /** The longest that the form has lain untouched since its check became whole. */
  private pause = 0;

  constructor(
    private readonly setup: () => CheckSetup<Of>,
    private readonly clock: { read(): Utc },
  ) {}

  get entry(): Entry<Of> | undefined {
    return this.setup().book.entry(this.entryId) as Entry<Of> | undefined;
  }

  get value(): ValueOf<Of> {
    const { usual, placeAt } = this.setup();
    return (
      this.entry?.value ?? { ...usual, ...placeAt(this.given.time ?? usual.time), ...this.given }
    );
  }

  get lacks(): string[] {
    return this.entry ? [] : KEYS[this.setup().kind].needed.filter((key) => !(key in this.given));
  }

  /** Begins another with the same body and settings. A typed position is kept only if she is not moving. */
  next(): void {
    const { kind, book } = this.setup();
    const dropped = ['time', ...KEYS[kind].observed, ...(book.isMoving ? ['lat', 'lon'] : [])];
    const kept = Object.entries(this.given).filter(([key]) => !dropped.includes(key));
    this.given = Object.fromEntries(kept) as Partial<ValueOf<Of>>;
    [this.entryId, this.pause] = [undefined, 0];
  }

  /** The moment of an observation. For a lunar that is already whole, it is that of the next. */
  mark(): void {
    if (this.entry && this.setup().kind === 'lunar') this.next();
    this.change({ time: Math.round(this.clock.read()) } as Partial<ValueOf<Of>>);
  }

  change(change: Partial<ValueOf<Of>>): void {
    const { book, kind, placeAt, beginLog } = this.setup();
    if (this.entry) this.pause = Math.max(this.pause, this.clock.read() - this.editedAt);
    if (this.isOfNext(change)) this.next();
    this.editedAt = this.clock.read();
    this.given = { ...this.given, ...change };
    // The position goes with the time, unless one was typed.
    const place =
      change.time !== undefined && this.given.lat === undefined ? placeAt(change.time) : {};
    if (this.entry) return book.update(this.entry, { ...place, ...change });
    if (this.lacks.length > 0) return;
    const { value } = this;
    if (!book.id) beginLog();
    this.entryId = book.add(kind, value).id;
  }

  private isOfNext(change: Partial<ValueOf<Of>>): boolean {
    const { kind } = this.setup();
    const writesOver = (key: string) => {
      const [was, is] = [this.value, change].map((values) => figureOf(values, key));
      return was !== undefined && is !== undefined && was !== is;
    };
    return (
      (this.pause >= REOBSERVED[kind] && KEYS[kind].observed.some(writesOver)) ||
      (this.pause >= LEFT && ['body', 'time'].some(writesOver))
    );
  }
}
