// Sums of cosines, as in every theory of the sky's motions. One small loop serves them all, so that it is soon compiled.

/** amplitude × cos(phase), where the phase is a polynomial of time, in radians and of up to five coefficients. */
export type Wave = readonly number[];
/** For each power of time, from the zeroth, the waves that it multiplies. */
export type PackedWaves = Float64Array[];

const STRIDE = 6;

export const packWaves = (byPower: readonly (readonly Wave[])[]): PackedWaves =>
  byPower.map((waves) => {
    const all = new Float64Array(STRIDE * waves.length);
    waves.forEach((wave, index) => all.set(wave, STRIDE * index));
    return all;
  });

/** `cosine` × cos(phase) + `sine` × sin(phase), for a phase that grows evenly from `start`. */
export const waveOf = (cosine: number, sine: number, start: number, rate: number): Wave => [
  Math.hypot(cosine, sine),
  start - Math.atan2(sine, cosine),
  rate,
];

/**
 * The phases are at `t`, and the powers are those of `growth`.
 * The cosine is Taylor's series for the sine of its complement: good to 10⁻¹¹, and several times as fast as
 * `Math.cos`. The polynomials are summed by pairs (Estrin's scheme), so that few steps wait for one another.
 */
export function sumWaves(byPower: PackedWaves, t: number, growth = t): number {
  const t2 = t * t;
  let sum = 0;
  for (let power = byPower.length - 1; power >= 0; power--) {
    const all = byPower[power];
    sum *= growth;
    for (let at = 0; at < all.length; at += STRIDE) {
      const curve = all[at + 3] + t * all[at + 4] + t2 * all[at + 5];
      const turns = (all[at + 1] + t * all[at + 2] + t2 * curve) * (0.5 / Math.PI);
      const x = 2 * Math.PI * (0.25 - Math.abs(turns - Math.floor(turns + 0.5)));
      const s = x * x;
      const s2 = s * s;
      const head = 1 - s * (1 / 6) + s2 * (1 / 120 - s * (1 / 5040));
      const tail =
        1 / 362_880 - s * (1 / 39_916_800) + s2 * (1 / 6_227_020_800 - s * (1 / 1_307_674_368_000));
      sum += all[at] * x * (head + s2 * s2 * tail);
    }
  }
  return sum;
}
