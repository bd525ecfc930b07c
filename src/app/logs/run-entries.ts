// The entries that keep a reckoning: legs, positions and log readings, each made now and perhaps dated back.
import type { LatLon, NauticalMiles } from '#base/units';
import {
  HALVES,
  laidOver,
  withGiven,
  type GivenLeg,
  type Half,
  type Steering,
} from '#nav/given-legs';
import { milesBetween } from '#nav/sailings';
import { MINUTE, type Utc } from '#sky/calendar';
import type { Logbook } from './logbook.svelte';
import type { Entry, ValueOf } from './records';

export type RunEntry = Entry<'leg'> | Entry<'position'> | Entry<'reading'>;

/** A row as it was before a second entry wrote over it. */
export interface Replaced {
  entry: RunEntry;
  /** The half of a leg that nothing has given since. */
  untouched?: Half;
}

export interface Entered {
  id: string;
  replaced: Replaced[];
  /** The half of a leg that this entry did not give. */
  kept?: Half;
}

/** A row typed this soon after another of its kind is a correction of it. */
const SAME_ENTRY = 2 * MINUTE;
/** A position further than this from the log's known place shows that she has left it. */
const SAME_PLACE: NauticalMiles = 0.5;

const AT_REST = { course: 0, speed: 0, lacksCourse: true };

export const isSameTime = (a: Utc, b: Utc): boolean => Math.abs(a - b) < SAME_ENTRY;

const rowAt = <Row extends Entry>(rows: Row[], time: Utc) =>
  rows.findLast(({ value }) => isSameTime(value.time, time));

const isStandIn = (entry: RunEntry) => entry.kind === 'position' && !!entry.value.isStandIn;

/** Changes a row. A stand-in that the navigator changes is one no more. */
const amend = (
  book: Logbook,
  entry: RunEntry,
  change: Partial<RunEntry['value']>,
  gone: Entry[] = [],
) => book.updateAll([[entry, isStandIn(entry) ? { isStandIn: false, ...change } : change]], gone);

/** Adds a row, or corrects the one just made. */
export function enter<Of extends 'position' | 'reading'>(
  book: Logbook,
  kind: Of,
  value: ValueOf<Of>,
): Entered {
  const { place } = book.truth;
  if (place && 'lat' in value && milesBetween(place, value) > SAME_PLACE) book.leaveKnownPlace();
  const same = rowAt<RunEntry>(kind === 'position' ? book.positions : book.readings, value.time);
  if (!same) return { id: book.add(kind, value).id, replaced: [] };
  amend(book, same, value);
  return { id: same.id, replaced: isStandIn(same) ? [] : [{ entry: same }] };
}

export const movePosition = (book: Logbook, entry: Entry<'position'>, place: LatLon): void =>
  amend(book, entry, place);

/** Whether the navigator has given no position but this one. */
export const isOnlyPosition = (book: Logbook, { id }: Entered): boolean =>
  book.positions.every((entry) => entry.id === id || isStandIn(entry));

/** A course, a speed or both, from `time` on. A course is also that of the legs that waited for one. */
export function steer(book: Logbook, time: Utc, { course, speed }: Steering): Entered {
  const before = book.legAt(time);
  if (course !== undefined && speed === undefined && before?.lacksCourse) {
    const waiting = book.legs.filter(({ value }) => value.lacksCourse);
    book.updateAll(waiting.map((leg) => [leg, withGiven(leg.value, { course })]));
    return { id: waiting[waiting.length - 1].id, replaced: [] };
  }
  const kept = course === undefined ? 'course' : speed === undefined ? 'speed' : undefined;
  const same = rowAt(book.legs, time);
  if (!same) {
    const carried: GivenLeg = { ...(before ?? AT_REST), time, kept };
    return { id: book.add('leg', withGiven(carried, { course, speed })).id, replaced: [] };
  }
  const [was, is] = [same.value, withGiven(same.value, { course, speed })];
  book.update(same, is);
  const isLost = HALVES.some((half) => was.kept !== half && was[half] !== is[half]);
  return { id: same.id, replaced: isLost ? [{ entry: same, untouched: kept }] : [], kept };
}

/** `next`, with all that the entries before it wrote over in the same row. */
export function following(last: Entered | undefined, next: Entered): Entered {
  if (last?.id !== next.id) return next;
  const earlier = last.replaced.map(({ entry, untouched }) => ({
    entry,
    untouched: untouched === next.kept ? untouched : undefined,
  }));
  return { ...next, replaced: [...earlier, ...next.replaced] };
}

/** Puts back what `moved` wrote over, with the half of a leg that was never given to `moved`. */
export function keepBoth(book: Logbook, moved: RunEntry, { entry, untouched }: Replaced): void {
  book.add(entry.kind, entry.value);
  if (moved.kind === 'leg' && untouched) book.update(moved, { kept: untouched });
}

/**
 * Dates a row anew. A leg that is moved on to another becomes one with it, as only one can be sailed.
 * A position that is moved back past a stand-in takes its place, or the DR would start again from that.
 */
export function redate(book: Logbook, entry: RunEntry, time: Utc): void {
  if (entry.kind === 'reading') return book.update(entry, { time });
  if (entry.kind === 'position') {
    const passed = book.positions.filter(
      (other) => other.id !== entry.id && isStandIn(other) && time < other.value.time + SAME_ENTRY,
    );
    return amend(book, entry, { time }, passed);
  }
  const covered = book.legs.filter(
    ({ id, value }) => id !== entry.id && Math.abs(value.time - time) < MINUTE,
  );
  const leg = covered.reduceRight((over, { value }) => laidOver(value, over), entry.value);
  book.updateAll([[entry, { ...leg, time }]], covered);
}
