import { trueTime } from '../log';
import { accountOfFix, accountOfNoFix } from './account';
import { pairCrossings, positionsOn, reducedSights, trackPoints } from './lines';
import { logWarnings } from './log-checks';
import { offerRivalNames } from './name-checks';
import type { Reduction } from './result';
import { usedIn, type Task } from './task';
import { alternativesOf, enteredDr, judgeTogether, solveTogether } from './together';
import { motionLack } from './unknowns';

/** Works all of a log's sights as one least squares: a single round, or any log with plain errors. */
export function reduceTogether(task: Task): Reduction {
  const { sights, time, track } = task;
  const dated = enteredDr(task, time);
  const dr = dated?.position;
  const together = solveTogether(task, { sights: usedIn(sights), time, hasLatitude: true }, dr);
  const { named, solved, found } = together;
  const observations = task.observations.map((each, i) => each ?? named.found.get(i)?.[0]);

  const fitted = solved.fits.at(0);
  const sailed = fitted && {
    track: track.withCurrent(fitted.current),
    position: fitted.position,
    time,
  };
  const reckoned = dr && { track, position: dr, time };
  const times = sights.map(trueTime);
  const onDr = positionsOn(reckoned, times);
  const common = { time, dr, namings: named.namings.length > 1 ? named.namings : [] };

  if (!found || !fitted) {
    // Circles that do not meet are still advanced, by way of the place where they come closest.
    const onFix = positionsOn(dr ? undefined : sailed, times);
    const lines = reducedSights(sights, observations, { onFix, onDr, end: dr ?? fitted?.position });
    return {
      ...common,
      sights: lines.map((line) => ({ ...line, fromFix: undefined, residual: undefined })),
      alternatives: [],
      isAmbiguous: false,
      account: accountOfNoFix(solved, lines),
      warnings: [],
      drTrack: trackPoints(reckoned, lines),
      fixTrack: [],
      crossings: [],
    };
  }

  const fix = { ...found.fix, budget: found.budget() };
  const { suggestions, naming, fitting } = judgeTogether(task, together, dated);
  const reduced = reducedSights(sights, observations, {
    onFix: positionsOn(sailed, times),
    onDr,
    end: fix.position,
    bias: fitted.bias,
    outliers: solved.outliers,
    suggestions,
  });
  offerRivalNames(reduced, named);
  return {
    ...common,
    sights: reduced,
    fix,
    alternatives: alternativesOf(together),
    isAmbiguous: together.isAmbiguous,
    motionLack: fix.motion ? undefined : motionLack(solved.problem, fitted, solved.outliers.length),
    account: accountOfFix(solved, named.found.size),
    warnings: [...naming, ...logWarnings(task, !!fix.motion), ...fitting],
    drTrack: trackPoints(reckoned, reduced),
    fixTrack: trackPoints(sailed, reduced),
    crossings: pairCrossings(reduced, fix.position),
  };
}
