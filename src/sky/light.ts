// What happens to light on its way to the Earth.
import { RADIUS_KM } from './bodies';
import { KM_PER_AU } from '#base/units';
import type { Vector } from '#base/vector';

/** Towards a body, in au or as a unit vector. It is changed in place, as a table makes millions of them. */
export type Ray = Float64Array;

/** 2GM/c² for the Sun, in au. */
const SCHWARZSCHILD_RADIUS = 1.97412574336e-8;
const SUN_RADIUS = RADIUS_KM.Sun / KM_PER_AU;

/**
 * Turns a ray to where its body is seen from the Earth, and leaves it nearly of unit length.
 *
 * The Sun's gravity bends it by 1.75″ at the limb, and by 0.004″ at right angles to the Sun. `earth` is
 * heliocentric, in au, and `nearness` is 1 over the body's distance from it: 0 for a star. Annual aberration
 * follows, for a velocity in units of the speed of light. Its relativistic terms, under 0.001″, are left out.
 */
export function bend(ray: Ray, nearness: number, earth: Vector, velocity: Vector): void {
  const length = Math.sqrt(ray[0] * ray[0] + ray[1] * ray[1] + ray[2] * ray[2]);
  const x = ray[0] / length;
  const y = ray[1] / length;
  const z = ray[2] / length;
  const square = earth[0] * earth[0] + earth[1] * earth[1] + earth[2] * earth[2];
  const along = x * earth[0] + y * earth[1] + z * earth[2];
  // The body's direction from the Sun is (ray + nearness × earth) / span. The Sun itself has none.
  const span = Math.sqrt(1 + nearness * (2 * along + nearness * square));
  const opening = span + (along + nearness * square) / Math.sqrt(square);
  const miss = Math.sqrt(Math.max(0, square - along * along));
  // Behind the disc only the mass inside the ray counts. This rough profile keeps the path smooth.
  const mass = miss < SUN_RADIUS ? 1 - Math.exp(-((miss / SUN_RADIUS / 0.24) ** 1.7)) : 1;
  const strength = opening > 0 ? (mass * SCHWARZSCHILD_RADIUS) / (square * opening) : 0;
  ray[0] = x + strength * (earth[0] - along * x) + velocity[0];
  ray[1] = y + strength * (earth[1] - along * y) + velocity[1];
  ray[2] = z + strength * (earth[2] - along * z) + velocity[2];
}
