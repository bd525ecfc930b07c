import { clamp, polynomial } from '#base/units';
import { packWaves, sumWaves } from './waves';

/**
 * One coordinate of VSOP87 or ELP/MPP02, in centuries T from J2000:
 * secular(T) + unit × Σₖ Tᵏ Σ amplitude × cos(phase(T)).
 */
export interface Series {
  /** The polynomial part. */
  secular: number[];
  unit: number;
  /** For each power of T, its terms: the amplitude, then the polynomial of the phase in radians. */
  periodic: number[][][];
}

/** Longitude and latitude in radians, and distance. */
export type SphericalSeries = [longitude: Series, latitude: Series, distance: Series];

/**
 * The powers of T diverge beyond this, so they are held here while the bodies keep circling.
 * That gives a plausible Sun and Moon for far epochs, not a true one.
 */
export const SERIES_CENTURIES = 80;

/** Gives the sum at a time, in centuries. */
export function summing({ secular, unit, periodic }: Series): (centuries: number) => number {
  const waves = packWaves(periodic);
  return (centuries) => {
    const held = clamp(centuries, -SERIES_CENTURIES, SERIES_CENTURIES);
    const mean = polynomial(held, secular) + (secular[1] ?? 0) * (centuries - held);
    return mean + unit * sumWaves(waves, centuries, held);
  };
}
