import type { Planet } from './bodies';
import { ChebyshevCache, type Fitting } from './chebyshev';
import { SERIES_CENTURIES, summing, type SphericalSeries } from './series';
import { DAYS_PER_CENTURY, type Tt } from './time-scales';
import { clamp, KM_PER_AU, polynomial, type Radians } from '#base/units';
import { apply, multiply, rotation, scale, type Matrix, type Vector } from '#base/vector';

type Orbiter = Planet | 'Earth' | 'Moon';

/** VSOP87B in au about the Sun, and ELP/MPP02 in km about the Earth. */
export type EphemerisData = Record<Orbiter, SphericalSeries>;

/** Each theory has its own ecliptic of J2000, set by an obliquity and an offset of the equinox. */
const eclipticToIcrs = (obliquityArcseconds: number, equinoxArcseconds: number): Matrix =>
  multiply(rotation('z', -equinoxArcseconds / 3600), rotation('x', -obliquityArcseconds / 3600));

/** Bretagnon and Francou (1988), as given with the VSOP87 files. */
const VSOP_TO_ICRS = eclipticToIcrs(84_381.4091, -0.099);
/** Chapront and Francou (2003), for the solution fitted to DE405. */
const ELP_TO_ICRS = eclipticToIcrs(84_381.4096, -0.05028);

/** Laskar's P and Q, which tilt ELP's ecliptic of date on to that of J2000. */
const LASKAR_P = [0, 1.0180391e-5, 4.7020439e-7, -5.417367e-10, -2.507948e-12, 4.63486e-15];
const LASKAR_Q = [0, -1.13469002e-4, 1.2372674e-7, 1.265417e-9, -1.371808e-12, -3.20334e-15];

/** The Earth's segments are short because the Moon swings it. Its velocity gives the aberration. */
const FITTINGS: Partial<Record<Orbiter, Fitting>> = {
  Moon: { segmentDays: 16, nodes: 22 },
  Earth: { segmentDays: 32, nodes: 18, hasRates: true },
  Mercury: { segmentDays: 16, nodes: 14 },
  Venus: { segmentDays: 64, nodes: 12 },
  Mars: { segmentDays: 64, nodes: 12 },
};
const OUTER_FITTING: Fitting = { segmentDays: 128, nodes: 12 };

function rectangular(longitude: Radians, latitude: Radians, distance: number): Vector {
  const inPlane = distance * Math.cos(latitude);
  return [
    inPlane * Math.cos(longitude),
    inPlane * Math.sin(longitude),
    distance * Math.sin(latitude),
  ];
}

function laskarTilt(centuries: number): Matrix {
  const held = clamp(centuries, -SERIES_CENTURIES, SERIES_CENTURIES);
  const p = polynomial(held, LASKAR_P);
  const q = polynomial(held, LASKAR_Q);
  const w = Math.sqrt(1 - p * p - q * q);
  return [
    [1 - 2 * p * p, 2 * p * q, 2 * p * w],
    [2 * p * q, 1 - 2 * q * q, -2 * q * w],
    [-2 * p * w, 2 * q * w, 1 - 2 * p * p - 2 * q * q],
  ];
}

/** Gives a body's position from its series summed in full, in au and ICRS axes. */
export function summedOrbit(data: EphemerisData, body: Orbiter): (tt: Tt) => Vector {
  const [longitude, latitude, distance] = data[body].map(summing);
  return (tt) => {
    const centuries = tt / DAYS_PER_CENTURY;
    const ecliptic = rectangular(longitude(centuries), latitude(centuries), distance(centuries));
    if (body !== 'Moon') return apply(VSOP_TO_ICRS, ecliptic);
    return scale(apply(ELP_TO_ICRS, apply(laskarTilt(centuries), ecliptic)), 1 / KM_PER_AU);
  };
}

/** Geometric positions in au and ICRS axes: the Moon's from the Earth, the others' from the Sun. */
export class Ephemeris {
  private readonly caches = new Map<Orbiter, ChebyshevCache>();

  constructor(private readonly data: EphemerisData) {}

  of(body: Orbiter): ChebyshevCache {
    return this.caches.get(body) ?? this.begin(body);
  }

  private begin(body: Orbiter): ChebyshevCache {
    const fitting = FITTINGS[body] ?? OUTER_FITTING;
    const cache = new ChebyshevCache(summedOrbit(this.data, body), fitting);
    this.caches.set(body, cache);
    return cache;
  }
}
