import { isSolarBody, RADIUS_KM, type BodyName, type SolarBody } from './bodies';
import type { Utc } from './calendar';
import type { Catalogue } from './catalogue';
import { WGS84_RADIUS_KM } from './earth';
import type { Ephemeris } from './ephemeris';
import { bend, type Ray } from './light';
import type { Orientation } from './orientation';
import { starPosition, type Star } from './star';
import type { Tt, Ut1 } from './time-scales';
import {
  KM_PER_AU,
  LIGHT_AU_PER_DAY,
  toDegrees,
  wrap360,
  type Arcminutes,
  type Degrees,
} from '#base/units';
import type { Matrix, Vector } from '#base/vector';

/** A body's geocentric apparent place, for the true equator and equinox of date. */
export interface ApparentPlace {
  gha: Degrees;
  dec: Degrees;
  ra: Degrees;
  sha: Degrees;
  /** Infinite for a star. */
  distanceKm: number;
  /** Semidiameter. */
  sd: Arcminutes;
  /** Equatorial horizontal parallax. */
  hp: Arcminutes;
}

/** The arcsine's series: exact to 10⁻¹³ for the largest sine, which is that of the Moon's parallax. */
const subtended = (sine: number): Arcminutes =>
  (10_800 / Math.PI) * sine * (1 + sine * sine * (1 / 6 + (3 / 40) * sine * sine));

const ORIGIN: Vector = [0, 0, 0];
/** The Earth's position and velocity. */
const state = new Float64Array(6);
/** Towards the body that is being worked. */
const ray: Ray = new Float64Array(3);

/** The sky at one moment. `Sky.at` makes it. */
export class Moment {
  readonly ut1: Ut1;
  readonly tt: Tt;
  /** From ICRS axes to the true equator and equinox of date. */
  readonly toTrueOfDate: Matrix;
  /** Greenwich apparent sidereal time. */
  readonly ghaAries: Degrees;
  /** From the Sun, in au and ICRS axes. */
  readonly earth: Vector;
  /** In units of the speed of light. */
  readonly earthVelocity: Vector;

  constructor(
    readonly time: Utc,
    { ut1, tt }: { ut1: Ut1; tt: Tt },
    { toTrueOfDate, ghaAries }: Orientation,
    private readonly ephemeris: Ephemeris,
    readonly catalogue: Catalogue,
  ) {
    this.ut1 = ut1;
    this.tt = tt;
    this.toTrueOfDate = toTrueOfDate;
    this.ghaAries = ghaAries;
    ephemeris.of('Earth').write(state, tt);
    this.earth = [state[0], state[1], state[2]];
    const k = 1 / LIGHT_AU_PER_DAY;
    this.earthVelocity = [k * state[3], k * state[4], k * state[5]];
  }

  /** `name` must be a proper spelling, such as `Catalogue.resolve` gives. */
  place(name: BodyName): ApparentPlace {
    if (!isSolarBody(name)) return this.starPlace(this.catalogue.star(name));
    const distance = this.aimAt(name);
    // The Moon travels with the Earth, so its light-time already holds the aberration.
    if (name !== 'Moon')
      bend(ray, name === 'Sun' ? 0 : 1 / distance, this.earth, this.earthVelocity);
    return this.placeOfRay(distance * KM_PER_AU, RADIUS_KM[name]);
  }

  /** A star of the catalogue, or any fixed point given as one. */
  starPlace(star: Pick<Star, 'direction' | 'velocity' | 'parallax'>): ApparentPlace {
    const position = starPosition(star, this.tt);
    for (let axis = 0; axis < 3; axis++)
      ray[axis] = position[axis] - star.parallax * this.earth[axis];
    bend(ray, 0, this.earth, this.earthVelocity);
    return this.placeOfRay(Infinity, 0);
  }

  /** Where the body was when its light left it, from the Earth's centre, in au and ICRS axes. */
  astrometric(name: SolarBody): Vector {
    this.aimAt(name);
    return [ray[0], ray[1], ray[2]];
  }

  /** Gives the body's distance, in au. */
  private aimAt(name: SolarBody): number {
    const from = name === 'Moon' ? ORIGIN : this.earth;
    if (name === 'Sun') ray[0] = ray[1] = ray[2] = 0;
    else {
      const orbit = this.ephemeris.of(name);
      orbit.write(ray, this.tt);
      // Taking the light-time from the present distance is at most 0.005″ out, for Mercury.
      const present = Math.sqrt(
        (ray[0] - from[0]) ** 2 + (ray[1] - from[1]) ** 2 + (ray[2] - from[2]) ** 2,
      );
      orbit.write(ray, this.tt - present / LIGHT_AU_PER_DAY);
    }
    ray[0] -= from[0];
    ray[1] -= from[1];
    ray[2] -= from[2];
    return Math.sqrt(ray[0] * ray[0] + ray[1] * ray[1] + ray[2] * ray[2]);
  }

  private placeOfRay(distanceKm: number, radiusKm: number): ApparentPlace {
    const axes = this.toTrueOfDate;
    const x = axes[0][0] * ray[0] + axes[0][1] * ray[1] + axes[0][2] * ray[2];
    const y = axes[1][0] * ray[0] + axes[1][1] * ray[1] + axes[1][2] * ray[2];
    const z = axes[2][0] * ray[0] + axes[2][1] * ray[1] + axes[2][2] * ray[2];
    const ra = wrap360(toDegrees(Math.atan2(y, x)));
    return {
      gha: wrap360(this.ghaAries - ra),
      dec: toDegrees(Math.atan2(z, Math.sqrt(x * x + y * y))),
      ra,
      sha: wrap360(-ra),
      distanceKm,
      sd: subtended(radiusKm / distanceKm),
      hp: subtended(WGS84_RADIUS_KM / distanceKm),
    };
  }
}
