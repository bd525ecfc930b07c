// A round made ready for the filter: its sights named, and those that the others reject set aside.
import type { LatLon } from '#base/units';
import { agreementOf } from '../errors/agreement';
import { sizeOf } from '../errors/ellipse';
import { isRejected } from '../errors/statistics';
import { namesBy, type Named } from '../fix/naming';
import type { Observation } from '../fix/observation';
import { FEWEST_TO_TELL } from '../fix/outliers';
import { solve, type Solved } from '../fix/solve';
import type { Task } from '../fix/task';
import { isFix } from '../fix/textbook-fix';
import { namesIn, problemOf, unnamedIn } from '../fix/together';
import { crosses } from '../fix/crossing';
import { azimuthOf } from '../fix/circles';
import { missFrom } from './reckoning';
import type { Round } from './rounds';
import type { VesselFilter } from './vessel-filter';

/** In minutes. From a reckoning that is rougher than this, some star fits any altitude. */
const NAMES_WITHIN = 12;

export interface Sifted {
  named: Named;
  observations: Observation[];
  outliers: Observation[];
  /** The round's own fix, if its lines cross. */
  alone: () => LatLon | undefined;
}

/** By the round itself if that is sure, and otherwise by the reckoning. */
function namesOf(task: Task, round: Round, vessel: VesselFilter, dr: LatLon): Named {
  const own = namesIn(task, round, dr);
  const isSure = !own.isDoubtful && own.namings.length <= 1;
  const named = isSure ? own : { found: new Map(), namings: [], isDoubtful: false };
  const rest = unnamedIn(task, round, named);
  if (rest.length === 0 || named.found.size > 0) return named;
  const { departure, whereabouts } = vessel.at(round.time);
  if (sizeOf(whereabouts.spread) > NAMES_WITHIN) return named;
  const run = { track: task.track, model: vessel.errors.model };
  const found = namesBy(
    rest,
    { observe: task.observe, problem: problemOf(task, round) },
    {
      position: departure.position,
      missesOf: (trials) => trials.map((trial) => missFrom(run, departure, trial).sigmas),
    },
  );
  return { ...named, found };
}

export function sift(task: Task, round: Round, vessel: VesselFilter, dr: LatLon): Sifted {
  const named = namesOf(task, round, vessel, dr);
  const problem = problemOf(task, round, named);
  const { observations } = problem;
  let solved: Solved | undefined;
  const solvedAlone = () => (solved ??= solve(problem, { keepAll: task.options.keepAll }, dr));

  const mayHaveBlunder =
    observations.length >= FEWEST_TO_TELL &&
    isRejected(agreementOf(vessel.after(observations).surprises));
  const outliers = new Set(mayHaveBlunder ? solvedAlone().outliers : []);
  const kept = observations.filter((each) => !outliers.has(each));
  const alone = () => {
    const fitted = kept.length > 1 ? solvedAlone().fits.at(0) : undefined;
    if (!fitted || !isFix(fitted)) return undefined;
    const lines = kept.map(({ centre }) => ({ zn: azimuthOf(centre, fitted.position) }));
    return crosses(lines) ? fitted.position : undefined;
  };
  return { named, observations: kept, outliers: [...outliers], alone };
}
