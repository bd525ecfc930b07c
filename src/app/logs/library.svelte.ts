import { SvelteMap } from 'svelte/reactivity';
import { formatDate } from '#formats/time';
import type { Clock } from '../state/clock.svelte';
import {
  changed,
  entriesOf,
  formerAndNew,
  newId,
  VERSION,
  type Change,
  type Entry,
  type LogRecord,
  type Rows,
} from './records';
import type { Storage } from './storage.svelte';

const MOST_UNDONE = 100;

export type Details = Partial<Omit<LogRecord, 'version'>>;

/** What takes an edit back, and anything outside the logs that goes back with it. */
interface Inverse extends Change {
  also?: () => void;
}

/** All of the user's logs, with the rows of those in use. Every edit is saved at once, and can be undone. */
export class Library {
  private records = $state.raw<LogRecord[]>([]);
  private readonly rows = new SvelteMap<string, Entry[]>();
  private history = $state.raw<Inverse[]>([]);
  /** A load that an edit has overtaken is made again. */
  private edits = 0;
  /** Of the last edit. */
  saved: Promise<void> = Promise.resolve();

  /** The newest first. */
  readonly all = $derived(this.records.toSorted((a, b) => b.createdAt - a.createdAt));
  readonly canUndo = $derived(this.history.length > 0);

  constructor(
    readonly storage: Pick<Storage, 'logs' | 'entries' | 'write'>,
    readonly clock: Clock,
  ) {}

  /** Only once its rows are here too. */
  record(id = ''): LogRecord | undefined {
    return this.rows.has(id) ? this.records.find((record) => record.id === id) : undefined;
  }

  entries(id = ''): Entry[] {
    return this.rows.get(id) ?? [];
  }

  /** Reads the list of logs, and the rows of these. With none given, it reads again those that are in use. */
  async load(ids: string[] = [...this.rows.keys()]): Promise<void> {
    for (;;) {
      const { edits, storage } = this;
      const [records, ...rows] = await Promise.all([
        storage.logs(),
        ...ids.map((id) => storage.entries(id)),
      ]);
      if (edits !== this.edits) continue;
      this.records = records;
      ids.forEach((id, i) => this.rows.set(id, rows[i]));
      return;
    }
  }

  /** Gives the new log's id. */
  create(details: Details = {}, content: Rows = {}): string {
    const createdAt = this.clock.read();
    const record: LogRecord = {
      ...{ version: VERSION, id: newId(), createdAt, options: {}, problems: [], remarks: [] },
      ...details,
      name: this.freeName(details.name ?? `Sights of ${formatDate(createdAt)}`),
    };
    this.rows.set(record.id, []);
    this.edit({ logs: [record], entries: entriesOf(record.id, content, record.imported?.batch) });
    return record.id;
  }

  edit(change: Change): void {
    const { logs = [], entries = [], goneLogs = [], goneEntries = [] } = change;
    const [oldLogs, newLogs] = formerAndNew(this.records, logs);
    const [oldEntries, newEntries] = formerAndNew([...this.rows.values()].flat(), entries);
    const inverse = {
      logs: [...oldLogs, ...goneLogs],
      entries: [...oldEntries, ...goneEntries],
      goneLogs: newLogs,
      goneEntries: newEntries,
    };
    this.history = [...this.history.slice(-MOST_UNDONE), inverse];
    this.apply(change);
  }

  /** Adds to what the undoing of the last edit does. */
  alsoUndo(also: () => void): void {
    this.history = this.history.with(-1, { ...this.history.at(-1), also });
  }

  /** Gives the id of the log that it changed, if that log is still there. */
  undo(): string | undefined {
    const last = this.history.at(-1);
    if (!last) return undefined;
    this.history = this.history.slice(0, -1);
    const { also, ...change } = last;
    const { logs = [], entries = [], goneLogs = [], goneEntries = [] } = change;
    // Another tab may have written in a log that was made here.
    const inUse = goneLogs.find(({ id }) => changed(this.entries(id), [], goneEntries).length > 0);
    if (inUse) return inUse.id;
    this.apply(change);
    also?.();
    return this.record(logs.at(0)?.id ?? [...entries, ...goneEntries].at(0)?.logId)?.id;
  }

  freeName(wanted: string): string {
    let name = wanted;
    for (let copy = 2; this.records.some((record) => record.name === name); copy++)
      name = `${wanted} (${copy})`;
    return name;
  }

  /** An edit that cannot be undone. */
  apply(change: Change): void {
    const { logs, goneLogs, entries = [], goneEntries = [] } = change;
    this.edits++;
    this.records = changed(this.records, logs, goneLogs);
    for (const [id, rows] of this.rows) {
      const own = (some: Entry[]) => some.filter(({ logId }) => logId === id);
      this.rows.set(id, changed(rows, own(entries), own(goneEntries)));
    }
    this.saved = this.storage.write(change);
  }
}
