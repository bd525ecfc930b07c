import { changed, type Change, type Entry, type LogRecord } from './records';
import type { Database, Loaded } from './database';

type Connection = Pick<Database, 'logs' | 'entries' | 'write' | 'close'>;

export interface StorageListener {
  /** Records that could not be read, or none if nothing could. */
  unread(what: 'logs' | 'entries', damaged?: unknown[]): void;
  saved(): void;
}

const isFull = (error: unknown) =>
  error instanceof DOMException && error.name === 'QuotaExceededError';

/**
 * The logs as saved, with whatever could not be saved laid over them. Every write tries those
 * changes again, so nothing is lost while the page stays open.
 */
export class Storage {
  /** Why changes are not being saved, while they are not. */
  failure = $state<'full' | 'refused'>();
  private database?: Connection;
  private opening?: Promise<Connection>;
  private unsaved: Change[] = [];

  constructor(
    private readonly open: () => Promise<Connection>,
    private readonly listener: StorageListener,
  ) {}

  /** Some change has failed, or is still on its way, and would be lost with the page. */
  get hasUnsaved(): boolean {
    return this.unsaved.length > 0;
  }

  async logs(): Promise<LogRecord[]> {
    const saved = await this.read('logs', (database) => database.logs());
    return this.unsaved.reduce((all, { logs, goneLogs }) => changed(all, logs, goneLogs), saved);
  }

  async entries(logId: string): Promise<Entry[]> {
    const saved = await this.read('entries', (database) => database.entries(logId));
    const all = this.unsaved.reduce(
      (some, { entries, goneEntries }) => changed(some, entries, goneEntries),
      saved,
    );
    return all.filter((entry) => entry.logId === logId);
  }

  async write(change: Change): Promise<void> {
    this.unsaved.push(change);
    const batch = this.failure ? [...this.unsaved] : [change];
    try {
      await this.use((database) => Promise.all(batch.map((each) => database.write(each))));
      this.unsaved = this.unsaved.filter((each) => !batch.includes(each));
      if (this.unsaved.length === 0) this.failure = undefined;
      this.listener.saved();
    } catch (error) {
      this.failure = isFull(error) ? 'full' : 'refused';
    }
  }

  /** iOS closes the database of a page in the background, so one that fails is opened again, once. */
  private async use<Result>(job: (database: Connection) => Promise<Result>): Promise<Result> {
    const database = this.database ?? (await this.connect());
    try {
      return await job(database);
    } catch (error) {
      if (isFull(error)) throw error;
      if (this.database === database) this.database = undefined;
      database.close();
      return job(this.database ?? (await this.connect()));
    }
  }

  private connect(): Promise<Connection> {
    return (this.opening ??= this.open()
      .then((database) => (this.database = database))
      .finally(() => (this.opening = undefined)));
  }

  private async read<Item>(
    what: 'logs' | 'entries',
    load: (database: Connection) => Promise<Loaded<Item>>,
  ): Promise<Item[]> {
    try {
      const { items, damaged } = await this.use(load);
      if (damaged.length > 0) this.listener.unread(what, damaged);
      return items;
    } catch {
      // A browser that has no database at all has nothing saved, and says so at the first write.
      if (this.database) this.listener.unread(what);
      return [];
    }
  }
}
