import type { BodyName } from '#sky/bodies';
import type { Utc } from '#sky/calendar';
import type { Dut1 } from '#sky/time-scales';
import type { ApparentPlace } from '#sky/moment';
import type { Arcminutes, Degrees, Knots, LatLon, NauticalMiles } from '#base/units';
import type { Working } from '../corrections';
import type { ErrorBudget } from '../errors/budget';
import type { ErrorOptions } from '../errors/model';
import type { Circle } from './circles';
import type { ErrorEllipse } from '../errors/ellipse';
import type { MotionLack, Sighted, Suggestion, Warning } from './warning';

export interface FixOptions extends ErrorOptions {
  /** The last sight's time unless given. */
  time?: Utc;
  /** `motion` is Kaplan's method, with his errors: each sight's own, and no other. */
  solve?: 'position' | 'motion';
  /** Solve for an error common to all altitudes. */
  bias?: boolean;
  /** Set no sight aside. */
  keepAll?: boolean;
  /** Known at `latitudeTime`, or else at the fix's time, so that one sight gives the longitude. */
  latitude?: Degrees;
  latitudeTime?: Utc;
  dut1?: Dut1;
}

/** A sight worked from one position, at the sight's own time. */
export interface Line {
  from: LatLon;
  lha: Degrees;
  hc: Degrees;
  zn: Degrees;
  /** Ho − Hc: positive towards the body. */
  intercept: Arcminutes;
}

export type SightStatus = 'used' | 'left-out' | 'outlier' | 'unnamed';

export interface ReducedSight {
  /** Corrected for the watch's error. */
  time: Utc;
  /** Its found name, if it had none. */
  body: BodyName;
  status: SightStatus;
  ho: Degrees;
  /** Absent if the log gave Ho. */
  working?: Working;
  /** These are absent for a body that is still unknown. */
  place?: ApparentPlace;
  ghaAries?: Degrees;
  /** Advanced to the fix's time. The earlier rounds of a passage have none. */
  circle?: Circle;
  fromDr?: Line;
  fromFix?: Line;
  /** What is left of the intercept from the fix, once any common error is taken out. */
  residual?: Arcminutes;
  suggestions: Suggestion[];
}

export interface Estimated<Value> {
  value: Value;
  /** One standard deviation, in the value's own unit. */
  sigma: Value;
}

export interface SetAndDrift {
  set: Degrees;
  drift: Knots;
}

export interface Fix {
  position: LatLon;
  sigma: { lat: Degrees; lon: Degrees };
  ellipse: ErrorEllipse;
  /** The radius that holds the true position half of the time. */
  cep: NauticalMiles;
  /** The residuals' own estimate of one sight's error. It needs more sights than unknowns. */
  unitError?: Arcminutes;
  /** Over the ground at the fix's time: from the log, unless `motion` is there. */
  course?: Degrees;
  speed: Knots;
  motion?: {
    course: Estimated<Degrees>;
    speed: Estimated<Knots>;
  };
  /** What makes the logged legs into the track found, if the sights tell. */
  current?: SetAndDrift;
  /** Absent with plain errors, where all of the ellipse is the sights' own. */
  budget?: ErrorBudget;
  /** The most that one more knot of steady current would move the fix. */
  milesPerKnot?: NauticalMiles;
  /** Positive when every altitude is too high. */
  bias?: Estimated<Arcminutes>;
  /** What several rounds agree that every altitude is too high by. The fix allows for it. */
  steadyError?: Estimated<Arcminutes> & { rounds: number };
  /** Between latitude and longitude, then course and speed if they were solved for. */
  correlations: number[][];
}

/** One way of naming the sights that had no name. */
export interface Naming {
  position: LatLon;
  /** By the sight's index in the log. */
  bodies: [index: number, body: BodyName][];
}

/** What was done, or why there is no fix. */
export type Account =
  | {
      kind: 'textbook';
      sights: number;
      hasLatitude: boolean;
      solvesMotion: boolean;
      solvesBias: boolean;
      /** 0 for an observer who is still. */
      legs: number;
      named: number;
      chosenBy?: 'sights' | 'bearing' | 'DR';
      spare: number;
      unchecked: Sighted[];
    }
  | {
      kind: 'passage';
      /** Those of the last round, and those of all the earlier rounds that it rests on. */
      sights: number;
      earlier: number;
      isRunning: boolean;
      solvesBias: boolean;
      named: number;
    }
  | { kind: 'one-line'; line?: Line }
  | { kind: 'circles-apart'; gap: NauticalMiles }
  | { kind: 'no-sights' | 'all-left-out' | 'not-named' | 'short-of-latitude' | 'parallel' };

export interface Reduction {
  time: Utc;
  /** In the log's order. */
  sights: ReducedSight[];
  /** If `isAmbiguous`, this is only the first of the candidates, and must not be shown as the fix. */
  fix?: Fix;
  /** Other places that fit the sights as well. */
  alternatives: LatLon[];
  isAmbiguous: boolean;
  account: Account;
  warnings: Warning[];
  /** What the sights lack for course and speed to be solved, if they lack anything. */
  motionLack?: MotionLack;
  /** Every naming that fits, if there is more than one. */
  namings: Naming[];
  /** At the fix's time. */
  dr?: LatLon;
  /** Through the DR and through the fix, over the time of the sights. */
  drTrack: LatLon[];
  fixTrack: LatLon[];
  /** Where each pair of lines crosses, for a round of up to six. Three make the triangle. */
  crossings: LatLon[];
}
