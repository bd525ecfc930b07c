// One clock of a row against another.
import type { Seconds } from '#base/units';
import { DAY, HOUR, MINUTE, SECOND, type Utc } from '#sky/calendar';
import { momentOf } from '../../parse-time';
import { zoneOffset } from '../../zone';
import type { Cells } from '../cells';
import type { Shown } from './dates';
import { nearest } from './zones';

/** A chronometer's dial has twelve hours, so it may show a time before noon or after. */
export const isDial = ({ column, sinceMidnight }: Shown): boolean =>
  column === 'chronometer' && sinceMidnight < 13 * HOUR;

/** The moment nearest to `near` at which the clock showed this. */
export function timeNear(shown: Shown, near: Utc, isSure = true): Utc {
  const { sinceMidnight, zone = 'UTC' } = shown;
  const turn = isSure && isDial(shown) ? DAY / 2 : DAY;
  return nearest(sinceMidnight - zoneOffset(zone, near), near, turn);
}

export const momentShown = ({ sinceMidnight, zone = 'UTC', text }: Shown, midnight: Utc): Utc =>
  momentOf(midnight + sinceMidnight, zone, text);

/**
 * Holds the row's other clocks against the one that is used. A UTC that is already the watch less
 * its error, or the start with the stopwatch's time added, must not have those applied again.
 */
export function stillToApply(
  cells: Cells,
  [main, ...others]: Shown[],
  time: Utc,
  error: Seconds,
  run: Seconds,
): { error: Seconds; run: Seconds } {
  let left = { error, run };
  for (const other of others) {
    const { midnight, zone, hasSeconds } = other;
    const lead =
      (midnight === undefined || !zone ? timeNear(other, time) : momentShown(other, midnight)) -
      time;
    // A clock in no known zone can be checked only in its minutes and seconds.
    const ahead = (zone ? lead : nearest(lead, 0, 30 * MINUTE)) / SECOND;
    const applied = [0, run].flatMap((ran) => [0, error, -error].map((off) => ({ ran, off })));
    const [best] = applied
      .map((each) => ({ ...each, miss: Math.abs(ahead + each.ran - each.off) }))
      .sort((a, b) => a.miss - b.miss);
    if (best.miss > (hasSeconds ? 1 : 120)) {
      cells.doubt(
        other.column,
        `It is not the time that ${cells.title(main.column)} gives, which is used.`,
      );
    } else if (main.column === 'utc' && (hasSeconds || run !== 0)) {
      left = { error: best.off === 0 ? left.error : 0, run: best.ran === run ? 0 : left.run };
    } else if (hasSeconds && Math.abs(error) > 1 && best.off === error) {
      cells.doubt(
        other.column,
        `It has the watch’s error the other way. If the watch is slow, write "slow".`,
      );
    }
  }
  return left;
}
