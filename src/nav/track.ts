import { HOUR, type Utc } from '#sky/calendar';
import { toDegrees, toRadians, wrap360, type Degrees, type Knots, type LatLon } from '#base/units';
import type { Leg } from './log';
import { displace } from './sailings';

/** A velocity in knots, or a run in miles. */
export interface NorthEast {
  north: number;
  east: number;
}

export const NO_CURRENT: NorthEast = { north: 0, east: 0 };

export const courseAndSpeed = ({ north, east }: NorthEast): { course: Degrees; speed: Knots } => ({
  course: wrap360(toDegrees(Math.atan2(east, north))),
  speed: Math.hypot(north, east),
});

/** The vessel's motion: a rhumb line for each leg, with one current added to them all. */
export class Track {
  private readonly legs: (NorthEast & { time: Utc })[];

  constructor(
    private readonly logged: readonly Leg[],
    readonly current: NorthEast = NO_CURRENT,
  ) {
    this.legs = (logged.length > 0 ? logged : [{ time: 0, course: 0, speed: 0 }])
      .map(({ time, course, speed }) => ({
        time,
        north: speed * Math.cos(toRadians(course)) + current.north,
        east: speed * Math.sin(toRadians(course)) + current.east,
      }))
      .sort((a, b) => a.time - b.time);
  }

  get isStill(): boolean {
    return this.legs.every(({ north, east }) => north === 0 && east === 0);
  }

  withCurrent(current: NorthEast): Track {
    return new Track(this.logged, current);
  }

  velocityAt(time: Utc): NorthEast {
    const { north, east } = this.legs[this.legAt(time)];
    return { north, east };
  }

  /** The times at which the course or speed changes, between two moments in either order. */
  turnsBetween(a: Utc, b: Utc): Utc[] {
    const [first, last] = [this.legAt(Math.min(a, b)), this.legAt(Math.max(a, b))];
    const turns = this.legs.slice(first + 1, last + 1).map(({ time }) => time);
    return a <= b ? turns : turns.reverse();
  }

  /** Where a vessel that is at `position` at `from` is at `to`, which may be earlier. */
  advance(position: LatLon, from: Utc, to: Utc): LatLon {
    return this.runs(from, to).reduce((at, { north, east }) => displace(at, north, east), position);
  }

  /** As `advance` for many times, which must be in order. It passes along each leg only once. */
  positionsAt(position: LatLon, from: Utc, times: readonly Utc[]): LatLon[] {
    const positions = new Array<LatLon>(times.length);
    const lastBefore = times.findLastIndex((time) => time <= from);
    for (const step of [-1, 1]) {
      let [at, when] = [position, from];
      for (let i = lastBefore + Math.max(step, 0); i >= 0 && i < times.length; i += step) {
        positions[i] = at = this.advance(at, when, times[i]);
        when = times[i];
      }
    }
    return positions;
  }

  /** The miles made good north and east. Sailed as one line, they end near the true track's end. */
  netRun(from: Utc, to: Utc): NorthEast {
    return this.runs(from, to).reduce(
      (sum, run) => ({ north: sum.north + run.north, east: sum.east + run.east }),
      { north: 0, east: 0 },
    );
  }

  private runs(from: Utc, to: Utc): NorthEast[] {
    const stops = [from, ...this.turnsBetween(from, to), to];
    return stops.slice(1).map((end, index) => {
      const { north, east } = this.legs[this.legAt(Math.min(stops[index], end))];
      const hours = (end - stops[index]) / HOUR;
      return { north: north * hours, east: east * hours };
    });
  }

  private legAt(time: Utc): number {
    return indexInForce(this.legs, time);
  }
}

/** In a list that is in order of time, the place of the last item at or before `time`, or −1. */
export function lastIndexBy(items: readonly { time: Utc }[], time: Utc): number {
  let [low, high] = [-1, items.length - 1];
  while (low < high) {
    const middle = Math.ceil((low + high) / 2);
    if (items[middle].time <= time) low = middle;
    else high = middle - 1;
  }
  return low;
}

/** As `lastIndexBy`, where the first item also holds before its own time. */
export const indexInForce = (items: readonly { time: Utc }[], time: Utc): number =>
  Math.max(0, lastIndexBy(items, time));

/** In a list that is in order of time. Of two that are as near, the later. */
export function nearestInTime<Item extends { time: Utc }>(
  items: readonly Item[],
  time: Utc,
): Item | undefined {
  const index = lastIndexBy(items, time);
  if (index === items.length - 1) return items.at(-1);
  const after = items[lastIndexBy(items, items[index + 1].time)];
  return index >= 0 && time - items[index].time < after.time - time ? items[index] : after;
}
