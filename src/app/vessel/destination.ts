import { ROUND_SPAN } from '#nav/passage/rounds';
import type { Utc } from '#sky/calendar';
import { practiceKindOf } from '../logs/records';

export interface OpenLog {
  id: string;
  createdAt: Utc;
  sightTimes: Utc[];
  /** It is for practice at a known place, and any vessel is stopped. */
  isAshore?: boolean;
}

/**
 * The log that a new sight goes into, or nothing if it is to begin a passage.
 *
 * A sight that was marked for a log goes there. One that carries on a round in the open log, or
 * begins a log just made, stays in it, and so does practice from day to day. Every other is the vessel's.
 */
export function destinationOf(
  mark: { time: Utc; logId?: string },
  open: OpenLog | undefined,
  passageId: string | undefined,
): string | undefined {
  if (mark.logId !== undefined) return mark.logId;
  if (!open || practiceKindOf(open.id)) return passageId;
  if (open.isAshore) return open.id;
  const times = open.sightTimes.length > 0 ? open.sightTimes : [open.createdAt];
  return times.some((time) => Math.abs(time - mark.time) <= ROUND_SPAN) ? open.id : passageId;
}
