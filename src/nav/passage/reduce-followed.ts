// The fix of a log of several rounds, with each sight's line.
import { indexInForce, lastIndexBy, courseAndSpeed, nearestInTime } from '../track';
import { errorBudget } from '../errors/budget';
import { sizeOf, withWatchError } from '../errors/ellipse';
import { filteredMilesPerKnot, filteredSpread } from '../errors/filtered';
import { USUAL_BIAS } from '../fix/fit-checks';
import { weakness } from '../fix/fix-checks';
import { startAt, unitErrorOf } from '../fix/least-squares';
import {
  pairCrossings,
  positionsOn,
  reducedSights,
  trackPoints,
  type PinnedTrack,
} from '../fix/lines';
import { logWarnings } from '../fix/log-checks';
import { namelessness, namingWarnings, offerRivalNames } from '../fix/name-checks';
import type { Named } from '../fix/naming';
import type { Fix, Reduction } from '../fix/result';
import { sampleOf } from '../fix/seeds';
import { withErrors } from '../fix/summary';
import { usedIn, type Task } from '../fix/task';
import { WORST_FIX } from '../fix/textbook-fix';
import { unnamedIn } from '../fix/together';
import { motionLack } from '../fix/unknowns';
import { MOST_LISTED, type Warning } from '../fix/warning';
import { trueTime } from '../log';
import { currentAt } from './current';
import { type Followed, type Stage, type UsedLine } from './follow';
import { clockSlips, faultWarnings, stageWarnings, suggestionsIn } from './passage-checks';
import { whereabouts } from './reckoning';
import { steadyErrorOf } from './steady-error';

/** Lines further from the fix's round than this, either way, change its error by nothing that shows. */
const MOST_REPLAYED = 100;
const MOST_TRIED_FOR_MOTION = 200;

/** The lines that have a say in the fix: back to the last fresh start, and on to the next. */
function linesAbout({ stages, blunders }: Followed, focus: Stage) {
  const at = stages.indexOf(focus);
  const first = stages.findLastIndex((stage, i) => i <= at && stage.isAfresh);
  const next = stages.findIndex((stage, i) => i > at && stage.isAfresh);
  const aside = new Set(blunders.map(({ observation }) => observation));
  return stages
    .slice(first, next < 0 ? undefined : next)
    .flatMap(({ lines }) => lines)
    .filter(({ observation }) => !aside.has(observation));
}

function fixOf(task: Task, followed: Followed, focus: Stage, all: UsedLine[]): Fix {
  const { time, track, options } = task;
  const { model, place } = followed;
  const { position } = place;
  const end = lastIndexBy(all, focus.time) + 1;
  const lines = all.slice(Math.max(0, end - MOST_REPLAYED), end + MOST_REPLAYED);
  const { course, speed } = courseAndSpeed(track.velocityAt(time));
  const budget = errorBudget(
    (some, next) => filteredSpread(next ? [...lines, next] : lines, some, time),
    model,
    { lat: position.lat, time: Math.max(time, lines[lines.length - 1].time), lines: lines.length },
  );
  const residuals = focus.inFix.map(({ intercept }) => intercept);
  return {
    ...withErrors(position, withWatchError(place.spread, model.watch, position.lat)),
    unitError:
      residuals.length > 2 ? unitErrorOf({ residuals, dof: residuals.length - 2 }) : undefined,
    course: speed > 0 ? course : undefined,
    speed,
    current: currentAt(followed, followed.stages.indexOf(focus)),
    budget,
    milesPerKnot: filteredMilesPerKnot(lines, model, time),
    bias: options.bias ? followed.steady : undefined,
    steadyError: options.bias ? undefined : steadyErrorOf(followed),
  };
}

/** Where the vessel was at each sight, by the track that `pin` gives for its round. */
function positionsBy(
  task: Task,
  { stages }: Followed,
  pin: (stage: Stage) => PinnedTrack | undefined,
) {
  const timesOf = new Map(stages.map((stage) => [stage, [] as number[]]));
  const starts = stages.map((stage) => ({ time: stage.round.start, stage }));
  for (const time of task.sights.map(trueTime)) {
    const within = starts.at(indexInForce(starts, time))?.stage;
    const stage = within && time <= within.time ? within : nearestInTime(stages, time);
    if (stage) timesOf.get(stage)?.push(time);
  }
  return new Map([...timesOf].flatMap(([stage, times]) => [...positionsOn(pin(stage), times)]));
}

