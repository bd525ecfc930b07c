// The watch's rate book. It belongs to the watch, so it goes on from one passage to the next.
import * as v from 'valibot';
import { rounded } from '#formats/number';
import { watchAt, type WatchCheck } from '#nav/instruments/watch';
import type { WatchSetting } from '#nav/log';
import { DAY, MINUTE, SECOND, type Utc } from '#sky/calendar';
import { time } from '../logs/records';
import type { Cell } from '../state/stored.svelte';

export const savedWatchChecks = v.array(
  v.object({
    time,
    error: v.pipe(v.number(), v.finite()),
    isSet: v.optional(v.boolean()),
    sigma: v.optional(v.pipe(v.number(), v.minValue(0))),
    lunarId: v.optional(v.string()),
  }),
);

/** A check typed this soon after another of its kind is a correction of it. */
const SAME_CHECK = { signal: 2 * MINUTE, setting: 2 * MINUTE, lunar: 20 * SECOND };
/** No rate is trusted further than this past the last check, nor at all long before the first. */
const [AFTER, BEFORE] = [120 * DAY, 2 * DAY];

export const kindOf = ({ isSet, sigma }: WatchCheck): keyof typeof SAME_CHECK =>
  isSet ? 'setting' : sigma ? 'lunar' : 'signal';

export class Watch {
  constructor(private readonly saved: Cell<WatchCheck[]>) {}

  /** In order of time. */
  get checks(): readonly WatchCheck[] {
    return this.saved.value;
  }

  settingAt(at: Utc): WatchSetting | undefined {
    const [first, last] = [this.checks.at(0), this.checks.at(-1)];
    if (!first || !last || at < first.time - BEFORE || at > last.time + AFTER) return undefined;
    const found = watchAt(this.checks, at);
    return (
      found && {
        watchError: rounded(found.error, 1),
        watchSigma: Math.floor(found.sigma) || undefined,
      }
    );
  }

  has({ time: at, error }: WatchCheck): boolean {
    return this.checks.some((each) => each.time === at && Math.abs(each.error - error) < 0.05);
  }

  add(check: WatchCheck): void {
    const isSame = (each: WatchCheck) =>
      (check.lunarId !== undefined && each.lunarId === check.lunarId) ||
      (Math.abs(each.time - check.time) < SAME_CHECK[kindOf(check)] &&
        kindOf(each) === kindOf(check));
    this.saved.value = [...this.checks.filter((each) => !isSame(each)), check].sort(
      (a, b) => a.time - b.time,
    );
  }

  remove(check: WatchCheck): void {
    this.saved.value = this.checks.filter(
      (each) => each.time !== check.time || kindOf(each) !== kindOf(check),
    );
  }
}
