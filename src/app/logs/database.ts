import { openDB, unwrap, wrap, type IDBPDatabase } from 'idb';
import * as v from 'valibot';
import {
  entryRecord,
  logRecord,
  VERSION,
  type Change,
  type Entry,
  type LogRecord,
} from './records';

export interface Loaded<Item> {
  items: Item[];
  /** Records that could not be read. They stay in the database, untouched. */
  damaged: unknown[];
}

function sorted<Item>(records: unknown[], schema: v.GenericSchema<unknown, Item>): Loaded<Item> {
  const loaded: Loaded<Item> = { items: [], damaged: [] };
  for (const record of records) {
    const parsed = v.safeParse(schema, record);
    if (parsed.success) loaded.items.push(parsed.output);
    else loaded.damaged.push(record);
  }
  return loaded;
}

/** A long import lets the page draw after this many records. */
const BATCH = 250;

const withId = v.object({ id: v.string() });

/** The logs in IndexedDB. */
export class Database {
  private constructor(private readonly db: IDBPDatabase) {}

  static async open(): Promise<Database> {
    const db = await openDB('almucantar', VERSION, {
      upgrade(created) {
        created.createObjectStore('logs', { keyPath: 'id' });
        created.createObjectStore('entries', { keyPath: ['logId', 'id'] });
      },
      // A newer release in another tab is waiting to upgrade.
      blocking: () => db.close(),
    });
    return new Database(db);
  }

  close(): void {
    this.db.close();
  }

  /** A log whose own record is damaged is still listed, so that its sights can be reached. */
  async logs(): Promise<Loaded<LogRecord>> {
    const { items, damaged } = sorted(await this.db.getAll('logs'), logRecord);
    for (const record of damaged) {
      if (!v.is(withId, record)) continue;
      items.push({
        version: VERSION,
        id: record.id,
        name: 'Damaged log',
        createdAt: 0,
        options: {},
        problems: [],
        remarks: [],
      });
    }
    return { items, damaged };
  }

  async entries(logId: string): Promise<Loaded<Entry>> {
    return sorted(
      await this.db.getAll('entries', IDBKeyRange.bound([logId], [logId, []])),
      entryRecord,
    );
  }

  /** All or nothing. It is committed at once, so it outlives a reload unless it waits behind another write. */
  async write({ logs = [], entries = [], goneLogs = [], goneEntries = [] }: Change): Promise<void> {
    const transaction = this.db.transaction(['logs', 'entries'], 'readwrite', {
      durability: 'strict',
    });
    const [logStore, entryStore] = ['logs', 'entries'].map((name) =>
      unwrap(transaction.objectStore(name)),
    );
    try {
      for (const { id } of goneLogs) logStore.delete(id);
      for (const log of logs) logStore.put(log);
      const steps = [
        ...goneEntries.map(
          ({ logId, id }) =>
            () =>
              entryStore.delete([logId, id]),
        ),
        ...entries.map((entry) => () => entryStore.put(entry)),
      ];
      for (const [index, step] of steps.entries()) {
        const request = step();
        if (index % BATCH === BATCH - 1) await wrap(request as IDBRequest);
      }
      transaction.commit();
    } catch (error) {
      transaction.done.catch(() => undefined);
      if (!transaction.error) transaction.abort();
      throw transaction.error ?? error;
    }
    await transaction.done;
  }
}
