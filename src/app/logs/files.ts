// Logs into and out of the app.
import { tick } from 'svelte';
import { InputError } from '#base/input-error';
import { counted } from '#base/words';
import { checkSize } from '#formats/log/decode';
import type { Choices, Source } from '#formats/log/read';
import { formatDate } from '#formats/time';
import { clock } from '../state/clock.svelte';
import { session } from '../state/loaded.svelte';
import { notices } from '../state/notices.svelte';
import { download } from '../ui/download';
import { fixWorker } from '../workers/fix';
import { messageOf } from '../workers/query.svelte';
import { backUp, checkBackupSize, isBackup, restore } from './backup';
import { EXAMPLES, type Example } from './examples';
import type { Details } from './library.svelte';
import { newId, type Rows } from './records';

/** Does a job, and says what went wrong if it fails. */
async function attempt(key: string, failure: string, job: () => Promise<unknown>): Promise<void> {
  notices.delete(key);
  try {
    await job();
  } catch (error) {
    notices.set(key, { text: `${failure} ${messageOf(error)}`, isWarning: true });
  }
}

/** What a file gives a log. A bad row is kept beside the log, with its cause. */
async function readSource(source: Source, choices: Choices): Promise<[Details, Rows]> {
  const read = await fixWorker.call(async (fix) => fix.read(source, choices));
  const file = { source, choices, columns: read.columns, batch: newId() };
  if ('refusal' in read) {
    const imported = { ...file, settings: [], hasGaps: false, refusal: read.refusal };
    return [{ imported, problems: [], remarks: [], unread: undefined }, {}];
  }
  const { log, readings, accepted, options, problems, remarks, settings, hasGaps } = read;
  const { knownPlace, waypoint, ...entries } = read.entries;
  const { unread, needsTrack, ...rows } = log;
  const imported = file.columns.length > 0 || hasGaps ? { ...file, settings, hasGaps } : undefined;
  return [
    { imported, accepted, options, problems, remarks, unread, needsTrack, knownPlace, waypoint },
    { ...rows, ...entries, readings },
  ];
}

/** Opens a file's content as a log of its own. One that gives no row opens only if naming a column may mend it. */
export async function importLog(content: Uint8Array | string, details: Details): Promise<void> {
  const [read, rows] = await readSource(await fixWorker.call((fix) => fix.sourceOf(content)), {});
  const problem = read.imported?.refusal ?? read.problems?.at(0)?.message;
  const isEmpty = Object.values(rows).every((some) => some.length === 0);
  if (isEmpty && !(problem && read.imported))
    throw new InputError(problem ?? 'It holds no sight, DR or leg.');
  const { library } = session();
  await session().open(library.create({ ...read, ...details }, rows));
  await library.saved;
}

async function readFileAgain(id: string | undefined, said: Choices): Promise<void> {
  const { book } = session();
  const imported = book.id === id && book.record?.imported;
  if (!imported) return;
  const { source, choices } = imported;
  const columns = { ...choices.columns, ...said.columns };
  const read = await readSource(source, { ...choices, ...said, columns });
  if (book.id === id) book.replaceImport(...read);
}

let lastReading = Promise.resolve();

/** Reads the open log's file again, with something more that the user has said of it. Each reading waits for the last, whose choices it keeps. */
export function readAgain(said: Choices): Promise<void> {
  const { id } = session().book;
  return (lastReading = lastReading.then(() =>
    attempt('import', 'The file was not read again.', () => readFileAgain(id, said)),
  ));
}

async function restoreFile(file: File): Promise<void> {
  checkBackupSize(file.size);
  const { added, keys } = await restore(await file.text(), session().library, localStorage);
  // Each setting reads itself again, as it does when another tab has changed it.
  for (const key of keys) dispatchEvent(new StorageEvent('storage', { key }));
  await session().load();
  await session().open(session().settings.openLog.value ?? undefined);
  notices.set('import', { text: `The backup is restored: ${counted(added, 'log')} added.` });
}

export const importFile = (file: File): Promise<void> =>
  attempt('import', `${file.name} was not opened.`, async () => {
    if (isBackup(await file.slice(0, 100).text())) return restoreFile(file);
    checkSize(file.size);
    const name = file.name.replace(/\.\w+$/, '');
    await importLog(new Uint8Array(await file.arrayBuffer()), { name });
  });

/** An example that has been opened before comes back with the user's edits. */
export const openExample = (
  { id, name, csv, options = {} }: Example = EXAMPLES[0],
): Promise<void> =>
  attempt('import', 'The example was not opened.', async () => {
    if (session().library.all.some((log) => log.id === id)) await session().open(id);
    else await importLog(csv, { id, name, options, imported: undefined });
    await tick();
    await session().working.settled();
  });

const exportAs = (extension: string, type: string, write: (name: string) => Promise<string>) =>
  attempt('export', 'The log was not exported.', async () => {
    const name = session().book.record?.name;
    if (name) download(new Blob([await write(name)], { type }), `${name}.${extension}`);
  });

export const exportCsv = (): Promise<void> =>
  exportAs('csv', 'text/csv', () => fixWorker.call((fix) => fix.csv(session().book.kept)));

export const exportGpx = (): Promise<void> =>
  exportAs('gpx', 'application/gpx+xml', (name) =>
    fixWorker.call((fix) => fix.gpx(name, session().book.log, session().book.options)),
  );

export const exportBlankLog = (): Promise<void> =>
  attempt('export', 'The blank log was not saved.', async () => {
    const text = await fixWorker.call((fix) => fix.blankLog());
    download(new Blob([text], { type: 'text/csv' }), 'Blank log.csv');
  });

export const exportBackup = (): Promise<void> =>
  attempt('export', 'The backup was not made.', async () => {
    const text = await backUp(session().library, localStorage);
    download(
      new Blob([text], { type: 'application/json' }),
      `Almucantar ${formatDate(clock.now)}.json`,
    );
  });
