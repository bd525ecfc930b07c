import { notices } from '../state/notices.svelte';
import { startup } from '../state/startup.svelte';

const READY = 'Ready for offline use: every screen works with no network.';
const SAVING = 'The app is being saved again for use offline.';
const INSECURE =
  'Offline use, location and sensors need HTTPS or localhost. This address is neither.';
const FAILED = 'The app could not be saved for use offline. Open it again with a network.';
const INCOMPLETE =
  'Part of the app is no longer saved for use offline. Open it again with a network.';

function fail(text: string): void {
  startup.offline = text;
  notices.set('offline', { text, isWarning: true });
}

/** Nothing reloads but at the user's word, and then only the tab in which it was given. */
function offerUpdate(waiting: ServiceWorker): void {
  const run = () => {
    if (waiting.state === 'activated') return location.reload();
    navigator.serviceWorker.addEventListener('controllerchange', () => location.reload());
    waiting.postMessage({ type: 'SKIP_WAITING' });
  };
  notices.set('update', {
    text: 'A new version is ready. Your logs are kept when you update.',
    action: { label: 'Update', run },
  });
}

/** `isReplacing` says that the app is saved whole, so that another worker is another version. */
function follow({ installing }: ServiceWorkerRegistration, isReplacing: boolean): void {
  installing?.addEventListener('statechange', () => {
    if (installing.state === 'installed') {
      if (isReplacing) offerUpdate(installing);
      else installing.postMessage({ type: 'SKIP_WAITING' });
    } else if (isReplacing) return;
    else if (installing.state === 'redundant' && startup.offline !== READY) fail(FAILED);
    else if (installing.state === 'activated') {
      startup.offline = READY;
      notices.set('offline', { text: READY, isBrief: true });
    }
  });
}

/** A browser may empty its cache and keep the service worker. */
async function isWhole(): Promise<boolean> {
  const saved = (name: string) => caches.match(name, { ignoreSearch: true, ignoreVary: true });
  try {
    const names = (await (await saved('files.json'))?.json()) as string[];
    return (await Promise.all(names.map(saved))).every(Boolean);
  } catch {
    return false;
  }
}

/** Saves the whole app if any of it is missing, and follows a newer one that is on its way. */
async function save(): Promise<void> {
  const known = await navigator.serviceWorker.getRegistration().catch(() => undefined);
  let script = known?.active?.scriptURL ?? 'sw.js';
  if (known?.active) {
    if (await isWhole()) startup.offline = READY;
    // A worker fills the cache only as it is installed, and a new address installs it again.
    else [script, startup.offline] = [`sw.js?${Date.now()}`, SAVING];
  }
  const isReady = () => startup.offline === READY;
  const registration = await navigator.serviceWorker
    .register(script)
    .catch(() => (isReady() ? known : undefined));
  if (!registration) return known?.active ? fail(INCOMPLETE) : void (startup.offline = FAILED);
  if (registration.waiting && isReady()) offerUpdate(registration.waiting);
  follow(registration, isReady());
  registration.onupdatefound = () => follow(registration, isReady());
}

/** An installed app can stay open for days, in which the browser may clear its files. */
export async function checkOffline(): Promise<void> {
  const hasFailed = [FAILED, INCOMPLETE].includes(startup.offline);
  if (hasFailed || (startup.offline === READY && !(await isWhole()))) await save();
}

async function lookForUpdate(): Promise<void> {
  await checkOffline();
  await (await navigator.serviceWorker.getRegistration())?.update();
}

/** Saves the whole app for use with no network, and watches for a newer one. */
export async function installOffline(): Promise<void> {
  if (import.meta.env.DEV) return;
  if (!isSecureContext) return fail(INSECURE);
  if (!('serviceWorker' in navigator))
    return fail('This browser cannot save the app for use offline.');
  await save();
  // A browser that runs short of space may otherwise clear the app, and the logs with it.
  navigator.storage?.persist?.().catch(() => undefined);
  addEventListener('online', () => void lookForUpdate().catch(() => undefined));
}
