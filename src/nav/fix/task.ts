// A log made ready to be worked, whichever the method.
import { HOUR, type Utc } from '#sky/calendar';
import type { Sky } from '#sky/sky';
import { errorModelFor, type ErrorModel } from '../errors/model';
import { trueTime, UNKNOWN_BODY, type Log, type Sight } from '../log';
import { Track } from '../track';
import {
  knownLatitude,
  observer,
  type Observation,
  type Observe,
  type SightObservation,
} from './observation';
import type { FixOptions } from './result';

/** Its positions are in order of time. */
export interface Task extends Log {
  sky: Sky;
  options: FixOptions;
  /** Of the fix. */
  time: Utc;
  track: Track;
  /** Absent for plain errors. */
  model?: ErrorModel;
  observe: Observe;
  /** One for each sight, with a gap for each that has no name. */
  observations: readonly (SightObservation | undefined)[];
  /** The known latitude, if there is one. */
  latitude: Observation[];
}

/** The last sight's time. Sights that are left out count only if they belong to the same round. */
export function lastSightTime(sights: readonly Sight[]): Utc | undefined {
  const latest = (some: readonly Sight[]) =>
    some.reduce((last, each) => Math.max(last, trueTime(each)), -Infinity);
  const lastUsed = latest(sights.filter(({ use }) => use));
  const sameRound = sights.filter(
    (each) => lastUsed === -Infinity || trueTime(each) <= lastUsed + HOUR,
  );
  return sights.length > 0 ? latest(sameRound) : undefined;
}

/** The places in the log of the sights that are not left out. */
export const usedIn = (sights: readonly Sight[]): number[] =>
  sights.flatMap(({ use }, index) => (use ? index : []));

export function taskOf(sky: Sky, log: Log, options: FixOptions): Task {
  const { sights, legs } = log;
  const positions = log.positions.toSorted((a, b) => a.time - b.time);
  const time = options.time ?? lastSightTime(sights) ?? positions.at(-1)?.time ?? 0;
  const { latitude, latitudeTime = time } = options;
  const observe = observer(sky, options);
  return {
    ...{ ...log, sky, positions, options, time, observe },
    track: new Track(legs),
    model: options.errors === 'plain' ? undefined : errorModelFor(options, log),
    observations: sights.map((sight, index) =>
      sight.body === UNKNOWN_BODY ? undefined : observe(sight, index),
    ),
    latitude: latitude === undefined ? [] : [knownLatitude(latitude, latitudeTime, options.sigma)],
  };
}
