// Every log and setting as one file. Restoring adds to what is here, and takes nothing away.
import * as v from 'valibot';
import { InputError } from '#base/input-error';
import { STORED_PREFIX } from '../state/stored.svelte';
import type { Library } from './library.svelte';
import { entryRecord, logRecord, newId, type Entry, type LogRecord } from './records';
import { restoredSetting } from './restored-settings';

const FORMAT = 'almucantar-backup';
const VERSION = 1;
const LARGEST_MB = 200;

type Settings = Pick<Storage, 'length' | 'key' | 'getItem' | 'setItem'>;

const backup = v.object({
  logs: v.array(logRecord),
  entries: v.array(entryRecord),
  settings: v.record(v.pipe(v.string(), v.startsWith(STORED_PREFIX)), v.string()),
});

/** By the start of a file's text. */
export const isBackup = (start: string): boolean => /^\s*\{/.test(start) && start.includes(FORMAT);

export function checkBackupSize(bytes: number): void {
  if (bytes > LARGEST_MB * 1e6)
    throw new InputError(`It is over the limit of ${LARGEST_MB} MB for a backup.`);
}

export async function backUp({ storage }: Library, settings: Settings): Promise<string> {
  const logs = await storage.logs();
  const entries = (await Promise.all(logs.map(({ id }) => storage.entries(id)))).flat();
  const keys = Array.from({ length: settings.length }, (_, i) => settings.key(i) ?? '');
  const own = keys.filter((key) => key.startsWith(STORED_PREFIX));
  const saved = Object.fromEntries(own.map((key) => [key, settings.getItem(key)]));
  return JSON.stringify({ format: FORMAT, version: VERSION, logs, entries, settings: saved });
}

function read(text: string): v.InferOutput<typeof backup> {
  const json = v.safeParse(
    v.pipe(v.string(), v.parseJson(), v.looseObject({ version: v.number() })),
    text,
  );
  if (!json.success) throw new InputError('The backup is damaged or cut short.');
  if (json.output.version > VERSION)
    throw new InputError('It was made by a newer version of the app.');
  const parsed = v.safeParse(backup, json.output);
  if (parsed.success) return parsed.output;
  throw new InputError(
    `The backup is damaged at ${v.getDotPath(parsed.issues[0]) ?? 'its start'}.`,
  );
}

/** The same for two rows that differ only in the order of their keys, at any depth. */
const contentOf = ({ id, value }: Entry) =>
  JSON.stringify([id, value], (_, part: unknown) =>
    part instanceof Object
      ? Object.fromEntries(Object.entries(part).sort(([a], [b]) => (a < b ? -1 : 1)))
      : part,
  );

/** A log that is here already, and lacks some row as the backup has it, comes in as a copy beside it. */
export async function restore(
  text: string,
  library: Library,
  settings: Settings,
): Promise<{ added: number; keys: string[] }> {
  const saved = read(text);
  const [logs, entries]: [LogRecord[], Entry[]] = [[], []];
  for (const log of saved.logs) {
    const rows = saved.entries.filter(({ logId }) => logId === log.id);
    const isHere = library.all.some(({ id }) => id === log.id);
    const present = new Set((await library.storage.entries(log.id)).map(contentOf));
    if (isHere && rows.every((row) => present.has(contentOf(row)))) continue;
    const id = isHere ? `${log.id}-${newId()}` : log.id;
    logs.push({ ...log, id, name: library.freeName(isHere ? `${log.name}, restored` : log.name) });
    for (const row of rows) entries.push(isHere ? { ...row, id: newId(), logId: id } : row);
  }
  library.edit({ logs, entries });
  await library.saved;
  const keys = Object.keys(saved.settings);
  for (const key of keys)
    settings.setItem(key, restoredSetting(key, settings.getItem(key), saved.settings[key]));
  return { added: logs.length, keys };
}
