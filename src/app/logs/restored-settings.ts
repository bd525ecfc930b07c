// What becomes of a setting when a backup has it too. What is here is likely to be the newer.
import * as v from 'valibot';
import { STORED_PREFIX } from '../state/stored.svelte';

/** The next position rests on these, or the user is in the middle of them, so a backup never overrides them. */
const IN_USE = ['vessel', 'waiting', 'deck', 'conditions', 'sun-limb', 'watch-checks', 'round'].map(
  (name) => STORED_PREFIX + name,
);

const list = v.pipe(
  v.string(),
  v.parseJson(),
  v.object({ version: v.number(), value: v.array(v.unknown()) }),
);

const isEmpty = (setting: string) => /"value":(null|\[\])\}$/.test(setting);

/** A class is known by its key, a working by its sheet, and anything else by all that it holds. */
function identityOf(item: unknown): string {
  const { key, sheet } = Object(item) as Record<string, unknown>;
  return JSON.stringify(key ?? sheet ?? item);
}

/** A class that both have gets the sheets that were handed in to either. */
function joined(here: unknown, saved: unknown): unknown {
  const [own, other] = [here, saved].map(
    (item) => (Object(item) as { handedIn?: object }).handedIn,
  );
  return own && other ? { ...(here as object), handedIn: { ...other, ...own } } : here;
}

/** The text to store. Lists, such as favourite places, are joined. */
export function restoredSetting(key: string, here: string | null, saved: string): string {
  if (!here || isEmpty(here)) return saved;
  if (IN_USE.includes(key)) return here;
  const [own, other] = [here, saved].map((text) => v.safeParse(list, text));
  if (!own.success) return saved;
  if (!other.success || other.output.version !== own.output.version) return here;
  const rest = new Map(other.output.value.map((item) => [identityOf(item), item]));
  const kept = own.output.value.map((item) => joined(item, rest.get(identityOf(item))));
  for (const item of kept) rest.delete(identityOf(item));
  return JSON.stringify({ ...own.output, value: [...kept, ...rest.values()] });
}