/** A slip in every row is said once. */
function wrongDates(task: Task, followed: Followed): Warning[] {
  const all = [...clockSlips(task, followed).values()].flat();
  const whole = all.find((warning) => warning.code === 'wrong-date' && !warning.sights);
  return whole ? [whole] : all.slice(0, MOST_LISTED);
}

export function reduceFollowed(task: Task, followed: Followed): Reduction {
  const { sights, time, track } = task;
  const { stages, blunders, place, model } = followed;
  const focus = nearestInTime(stages, time) ?? stages[0];
  const named: Named = {
    found: new Map(stages.flatMap((stage) => [...stage.named.found])),
    namings: [],
    isDoubtful: false,
  };
  const used = linesAbout(followed, focus);
  const isFix = sizeOf(place.spread) < WORST_FIX && used.length > 1;
  const fix = isFix ? fixOf(task, followed, focus, used) : undefined;

  // The lines of the fix are carried along the track with the current that was found.
  const since = Math.min(focus.round.start, focus.inFix.at(0)?.time ?? Infinity);
  const isDrawn = (at: number) => at >= since && at <= focus.time;
  const drifted = track.withCurrent(focus.departure.motion.current);
  const sailed =
    time >= since && time <= focus.time
      ? { track: drifted, position: place.position, time }
      : { ...focus.departure, track: drifted };
  const onFix = positionsBy(task, followed, (stage) =>
    isDrawn(stage.time) ? sailed : { ...stage.departure, track },
  );
  for (const { observation, from } of blunders.filter((each) => !isDrawn(each.observation.time)))
    onFix.set(observation.time, whereabouts(followed, from, observation.time).position);
  const pinDr = ({ dr, time: at }: Stage) => dr && { track, position: dr.position, time: at };
  const dr = focus.dr && track.advance(focus.dr.position, focus.time, time);
  const suggestions = suggestionsIn(task, followed);
  const reduced = reducedSights(
    sights,
    task.observations.map((each, index) => each ?? named.found.get(index)?.[0]),
    {
      onFix: fix ? onFix : new Map<number, never>(),
      onDr: positionsBy(task, followed, pinDr),
      end: fix?.position ?? dr,
      isDrawn: (at) => isDrawn(at) || nearestInTime(stages, at) === focus,
      bias: fix?.bias?.value,
      outliers: blunders.map(({ observation }) => observation),
      suggestions,
    },
  );
  offerRivalNames(reduced, named);

  const steady = fix?.steadyError;
  const isLarge = steady && Math.abs(steady.value) > USUAL_BIAS * model.common;
  const own = focus.lines.filter((line) => used.includes(line));
  const observations = sampleOf(
    used.map((line) => line.observation),
    MOST_TRIED_FOR_MOTION,
  );
  const lone = reduced[own.at(-1)?.observation.index ?? -1] as (typeof reduced)[number] | undefined;
  return {
    ...{ time, dr, fix, sights: reduced, alternatives: [], namings: [], isAmbiguous: false },
    motionLack:
      fix && motionLack({ observations, track, time }, startAt(fix.position), blunders.length),
    account: fix
      ? {
          kind: 'passage',
          sights: own.length,
          earlier: used.length - own.length,
          isRunning: focus.inFix.length !== focus.lines.length,
          solvesBias: !!fix.bias,
          named: named.found.size,
        }
      : { kind: 'one-line', line: lone?.fromDr },
    warnings: [
      ...namingWarnings(named, false),
      ...namelessness(unnamedIn(task, { sights: usedIn(sights), time }, named)),
      ...logWarnings(task),
      ...wrongDates(task, followed),
      ...faultWarnings(followed, followed, suggestions),
      ...stageWarnings(task, focus, suggestions),
      ...(isLarge ? [{ code: 'common-error', bias: steady.value, isSure: true } as const] : []),
      ...(fix && focus.inFix.length === 0 ? weakness(fix.ellipse) : []),
    ],
    drTrack: trackPoints(dr && { track, position: dr, time }, reduced),
    fixTrack: fix ? trackPoints({ track: drifted, position: fix.position, time }, reduced) : [],
    crossings: fix ? pairCrossings(reduced, fix.position) : [],
  };
}
