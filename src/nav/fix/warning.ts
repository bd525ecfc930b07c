// What a fix can warn of, as codes and figures. `formats/warnings.ts` puts each in words.
import type { BodyName } from '#sky/bodies';
import type { Utc } from '#sky/calendar';
import type { Arcminutes, Degrees, NauticalMiles } from '#base/units';
import type { Sight } from '../log';

/** A sight, by its place in the log. −1 is a known latitude. */
export interface Sighted {
  index: number;
  body: BodyName;
}

export const sighted = ({ index, body }: Sighted): Sighted => ({ index, body });

/** A change to one entry that would make its sight fit. */
export interface Suggestion {
  field: 'body' | 'hs' | 'time' | 'limb';
  change: Partial<Sight>;
  /** What is added to the altitude, in degrees, or to the time, in milliseconds. */
  by?: number;
  /** The sight fits as it is, and would also with this change. */
  isRival?: boolean;
}

/** What the sights lack for course and speed to be solved. With neither figure, it is bearings. */
export interface MotionLack {
  /** How many there are, if too few. */
  count?: number;
  /** The milliseconds that they span, if too few. */
  span?: number;
}

export type BiasLack = 'too-few' | 'known-latitude' | 'one-sided';

/** Another date or hour that would put the fix by the DR. */
export interface ClockSlip {
  /** Milliseconds to add. */
  shift: number;
  /** The sights to move. If absent it is every row of the log, DRs and legs too. */
  sights?: Sighted[];
  /** When the last of those sights would then be. */
  time: Utc;
  /** From the DR, as the log stands and as it would be. */
  off: NauticalMiles;
  offAfter: NauticalMiles;
}

export type Warning =
  | { code: 'ambiguous'; cause: 'places'; apart: NauticalMiles; hasDr: boolean }
  | { code: 'ambiguous'; cause: 'chance' }
  | { code: 'ambiguous' | 'name-in-doubt'; cause: 'namings'; namings: BodyName[][] }
  | { code: 'name-in-doubt'; cause: 'altitude'; index: number; bodies: BodyName[] }
  | { code: 'unnamed'; sights: Sighted[] }
  | {
      code: 'outlier';
      sights: Sighted[];
      against: 'others' | 'reckoning';
      /** For a single sight. */
      miss?: Arcminutes;
      suggestion?: Suggestion;
    }
  | {
      code: 'inconsistent';
      cause: 'scatter';
      scatter: Arcminutes;
      /** Over what was expected. */
      ratio: number;
      /** Leaving out any one of these would settle it. */
      suspects: Sighted[];
      /** How many sights there are, if too few to tell which is wrong. */
      tooFew?: number;
      blamesRun: boolean;
    }
  | { code: 'inconsistent'; cause: 'reckoning'; suspects: Sighted[]; blamesRun: boolean }
  | { code: 'common-error'; bias: Arcminutes; isSure: boolean }
  | { code: 'unchecked'; cause: 'alone'; sights: Sighted[] }
  | { code: 'unchecked'; cause: 'triangle'; scatter: Arcminutes }
  | { code: 'unchecked'; cause: 'bias' }
  /** The figure and the suggestion are the first sight's. */
  | { code: 'unchecked'; cause: 'dr'; sights: Sighted[]; miss: Arcminutes; suggestion?: Suggestion }
  | { code: 'weak-geometry'; crossing: Degrees; bearing: Degrees }
  | { code: 'low-altitude'; sights: Sighted[]; limit: Degrees }
  | { code: 'far-from-dr'; off: NauticalMiles }
  | { code: 'far-line' | 'below-horizon'; sights: Sighted[] }
  | ({ code: 'wrong-date' } & ClockSlip)
  | { code: 'wrong-run'; from: Utc; to: Utc; off: NauticalMiles; bearing: Degrees }
  | { code: 'motion-not-solved'; lack: MotionLack }
  | { code: 'bias-not-solved'; lack: BiasLack }
  | { code: 'unread'; findings: string[] }
  | { code: 'no-seconds' }
  | { code: 'duplicate'; sights: Sighted[] }
  | { code: 'no-track'; cause: 'moving-dr' | 'advanced-lines' | 'no-course' }
  | { code: 'no-track'; cause: 'span'; span: number };

/** More sights than this get one warning between them. */
export const MOST_LISTED = 5;
