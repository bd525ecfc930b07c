// A wrong date or zone moves every line alike, so the sights agree and only the DR can show it.
import { DAY, HOUR } from '#sky/calendar';
import { isSolarSystemReliable } from '#sky/sky';
import type { Sight } from '../log';
import { milesBetween } from '../sailings';
import { roomAbout, type DatedDr } from './against-dr';
import { fit, startAt, unitErrorOf, type Problem } from './least-squares';
import { DR_ERROR } from './locate';
import type { Observe } from './observation';
import type { Fix } from './result';
import { sampleOf } from './seeds';
import { sighted, type Warning } from './warning';

/** The other time must bring the fix this near. A little over half allows for a DR that is 20 nm out. */
const LEFT_OF_DISTANCE = 0.6;
const MOST_TRIED = 8;
/** By this much, in minutes, the other time may leave the sights more scattered. */
const WORSE_SCATTER = 1;

/** The likeliest first: a day, then each zone, then the zones on the half hour. */
const SHIFTS = [
  DAY,
  ...Array.from({ length: 14 }, (_, i) => (i + 1) * HOUR),
  ...[2.5, 3.5, 4.5, 5.5, 6.5, 9.5, 10.5].map((hours) => hours * HOUR),
].flatMap((shift) => [shift, -shift]);

/** The other date or hour that about halves the distance from the DR, and brings it under 60 nm. */
export function clockSlip(
  { observe, sights }: { observe: Observe; sights: readonly Sight[] },
  problem: Problem,
  { position, ellipse }: Pick<Fix, 'position' | 'ellipse'>,
  dr: DatedDr,
): Warning[] {
  const { track, time, observations } = problem;
  const off = milesBetween(position, dr.position);
  const isNear = off <= roomAbout(dr, ellipse.major);
  if (isNear || !isSolarSystemReliable(time - DAY) || !isSolarSystemReliable(time + DAY)) return [];

  const simple = { track, time, observations: sampleOf(observations, MOST_TRIED) };
  const scatter = unitErrorOf(fit(simple, startAt(position)));
  const last = observations[observations.length - 1].time;
  const own = observations.filter(({ index }) => index >= 0).map(sighted);
  for (const shift of SHIFTS) {
    // The bodies are put where they were at the other time. The run between the sights stays as logged.
    const shifted = simple.observations.map((each) => {
      if (each.index < 0) return each;
      const sight = sights[each.index];
      const moved = observe({ ...sight, body: each.body, time: sight.time + shift }, each.index);
      return { ...moved, time: each.time };
    });
    const other = fit({ ...simple, observations: shifted }, startAt(dr.position));
    if (unitErrorOf(other) > scatter + WORSE_SCATTER || (other.dof === 0 && other.chiSquared > 1))
      continue;
    // Either every row has the slip, or the DR is rightly dated and must be run to the other time.
    const readings = [
      ...(dr.isFromFix ? [] : [{ at: dr.position, sights: undefined }]),
      { at: track.advance(dr.position, time, time + shift), sights: own },
    ];
    for (const { at, sights: moved } of readings) {
      const offAfter = milesBetween(other.position, at);
      if (offAfter <= Math.min(LEFT_OF_DISTANCE * off, DR_ERROR))
        return [{ code: 'wrong-date', shift, sights: moved, time: last + shift, off, offAfter }];
    }
  }
  return [];
}
