// Where the vessel is at any moment, from its last fix or entered position, and how sure that is.
import type { Utc } from '#sky/calendar';
import type { Arcminutes, LatLon } from '#base/units';
import {
  errorEllipse,
  varianceAlong,
  withWatchError,
  type ErrorEllipse,
  type Spread,
} from '../errors/ellipse';
import { ErrorFilter, type Motion } from '../errors/filter';
import type { ErrorModel } from '../errors/model';
import { lineAt, type Observation } from '../fix/observation';
import type { DeadReckoning } from '../log';
import { indexInForce, type Track } from '../track';
import { VesselFilter, type Departure, type Whereabouts } from './vessel-filter';

/** The legs, and what may be wrong with them. */
export interface Run {
  track: Track;
  model: ErrorModel;
}

/** A departure, and what it came from. A line is a sight that moved the reckoning and gave no fix. */
export interface Start extends Departure {
  source: 'fix' | 'line' | 'entered';
}

export interface Reckoning {
  time: Utc;
  position: LatLon;
  ellipse: ErrorEllipse;
  from: Pick<Start, 'time' | 'source'>;
}

/** North and east, for a position that the navigator enters. */
const ENTERED_ERROR: Arcminutes = 1;

/** The same motion, with another error of position. */
export function withSpread(motion: Motion, { north, east, cross }: Spread): Motion {
  const covariance = motion.covariance.map((row) => row.slice());
  covariance[0].splice(0, 2, north, cross);
  covariance[1].splice(0, 2, cross, east);
  return { ...motion, covariance };
}

/** A departure with nothing known of the current. */
export const departureAt = (model: ErrorModel, time: Utc, place: Whereabouts): Departure => ({
  time,
  position: place.position,
  motion: withSpread(new ErrorFilter(model, time).motion, place.spread),
});

export const whereabouts = ({ track, model }: Run, from: Departure, time: Utc): Whereabouts =>
  VesselFilter.resume(track, model, from).at(time).whereabouts;

export const ellipseOf = ({ position, spread }: Whereabouts, { watch }: ErrorModel): ErrorEllipse =>
  errorEllipse(withWatchError(spread, watch, position.lat), position.lat);

/** How far a sight's line lies from the reckoning, in minutes and in standard deviations. */
export function missFrom(run: Run, from: Departure, observation: Observation) {
  const { model } = run;
  const { position, spread } = whereabouts(run, from, observation.time);
  const { intercept, zn, sigma = model.sight } = lineAt(observation, position, model);
  const variance = varianceAlong(spread, zn) + sigma ** 2 + model.horizon ** 2;
  return { intercept, sigmas: Math.abs(intercept) / Math.sqrt(variance) };
}

/**
 * The starts of the reckoning, in order of time. An entered position holds until the next fix,
 * which also wins at the same moment.
 */
export function startsOf(
  found: readonly Start[],
  positions: readonly DeadReckoning[],
  model: ErrorModel,
): Start[] {
  const spread = { north: ENTERED_ERROR ** 2, east: ENTERED_ERROR ** 2, cross: 0 };
  const entered = positions.map(({ time, lat, lon }): Start => ({
    ...departureAt(model, time, { position: { lat, lon }, spread }),
    source: 'entered',
  }));
  const starts: Start[] = [];
  for (const start of [...entered, ...found].sort((a, b) => a.time - b.time))
    if (start.source !== 'line' || starts.at(-1)?.source !== 'entered') starts.push(start);
  return starts;
}

/** Before the first start, it is run back from that. With no start there is no reckoning. */
export function reckoningAt(run: Run, starts: readonly Start[], time: Utc): Reckoning | undefined {
  const start = starts.at(indexInForce(starts, time));
  if (!start) return undefined;
  const place = whereabouts(run, start, time);
  return {
    time,
    position: place.position,
    // An entered position owes nothing to the watch.
    ellipse: ellipseOf(place, start.source === 'entered' ? { ...run.model, watch: 0 } : run.model),
    from: { time: start.time, source: start.source },
  };
}
