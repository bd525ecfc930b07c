// A lunar distance as it is written down, and what it says of the watch.
import type { Arcminutes, Degrees, NauticalMiles, Seconds } from '#base/units';
import type { BodyName } from '#sky/bodies';
import type { Utc } from '#sky/calendar';
import type { Weather } from '#sky/refraction';
import type { Working } from '../corrections';
import type { Horizon, Limb } from '../log';

/** The Moon's limb, as it lies from the other body. The Sun's is always its near one. */
export const LUNAR_LIMBS = ['near', 'far'] as const;
export type LunarLimb = (typeof LUNAR_LIMBS)[number];

export interface LunarSetup extends Weather {
  /** Positive when the sextant reads too high. It is subtracted from the distance and the altitudes. */
  indexError: Arcminutes;
}

/** As read off the arc, and brought to the moment of the distance. */
export interface LunarAltitudes {
  moon: Degrees;
  body: Degrees;
  eyeHeightM: number;
  /** Lower unless given. */
  moonLimb?: Limb;
  /** Lower unless given. Only the Sun has one. */
  bodyLimb?: Limb;
  /** The sea's unless given. */
  horizon?: Horizon;
}

export interface Lunar extends LunarSetup {
  /** As the watch showed it. */
  time: Utc;
  body: BodyName;
  /** As read off the arc. */
  distance: Degrees;
  limb: LunarLimb;
  altitudes?: LunarAltitudes;
  /** The error of the reading, in place of `READING_SIGMA`. */
  sigma?: Arcminutes;
  /** The error of the place, if it is only a DR. Measured altitudes make it of no account. */
  placeSigma?: NauticalMiles;
}

/** Our own allowance for one careful distance with a good sextant, its index error included. */
export const READING_SIGMA: Arcminutes = 0.25;

export interface Pair<Each> {
  moon: Each;
  body: Each;
}

/** The steps from the reading to the geocentric distance. Each correction is signed as it is applied. */
export interface Clearing {
  reading: Degrees;
  index: Arcminutes;
  /** As seen from the surface, so the Moon's is augmented. 0 for a star or a planet. */
  semidiameters: Pair<Arcminutes>;
  /** What refraction takes from both semidiameters, along the arc. */
  flattening: Arcminutes;
  /** Between the centres, as seen. */
  apparent: Degrees;
  refraction: Arcminutes;
  /** On a sphere of the equator's radius. */
  parallax: Arcminutes;
  ellipsoid: Arcminutes;
  cleared: Degrees;
}

/** What each cause adds to the error of the time, as a standard deviation. */
export interface LunarBudget {
  reading: Seconds;
  refraction: Seconds;
  /** Of the measured altitudes, or of the place that they were computed for. */
  altitudes: Seconds;
  /** A planet's light is not centred on its disc. */
  phase: Seconds;
  /** The Earth's rotation is not well known far from our own time. */
  deltaT: Seconds;
}

export type LunarCaution =
  /** The distance changes so slowly that the time is weak. */
  | { code: 'slow' }
  | { code: 'low'; body: BodyName; altitude: Degrees }
  /** The limb that was named was not lit. */
  | { code: 'dark-limb' }
  /** More than a watch is likely to be out. `fitsOtherLimb` if that would explain it. */
  | { code: 'large-error'; fitsOtherLimb: boolean }
  /** The same distance came again, much further from the watch's time. */
  | { code: 'second-time'; watchError: Seconds }
  /** A measured altitude is not one that could be had near the DR. */
  | { code: 'far-from-dr'; body: BodyName; by: Degrees };

export interface WorkedLunar {
  /** When the distance was truly taken. */
  time: Utc;
  /** Positive when the watch is fast. */
  watchError: Seconds;
  /** One standard deviation of both. */
  sigma: Seconds;
  budget: LunarBudget;
  /** The time that 0.1′ of the reading is worth. */
  secondsPerTenth: Seconds;
  /** The corrected reading, less the right one for the watch's time and the given place. */
  distanceError: Arcminutes;
  clearing: Clearing;
  /** Of the centres, as seen. They are computed for the true time unless they were measured. */
  apparentAltitudes: Pair<Degrees>;
  /** Only if the altitudes were measured. */
  altitudeWorkings?: Pair<Working>;
  /** The geocentric distances at the whole hours on either side, as an almanac would give them. */
  hours: { time: Utc; distance: Degrees }[];
  cautions: LunarCaution[];
}
