// Sights from a place that is known: each one's true error, and what they say of the observer.
import {
  toRadians,
  wrap180,
  type Arcminutes,
  type Degrees,
  type LatLon,
  type NauticalMiles,
} from '#base/units';
import { DAY, HOUR, startOfDay, type Utc } from '#sky/calendar';
import { computedAltitude } from '#sky/horizon';
import type { ErrorEllipse } from '../errors/ellipse';
import type { ReducedSight } from '../fix/result';
import type { DeadReckoning } from '../log';
import { milesBetween, rangeAndBearing } from '../sailings';
import { lastIndexBy, nearestInTime, type Track } from '../track';

/** Where the observer really was. It is never used for the fix. */
export interface Truth {
  /** At any time that `points` do not cover. */
  place?: LatLon;
  /** From a GPS, in order of time. */
  points: readonly DeadReckoning[];
}

/** Between two points this far apart in time she may have turned, and a run from one has drifted too far. */
export const LONGEST_GAP = HOUR / 2;
const SAME_SPOT: NauticalMiles = 0.05;

/** A track that stops at a mooring and starts there again may have a day's sail between, so the run counts too. */
const liesStill = (from: DeadReckoning, to: LatLon, track: Track, time: Utc) =>
  milesBetween(from, to) + milesBetween(from, track.advance(from, from.time, time)) < SAME_SPOT;

export function truthAt({ place, points }: Truth, track: Track, time: Utc): LatLon | undefined {
  const index = lastIndexBy(points, time);
  const [a, b] = [points[index], points.at(index + 1)];
  if (index >= 0 && b && (b.time - a.time <= LONGEST_GAP || liesStill(a, b, track, time))) {
    const share = (time - a.time) / (b.time - a.time);
    return {
      lat: a.lat + share * (b.lat - a.lat),
      lon: wrap180(a.lon + share * wrap180(b.lon - a.lon)),
    };
  }
  const near = nearestInTime(points, time);
  if (!near || Math.abs(near.time - time) > LONGEST_GAP) return place;
  return track.advance({ lat: near.lat, lon: near.lon }, near.time, time);
}

/** Ho − Hc at the true place. */
export const trueError = ({ ho, place }: ReducedSight, at?: LatLon): Arcminutes | undefined =>
  place && at && 60 * (ho - computedAltitude(place, at).hc);

export interface Scored {
  time: Utc;
  error: Arcminutes;
}

export interface Score {
  count: number;
  mean: Arcminutes;
  /** The standard deviation about the mean. It needs two sights. */
  scatter?: Arcminutes;
}

export function scoreOf(sights: readonly Pick<Scored, 'error'>[]): Score | undefined {
  const count = sights.length;
  if (count === 0) return undefined;
  const mean = sights.reduce((sum, { error }) => sum + error, 0) / count;
  const squares = sights.reduce((sum, { error }) => sum + (error - mean) ** 2, 0);
  return { count, mean, scatter: count > 1 ? Math.sqrt(squares / (count - 1)) : undefined };
}

const WEEK = 7 * DAY;
/** Time is counted from a Thursday. */
const MONDAY = 4 * DAY;

/** By days, or by weeks from Monday once the sights span more than two of those. In order of time. */
export function progressOf(sights: readonly Scored[]): {
  step: 'day' | 'week';
  scores: (Score & { from: Utc })[];
} {
  const sorted = sights.toSorted((a, b) => a.time - b.time);
  const isLong = (sorted.at(-1)?.time ?? 0) - (sorted.at(0)?.time ?? 0) > 2 * WEEK;
  const groups = new Map<Utc, Scored[]>();
  for (const sight of sorted) {
    const from = isLong
      ? Math.floor((sight.time - MONDAY) / WEEK) * WEEK + MONDAY
      : startOfDay(sight.time);
    if (!groups.has(from)) groups.set(from, []);
    groups.get(from)?.push(sight);
  }
  const scores = [...groups].flatMap(([from, some]) => {
    const score = scoreOf(some);
    return score ? { from, ...score } : [];
  });
  return { step: isLong ? 'week' : 'day', scores };
}

export interface Miss {
  /** From the fix to the truth. */
  range: NauticalMiles;
  bearing: Degrees;
  isInside: boolean;
}

export function missOf(fix: { position: LatLon; ellipse: ErrorEllipse }, truth: LatLon): Miss {
  const { range, bearing } = rangeAndBearing(fix.position, truth);
  const { major, minor } = fix.ellipse;
  const turn = toRadians(bearing - fix.ellipse.bearing);
  const reach = Math.hypot((range * Math.cos(turn)) / major, (range * Math.sin(turn)) / minor);
  return { range, bearing, isInside: reach <= 1 };
}
