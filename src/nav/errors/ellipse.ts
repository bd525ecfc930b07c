import {
  modulo,
  toDegrees,
  toRadians,
  type Arcminutes,
  type Degrees,
  type NauticalMiles,
  type Seconds,
} from '#base/units';
import { milesPerMinute } from '../sailings';

/** A position's variances north and east, and their covariance, in square minutes of arc. */
export interface Spread {
  north: number;
  east: number;
  cross: number;
}

/** Semi-axes that hold the true position 95% of the time, and the major one's bearing in [0°, 180°). */
export interface ErrorEllipse {
  major: NauticalMiles;
  minor: NauticalMiles;
  bearing: Degrees;
}

/** Standard deviations to a semi-axis: the root of χ² at 95% for two degrees of freedom. */
export const SIGMAS_TO_95 = Math.sqrt(-2 * Math.log(0.05));

/** The same for one figure alone, such as a latitude. */
export const SIGMAS_95 = 1.96;

/** How far the Earth turns a place east in that time. */
export const eastingIn = (time: Seconds, lat: Degrees): Arcminutes =>
  time * 0.2507 * Math.cos(toRadians(lat));

/** The root of the mean square error, by which one spread is called larger than another. */
export const sizeOf = ({ north, east }: Spread): number => Math.sqrt(north + east);

export const widened = ({ north, east, cross }: Spread, factor: number): Spread => ({
  north: north * factor ** 2,
  east: east * factor ** 2,
  cross: cross * factor ** 2,
});

/** The norm of a 2 × 2 matrix. */
export const largestStretch = ([a, b]: number[], [c, d]: number[]): number =>
  (Math.hypot(a + d, b - c) + Math.hypot(a - d, b + c)) / 2;

export function varianceAlong({ north, east, cross }: Spread, bearing: Degrees): number {
  const [cos, sin] = [Math.cos(toRadians(bearing)), Math.sin(toRadians(bearing))];
  return north * cos * cos + 2 * cross * cos * sin + east * sin * sin;
}

/** The watch's error moves every line east or west alike, so no sight can show it or lessen it. */
export const withWatchError = (spread: Spread, watch: Seconds, lat: Degrees): Spread => ({
  ...spread,
  east: spread.east + eastingIn(watch, lat) ** 2,
});

/** With no latitude, a minute is taken as a mile, which is within 0.5%. */
export function errorEllipse(spread: Spread, lat?: Degrees): ErrorEllipse {
  const miles = lat === undefined ? { north: 1, east: 1 } : milesPerMinute(lat);
  const [north, east] = [spread.north * miles.north ** 2, spread.east * miles.east ** 2];
  const cross = spread.cross * miles.north * miles.east;
  const mean = (north + east) / 2;
  const difference = Math.hypot((north - east) / 2, cross);
  return {
    major: SIGMAS_TO_95 * Math.sqrt(mean + difference),
    minor: SIGMAS_TO_95 * Math.sqrt(Math.max(0, mean - difference)),
    bearing: modulo(toDegrees(Math.atan2(2 * cross, north - east)) / 2, 180),
  };
}

const DIRECTIONS = 64;

/** The circular error probable: the radius that holds half of the distribution. */
export function circularError({ major, minor }: ErrorEllipse): NauticalMiles {
  const variances = Array.from({ length: DIRECTIONS }, (_, step) => {
    const angle = ((step + 0.5) * Math.PI) / (2 * DIRECTIONS);
    return ((major * Math.cos(angle)) ** 2 + (minor * Math.sin(angle)) ** 2) / SIGMAS_TO_95 ** 2;
  });
  let [low, high] = [0, major];
  for (let step = 0; step < 30; step++) {
    const radius = (low + high) / 2;
    const outside = variances.reduce(
      (sum, variance) => sum + Math.exp(-(radius ** 2) / (2 * variance)),
      0,
    );
    if (outside > DIRECTIONS / 2) low = radius;
    else high = radius;
  }
  return low;
}
