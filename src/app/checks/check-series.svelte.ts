// The checks that one open form makes, one after another.
import type { LatLon } from '#base/units';
import type { Utc } from '#sky/calendar';
import type { Logbook } from '../logs/logbook.svelte';
import type { Entry, ValueOf } from '../logs/records';
import { isSameTime } from '../logs/run-entries';

export type CheckKind = 'check' | 'lunar';

/** What the user must give, and all that is observed anew for each check. */
const KEYS: Record<CheckKind, Record<'needed' | 'observed', string[]>> = {
  check: { needed: ['bearing'], observed: ['bearing', 'head'] },
  lunar: { needed: ['distance', 'time'], observed: ['distance', 'altitudes'] },
};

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
    this.entryId = undefined;
  }

  /** The moment of an observation. For a lunar that is already whole, it is that of the next. */
  mark(): void {
    if (this.entry && (this.setup().kind === 'lunar' || this.isSettled)) this.next();
    this.change({ time: Math.round(this.clock.read()) } as Partial<ValueOf<Of>>);
  }

  change(change: Partial<ValueOf<Of>>): void {
    const { book, kind, placeAt, beginLog } = this.setup();
    if (this.isSettled && this.writesOver(change)) this.next();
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

  /** It was left some minutes ago, so a new figure is a new observation, and no correction. */
  private get isSettled(): boolean {
    return !!this.entry && !isSameTime(this.editedAt, this.clock.read());
  }

  private writesOver(change: Partial<ValueOf<Of>>): boolean {
    const has = (values: object, key: string) => Reflect.get(values, key) !== undefined;
    return KEYS[this.setup().kind].observed.some((key) => has(change, key) && has(this.value, key));
  }
}
