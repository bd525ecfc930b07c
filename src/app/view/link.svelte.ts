import { untrack } from 'svelte';
import { SvelteMap } from 'svelte/reactivity';
import { messageOf } from '../workers/query.svelte';
import { addressPace } from './pace';
import { isScene, isStaged, SCENE_KEYS } from './scene';
import { notices } from '../state/notices.svelte';

/** Keys that go from screen to screen. Any other belongs to the screen that it was set on. */
const SHARED = [
  'lat',
  'lon',
  'place',
  'time',
  'zone',
  'body',
  'course',
  'speed',
  'pin',
  'drop',
  'band',
  'hide',
];

const encode = (text: string) =>
  encodeURIComponent(text).replace(/%(3A|2C|2F)/g, decodeURIComponent);

/** The address after `#`, which is the one home of everything that a link restores. */
class Link {
  route = $state('');
  readonly params = new SvelteMap<string, string>();
  private timer?: ReturnType<typeof setTimeout>;
  private readonly pace = addressPace();
  /** The address as it was last read or written. */
  private written = '';
  /** While a scene has the address: the user's own keys, from before it. */
  private outside = new Map<string, string>();
  /** The lesson or exercise that was left for another screen, with the keys that open it again. */
  private unfinished = $state.raw<{ route: string; keys: [string, string][] }>();

  constructor() {
    this.read();
    addEventListener('hashchange', () => this.read());
  }

  set(key: string, text: string | undefined): void {
    const before = new Map(this.params);
    if (text === undefined) this.params.delete(key);
    else this.params.set(key, text);
    this.crossScene(this.route, before);
    this.writeSoon();
  }

  /** The whole address, up to date, with any other keys. */
  href(more: Record<string, string> = {}): string {
    const params = Object.entries({ ...Object.fromEntries(this.params), ...more });
    return location.href.split('#')[0] + address(this.route, params);
  }

  /** Where a screen's tab leads. */
  tabOf(route: string): string {
    return address(route, this.unfinished?.route === route ? this.unfinished.keys : []);
  }

  /** On the way into a scene, sets the user's own keys aside. On the way out, puts back all but those `given`. */
  private crossScene(route: string, before: Map<string, string>, given: string[] = []): void {
    const [was, is] = [isScene(route, before), isScene(this.route, this.params)];
    if (is && !was)
      this.outside = given.length > 0 && !isStaged(this.params) ? new Map(this.params) : before;
    if (this.route === this.unfinished?.route) this.unfinished = undefined;
    if (is || !was) return;
    if (this.route !== route) {
      const keys = [...before].filter(
        ([key]) => !SHARED.includes(key) && !SCENE_KEYS.includes(key),
      );
      this.unfinished = { route, keys };
    }
    const hasPlace = given.includes('lat');
    for (const key of this.route === route
      ? SCENE_KEYS
      : SCENE_KEYS.filter((each) => SHARED.includes(each))) {
      if (given.includes(key) || (hasPlace && key === 'place')) continue;
      const text = this.outside.get(key);
      if (text === undefined) this.params.delete(key);
      else this.params.set(key, text);
    }
  }

  private writeSoon(): void {
    // The address follows once the current changes are all made. Only a drag or a playing clock waits.
    this.timer ??= setTimeout(() => this.write(), this.pace.wait(performance.now()));
  }

  /** Opens a screen, with the shared keys as they are but for those given. */
  go(route: string, params: Record<string, string> = {}): void {
    const kept = [...this.params].filter(([key]) => SHARED.includes(key) && !(key in params));
    location.hash = address(route, [...kept, ...Object.entries(params)]);
  }

  private write(): void {
    this.timer = undefined;
    // A link that has been followed, but not read yet, must not be overwritten.
    if (location.hash !== this.written) return;
    this.pace.count(performance.now());
    history.replaceState(null, '', this.href());
    this.written = location.hash;
  }

  private read(): void {
    this.written = location.hash;
    const [, route, query] = /^#?\/?([^?]*)\??(.*)$/s.exec(location.hash) ?? [];
    // A plus sign is kept, because people write offsets and far years with it unescaped.
    const given = [
      ...new URLSearchParams(query.replace(/(?<=(?:^|&)(?:time|zone)2?=[^&]*)\+/g, '%2B')),
    ];
    const [routeBefore, before] = [this.route, new Map(this.params)];
    const has = (key: string) => given.some(([other]) => other === key);
    reportHalfPlace(has);
    const isBare = !SHARED.some(has);
    const keepsPlace = !has('lat') && !has('lon');
    for (const key of [...this.params.keys()]) {
      const stays = isBare
        ? SHARED.includes(key)
        : key === 'time' || (keepsPlace && ['lat', 'lon', 'place'].includes(key));
      if (!stays && !has(key)) this.params.delete(key);
    }
    for (const [key, text] of given) this.params.set(key, text);
    this.route = route.replace(/\/$/, '') || 'sky';
    this.crossScene(
      routeBefore,
      before,
      given.map(([key]) => key),
    );
    if (this.params.size > given.length) this.writeSoon();
  }
}

/** One of the two is no place, and the sky that opens is then of another. */
function reportHalfPlace(has: (key: string) => boolean): void {
  const [given, missing] = has('lat') ? ['lat', 'lon'] : ['lon', 'lat'];
  const text = `The link's "${given}" was left out, because it has no "${missing}".`;
  if (has(given) && !has(missing)) notices.set(`link-${given}`, { text, isWarning: true });
}

function address(route: string, params: [string, string][]): string {
  const query = params.map(([key, text]) => `${encode(key)}=${encode(text)}`).join('&');
  return `#/${route}${query && '?'}${query}`;
}

export const link = new Link();

export interface Codec<Value> {
  /** Throws an `InputError` for text that it cannot read. */
  parse(text: string): Value;
  format(value: Value): string;
}

/** One key of the link, as a reactive value. A bad value is reported, and gives the fallback. */
export class Linked<Value, Fallback = Value> {
  readonly #value = $derived.by(() => {
    const text = link.params.get(this.key);
    if (text === undefined) return this.fallback;
    try {
      return this.codec.parse(text);
    } catch (error) {
      const message = `The link's "${this.key}" was left out. ${messageOf(error)}`;
      queueMicrotask(() => notices.set(`link-${this.key}`, { text: message, isWarning: true }));
      return this.fallback;
    }
  });

  constructor(
    private readonly key: string,
    private readonly codec: Codec<Value>,
    private readonly fallback: Fallback,
  ) {}

  get value(): Value | Fallback {
    return this.#value;
  }

  set value(value: Value | Fallback) {
    const [text, usual] = [value, this.fallback].map((each) =>
      each === undefined ? undefined : this.codec.format(each as Value),
    );
    untrack(() => {
      notices.delete(`link-${this.key}`);
      link.set(this.key, text === usual ? undefined : text);
    });
  }
}
