/**
 * A number tagged with its unit. A plain number fits any unit, but one unit never fits another,
 * so radians cannot be passed as degrees, nor TT as UT1.
 */
export type Unit<Name extends string> = number & { readonly unit?: Name };

export type Degrees = Unit<'degrees'>;
export type Radians = Unit<'radians'>;
export type Arcminutes = Unit<'arcminutes'>;
export type Seconds = Unit<'seconds'>;
export type NauticalMiles = Unit<'nautical miles'>;
export type Knots = Unit<'knots'>;

/** A place on the WGS 84 ellipsoid, north and east positive. */
export interface LatLon {
  lat: Degrees;
  lon: Degrees;
}

export const RADIANS_PER_ARCSECOND = Math.PI / 648_000;
export const KM_PER_AU = 149_597_870.7;
export const LIGHT_AU_PER_DAY = (299_792.458 * 86_400) / KM_PER_AU;

export const toRadians = (angle: Degrees): Radians => angle * (Math.PI / 180);
export const toDegrees = (angle: Radians): Degrees => angle * (180 / Math.PI);

/** The remainder, in [0, modulus). */
export function modulo(value: number, modulus: number): number {
  const remainder = value - modulus * Math.floor(value / modulus);
  return remainder < modulus && remainder > 0 ? remainder : 0;
}

/** The same direction, in [0°, 360°). */
export const wrap360 = (angle: Degrees): Degrees => modulo(angle, 360);

/** The same direction, in [−180°, 180°). */
export const wrap180 = (angle: Degrees): Degrees =>
  angle >= -180 && angle < 180 ? angle : modulo(angle + 180, 360) - 180;

export const clamp = (value: number, low: number, high: number): number =>
  Math.min(high, Math.max(low, value));

/** c₀ + c₁x + c₂x² + … */
export function polynomial(x: number, coefficients: readonly number[]): number {
  let sum = 0;
  for (let power = coefficients.length - 1; power >= 0; power--)
    sum = sum * x + coefficients[power];
  return sum;
}
