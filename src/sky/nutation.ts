// IAU 2000B nutation (McCarthy and Luzum 2003): the 77 largest lunisolar terms, good to 0.001″.
import { DAYS_PER_CENTURY, type Tt } from './time-scales';
import { packWaves, sumWaves, waveOf, type PackedWaves } from './waves';
import { RADIANS_PER_ARCSECOND, type Degrees } from '#base/units';

/**
 * Multiples of the five Delaunay arguments; then, in 0.1 µas, longitude's sine, its rate a century
 * and its cosine; then obliquity's cosine, its rate and its sine.
 */
export type NutationTerm = number[];

/** l, l′, F, D and Ω: arcseconds at J2000, and a century (Simon and others 1994). */
const DELAUNAY = [
  [485_868.249036, 1_717_915_923.2178],
  [1_287_104.79305, 129_596_581.0481],
  [335_779.526232, 1_739_527_262.8478],
  [1_072_260.70369, 1_602_961_601.209],
  [450_160.398036, -6_962_890.5431],
];

const DEGREES_PER_UNIT = 1e-7 / 3600;

/** In longitude, and in obliquity. */
function wavesOf(terms: NutationTerm[]): PackedWaves[] {
  const phases = terms.map((term) =>
    [0, 1].map(
      (power) =>
        RADIANS_PER_ARCSECOND * DELAUNAY.reduce((sum, angle, i) => sum + term[i] * angle[power], 0),
    ),
  );
  const part = (amplitudes: (term: NutationTerm) => [cosine: number, sine: number]) =>
    terms.map((term, i) => waveOf(...amplitudes(term), phases[i][0], phases[i][1]));
  return [
    packWaves([part((term) => [term[7], term[5]]), part((term) => [0, term[6]])]),
    packWaves([part((term) => [term[8], term[10]]), part((term) => [term[9], 0])]),
  ];
}

const packed = new WeakMap<NutationTerm[], PackedWaves[]>();

export function nutation(
  terms: NutationTerm[],
  tt: Tt,
): { inLongitude: Degrees; inObliquity: Degrees } {
  const t = tt / DAYS_PER_CENTURY;
  let waves = packed.get(terms);
  if (!waves) packed.set(terms, (waves = wavesOf(terms)));
  // The constants stand in for the planetary terms.
  const longitude = -1350 + sumWaves(waves[0], t);
  const obliquity = 3880 + sumWaves(waves[1], t);
  return { inLongitude: longitude * DEGREES_PER_UNIT, inObliquity: obliquity * DEGREES_PER_UNIT };
}
