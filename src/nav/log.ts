import type { BodyName } from '#sky/bodies';
import { MINUTE, SECOND, type Utc } from '#sky/calendar';
import { STANDARD_WEATHER, type Weather } from '#sky/refraction';
import type { Arcminutes, Degrees, Knots, LatLon, NauticalMiles, Seconds } from '#base/units';

export const LIMBS = ['lower', 'upper', 'centre'] as const;
export type Limb = (typeof LIMBS)[number];

export const HORIZONS = ['sea', 'artificial', 'bubble'] as const;
export type Horizon = (typeof HORIZONS)[number];

/** The body of a sight that the fix is to name. */
export const UNKNOWN_BODY = '?';

/** What stays the same from one sight to the next. */
export interface Conditions extends Weather {
  /** Positive when the sextant reads too high. It is subtracted. */
  indexError: Arcminutes;
  eyeHeightM: number;
  horizon: Horizon;
  /** The distance of a shore that hides the sea horizon. */
  shoreNm?: NauticalMiles;
  /** Positive when the watch is fast. */
  watchError: Seconds;
  /** How far that may be out, if it is known only from lunars. All the watch's sights share it. */
  watchSigma?: Seconds;
}

export type WatchSetting = Pick<Conditions, 'watchError' | 'watchSigma'>;

export const DEFAULT_CONDITIONS: Conditions = {
  ...STANDARD_WEATHER,
  indexError: 0,
  eyeHeightM: 0,
  horizon: 'sea',
  watchError: 0,
};

export interface Sight extends Conditions {
  /** As the watch showed it. */
  time: Utc;
  body: BodyName;
  limb?: Limb;
  /** Hs as read off the arc, or Ho if `isCorrected`. */
  altitude: Degrees;
  isCorrected: boolean;
  /** This sight's own error, in place of the log's. */
  sigma?: Arcminutes;
  /** The error of its time, if that is rough. */
  timeSigma?: Seconds;
  use: boolean;
  /** A rough true bearing, which chooses between two intersections. */
  bearing?: Degrees;
  note: string;
}

/** The error of a time with no seconds. They may have been rounded, or cut off. */
export const TO_THE_MINUTE: Seconds = 20;

export const lacksSeconds = ({ time, timeSigma = 0 }: Sight): boolean =>
  timeSigma >= TO_THE_MINUTE && time % MINUTE === 0;

export interface DeadReckoning extends LatLon {
  time: Utc;
}

/** The start of a rhumb line. The first leg also reaches back in time. */
export interface Leg {
  time: Utc;
  course: Degrees;
  speed: Knots;
  /** Only a speed was given, so 000° stands in for the course. */
  lacksCourse?: boolean;
}

/** A round or a passage. No list need be in order of time. */
export interface Log {
  sights: Sight[];
  positions: DeadReckoning[];
  legs: Leg[];
  /** Each thing in its file that went unused, or that contradicts what was used, as the reader put it. */
  unread?: string[];
  /** Its file shows that the vessel moved, but not how. */
  needsTrack?: boolean;
}

/** The course that was given, and never the 000° that stands in for one. */
export const knownCourse = (leg?: Partial<Leg>): Degrees | undefined =>
  leg?.lacksCourse ? undefined : leg?.course;

export const isMoving = (legs: readonly Leg[]): boolean => legs.some(({ speed }) => speed > 0);

export const trueTime = ({ time, watchError }: Sight): Utc =>
  time - Math.round(watchError * SECOND);
