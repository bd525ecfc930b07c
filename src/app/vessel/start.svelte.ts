// Puts the session together from this browser's storage, clock and workers.
import { tick } from 'svelte';
import * as v from 'valibot';
import { counted } from '#base/words';
import { DEFAULT_CONDITIONS, LIMBS } from '#nav/log';
import { Database } from '../logs/database';
import { exportCsv } from '../logs/files';
import { Library } from '../logs/library.svelte';
import { conditions } from '../logs/records';
import { Storage } from '../logs/storage.svelte';
import type { Engine } from '../logs/working.svelte';
import { clock } from '../state/clock.svelte';
import { notices, showWhile } from '../state/notices.svelte';
import { Stored } from '../state/stored.svelte';
import { download } from '../ui/download';
import { fixWorker } from '../workers/fix';
import { FORMER_MARKS, savedMarks, takeOverFormerMarks } from './marks';
import { Session, type Settings } from './session.svelte';
import { savedVessel } from './vessel.svelte';
import { savedWatchChecks } from './watch';

const FAILURES = {
  full: 'This browser’s storage is full.',
  refused: 'This browser refuses to store logs.',
};

const engine: Engine = {
  reduce: (log, options) => fixWorker.call((fix) => fix.reduce(log, options)),
  passage: (log, options) => fixWorker.call((fix) => fix.passage(log, options)),
};

function reportUnread(what: string, records?: unknown[]): void {
  if (!records) {
    const text = 'The saved logs could not be read. Reload the page to try again.';
    return void notices.set('unread', { text, isWarning: true });
  }
  const json = () =>
    JSON.stringify(
      records,
      (_, value: unknown) => (typeof value === 'bigint' ? String(value) : value),
      2,
    );
  notices.set(`damaged-${what}`, {
    text: `${counted(records.length, 'damaged record')} could not be read, and ${records.length > 1 ? 'are' : 'is'} kept untouched. The rest is open.`,
    isWarning: true,
    action: {
      label: 'Save a copy',
      run: () => download(new Blob([json()]), 'damaged-records.json'),
    },
  });
}

const storedSettings = (): Settings => ({
  vessel: new Stored('vessel', savedVessel, null),
  openLog: new Stored('open-log', v.nullable(v.string()), null),
  conditions: new Stored('conditions', conditions, { ...DEFAULT_CONDITIONS, eyeHeightM: 2 }),
  sunLimb: new Stored('sun-limb', v.picklist(LIMBS), 'lower'),
  marks: new Stored('waiting', savedMarks, []),
  watchChecks: new Stored('watch-checks', savedWatchChecks, []),
});

export async function startSession(): Promise<Session> {
  const otherTabs = new BroadcastChannel('almucantar.logs');
  let hasAskedToPersist = false;
  const storage = new Storage(Database.open, {
    unread: reportUnread,
    saved() {
      otherTabs.postMessage(null);
      // Without this, a browser that runs short of space may clear the logs.
      if (!hasAskedToPersist) navigator.storage?.persist?.().catch(() => undefined);
      hasAskedToPersist = true;
    },
  });
  const library = new Library(storage, clock);
  const session = await new Promise<Session>((made) =>
    $effect.root(() => {
      made(new Session(library, storedSettings(), engine));
      showWhile(
        'storage',
        () =>
          storage.failure && {
            text: `${FAILURES[storage.failure]} Your sights are not saved, and last only while this page is open.`,
            isWarning: true,
            action: { label: 'Export', run: exportCsv },
          },
      );
    }),
  );
  takeOverFormerMarks(
    session.marks,
    new Stored('marks', FORMER_MARKS.marks, []),
    new Stored('deck-mark', FORMER_MARKS['deck-mark'], null),
  );
  const reload = () => void library.load().then(() => session.load());
  otherTabs.onmessage = reload;
  addEventListener('storage', ({ key }) => key?.endsWith('.vessel') && reload());
  addEventListener('beforeunload', (event) => storage.hasUnsaved && event.preventDefault());
  await session.load();
  await tick();
  await session.vessel.passage.settled();
  return session;
}
