// A log as a passage: a fix for each round from the sights up to then, and the reckoning between.
import type { Utc } from '#sky/calendar';
import type { LatLon } from '#base/units';
import type { ErrorEllipse } from '../errors/ellipse';
import { errorModelOf, withWatchOf, type ErrorModel } from '../errors/model';
import { courseCheck, logWarnings } from '../fix/log-checks';
import type { Fix, SetAndDrift } from '../fix/result';
import type { Task } from '../fix/task';
import type { Warning } from '../fix/warning';
import { trueTime, type Log } from '../log';
import { currentAt } from './current';
import { daysRuns, type DaysRun } from './days-run';
import { type Followed } from './follow';
import {
  clockSlips,
  faultWarnings,
  nameWarnings,
  stageWarnings,
  suggestionsIn,
} from './passage-checks';
import { ellipseOf, reckoningAt, startsOf, type Start } from './reckoning';
import type { Round } from './rounds';
import { textbookOutcome, textbookOutcomes } from './textbook-passage';
import { steadyErrorOf } from './steady-error';

export interface PassageFix {
  time: Utc;
  /** If `isAmbiguous`, this is only the first of the candidates, and the reckoning ignores it. */
  position: LatLon;
  isAmbiguous: boolean;
  /** The other candidates of an ambiguous fix. */
  alternatives: LatLon[];
  ellipse: ErrorEllipse;
  current?: SetAndDrift;
  /** Places in the log: the round's sights that were used, and for a running fix those that they cross. */
  sights: number[];
  isRunning: boolean;
  warnings: Warning[];
}

/** What one round adds to a passage. Its warnings wait for the next fix if it gives none. */
export interface Outcome {
  fix?: Omit<PassageFix, 'warnings'>;
  start?: Start;
  warnings: Warning[];
}

/** Plain data, from which `reckoningAt` gives the position at any moment. */
export interface Passage {
  rounds: Round[];
  fixes: PassageFix[];
  model: ErrorModel;
  starts: Start[];
  days: DaysRun[];
  steadyError?: Fix['steadyError'];
  /** Of the sights since the last fix. */
  warnings: Warning[];
}

function followedOutcomes(task: Task, followed: Followed): Outcome[] {
  const suggestions = suggestionsIn(task, followed);
  const slips = clockSlips(task, followed);
  return followed.stages.map((stage, i): Outcome => {
    const { time, place, inFix, lines, departure } = stage;
    // The first round has nothing before it, so its fix is the textbook's.
    const first = i === 0 ? textbookOutcome(task, [stage.round]) : undefined;
    if (first?.start) return first;
    const warnings = [
      ...nameWarnings(task, stage),
      ...(slips.get(stage) ?? []),
      ...faultWarnings(followed, stage.news, suggestions),
      ...stageWarnings(task, stage, suggestions),
    ];
    if (!place) return { warnings };
    if (inFix.length === 0) return { warnings, start: { ...departure, source: 'line' } };
    const sights = inFix.map(({ observation }) => observation.index).filter((index) => index >= 0);
    const ellipse = ellipseOf(
      place,
      withWatchOf(
        followed.model,
        sights.map((index) => task.sights[index]),
      ),
    );
    const fix = {
      ...{ time, ellipse, position: place.position, isAmbiguous: false, alternatives: [] },
      current: currentAt(followed, i),
      sights,
      isRunning: inFix.length > lines.length,
    };
    return { fix, start: { ...departure, source: 'fix' }, warnings };
  });
}

/** Those of the log's own warnings that bear on a fix. */
function bearingOn(task: Task): (sights: number[]) => Warning[] {
  const warnings = logWarnings(task);
  const ofAll = warnings.filter(
    (each) =>
      each.code !== 'duplicate' && !(each.code === 'no-track' && each.cause === 'no-course'),
  );
  const checkCourse = courseCheck(task.legs);
  const repeats = warnings.flatMap((each) => (each.code === 'duplicate' ? each.sights : []));
  const repeated = new Map(repeats.map((each) => [each.index, each]));
  return (sights) => {
    const own = sights.flatMap((index) => repeated.get(index) ?? []);
    const others = [...ofAll, ...checkCourse(sights.map((index) => task.sights[index]))];
    return own.length > 0 ? [...others, { code: 'duplicate', sights: own }] : others;
  };
}

/** The time of the log's last row of any kind. */
export const endOf = ({ sights, positions, legs }: Log): Utc =>
  [...sights.map(trueTime), ...[...positions, ...legs].map(({ time }) => time)].reduce(
    (last, time) => Math.max(last, time),
    -Infinity,
  );

export function passageOf(task: Task, rounds: Round[], followed?: Followed): Passage {
  const model = task.model ?? errorModelOf(task.options);
  const outcomes = followed ? followedOutcomes(task, followed) : textbookOutcomes(task, rounds);
  const ofLog = bearingOn(task);
  const fixes: PassageFix[] = [];
  let waiting: Warning[] = [];
  for (const { fix, warnings } of outcomes) {
    waiting.push(...warnings);
    if (!fix) continue;
    fixes.push({ ...fix, warnings: [...ofLog(fix.sights), ...waiting] });
    waiting = [];
  }
  const found = outcomes.flatMap(({ start }) => start ?? []);
  const starts = startsOf(found, task.positions, model);
  const run = { track: task.track, model };
  const positionAt = (time: Utc) => reckoningAt(run, starts, time)?.position ?? starts[0].position;
  return {
    ...{ rounds, fixes, model, starts },
    days: starts.length > 0 ? daysRuns(positionAt, starts[0].time, endOf(task)) : [],
    steadyError: followed && steadyErrorOf(followed),
    warnings: waiting,
  };
}
