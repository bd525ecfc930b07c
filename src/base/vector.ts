import { toDegrees, toRadians, wrap360, type Degrees } from './units';

export type Vector = readonly [number, number, number];
/** Rows first. The rows of a rotation are the new axes, written in the old ones. */
export type Matrix = readonly [Vector, Vector, Vector];

export const IDENTITY: Matrix = [
  [1, 0, 0],
  [0, 1, 0],
  [0, 0, 1],
];

export const add = (a: Vector, b: Vector): Vector => [a[0] + b[0], a[1] + b[1], a[2] + b[2]];
export const subtract = (a: Vector, b: Vector): Vector => [a[0] - b[0], a[1] - b[1], a[2] - b[2]];
export const scale = (a: Vector, k: number): Vector => [a[0] * k, a[1] * k, a[2] * k];
export const dot = (a: Vector, b: Vector): number => a[0] * b[0] + a[1] * b[1] + a[2] * b[2];
export const length = (a: Vector): number => Math.sqrt(dot(a, a));
export const normalize = (a: Vector): Vector => scale(a, 1 / length(a));

export const cross = (a: Vector, b: Vector): Vector => [
  a[1] * b[2] - a[2] * b[1],
  a[2] * b[0] - a[0] * b[2],
  a[0] * b[1] - a[1] * b[0],
];

/** The angle between two vectors of any length, exact near 0° and 180° too. */
export const angleBetween = (a: Vector, b: Vector): Degrees =>
  toDegrees(Math.atan2(length(cross(a, b)), dot(a, b)));

/** The unit vector at a longitude (from +x towards +y) and a latitude (towards +z). */
export function fromSpherical(longitude: Degrees, latitude: Degrees): Vector {
  const lon = toRadians(longitude);
  const lat = toRadians(latitude);
  const inPlane = Math.cos(lat);
  return [inPlane * Math.cos(lon), inPlane * Math.sin(lon), Math.sin(lat)];
}

/** In [0°, 360°), for a vector of any length. */
export const longitudeOf = (v: Vector): Degrees => wrap360(toDegrees(Math.atan2(v[1], v[0])));

export const latitudeOf = (v: Vector): Degrees =>
  toDegrees(Math.atan2(v[2], Math.sqrt(v[0] * v[0] + v[1] * v[1])));

export const toSpherical = (v: Vector): [longitude: Degrees, latitude: Degrees] => [
  longitudeOf(v),
  latitudeOf(v),
];

export const apply = (m: Matrix, v: Vector): Vector => [dot(m[0], v), dot(m[1], v), dot(m[2], v)];

export const transpose = (m: Matrix): Matrix => [
  [m[0][0], m[1][0], m[2][0]],
  [m[0][1], m[1][1], m[2][1]],
  [m[0][2], m[1][2], m[2][2]],
];

/** A row times a matrix. */
const rowTimes = (v: Vector, m: Matrix): Vector => [
  v[0] * m[0][0] + v[1] * m[1][0] + v[2] * m[2][0],
  v[0] * m[0][1] + v[1] * m[1][1] + v[2] * m[2][1],
  v[0] * m[0][2] + v[1] * m[1][2] + v[2] * m[2][2],
];

/** The matrix product. The last factor acts first. */
export const multiply = (...factors: Matrix[]): Matrix =>
  factors.reduce((left, right) => [
    rowTimes(left[0], right),
    rowTimes(left[1], right),
    rowTimes(left[2], right),
  ]);

/** Turns the axes, not the vector, anticlockwise as seen from the positive end of `axis`. */
export function rotation(axis: 'x' | 'y' | 'z', angle: Degrees): Matrix {
  const c = Math.cos(toRadians(angle));
  const s = Math.sin(toRadians(angle));
  // prettier-ignore
  switch (axis) {
    case 'x': return [[1, 0, 0], [0, c, s], [0, -s, c]];
    case 'y': return [[c, 0, -s], [0, 1, 0], [s, 0, c]];
    case 'z': return [[c, s, 0], [-s, c, 0], [0, 0, 1]];
  }
}

/** Axes whose z is `pole`, and whose x lies under `origin`. */
export function axesAbout(pole: Vector, origin: Vector): Matrix {
  const y = normalize(cross(pole, origin));
  return [cross(y, pole), y, pole];
}

/** `steps` + 1 points round the circle of the unit sphere at `radius` from the unit vector `centre`. */
export function smallCircle(centre: Vector, radius: Degrees, steps = 180): Vector[] {
  const outward = transpose(axesAbout(centre, Math.abs(centre[2]) < 0.9 ? [0, 0, 1] : [1, 0, 0]));
  return Array.from({ length: steps + 1 }, (_, step) =>
    apply(outward, fromSpherical((360 * step) / steps, 90 - radius)),
  );
}
