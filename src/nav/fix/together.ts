// Some of a log's sights, named, solved and judged as one least squares.
import type { Utc } from '#sky/calendar';
import type { LatLon } from '#base/units';
import { milesBetween } from '../sailings';
import { nearestInTime } from '../track';
import { distance, straysIn, type DatedDr } from './against-dr';
import { clockSlip } from './clock-slip';
import { settingAside } from './fix-checks';
import { residualsAt, type Problem } from './least-squares';
import { namelessness, namingWarnings } from './name-checks';
import { nameSights, type Named, type Unnamed } from './naming';
import { inTimeOrder } from './observation';
import { solve, type Solved } from './solve';
import { suggestionsFor } from './suggestions';
import type { Task } from './task';
import {
  ambiguity,
  doubtedIn,
  textbookFix,
  textbookWarnings,
  type TextbookFix,
} from './textbook-fix';
import type { Suggestion, Warning } from './warning';

/** Sights by their places in the log, and the time for which their fix is wanted. */
export interface Batch {
  sights: readonly number[];
  time: Utc;
  hasLatitude?: boolean;
}

/** The log's DR position that is nearest in time, run on or back to `time`. */
export function enteredDr({ positions, track }: Task, time: Utc): DatedDr | undefined {
  const nearest = nearestInTime(positions, time);
  if (!nearest) return undefined;
  const position = track.advance({ lat: nearest.lat, lon: nearest.lon }, nearest.time, time);
  return { position, age: Math.abs(time - nearest.time) };
}

/** With the sights that have a name, or that `named` gives one. */
export function problemOf(
  task: Task,
  { sights, time, hasLatitude }: Batch,
  named?: Named,
): Problem {
  const known = sights.flatMap((i) => task.observations[i] ?? named?.found.get(i)?.[0] ?? []);
  const observations = inTimeOrder([...known, ...(hasLatitude ? task.latitude : [])]);
  return { observations, track: task.track, time };
}

export const unnamedIn = (task: Task, batch: Batch, named?: Named): Unnamed[] =>
  batch.sights
    .filter((index) => !task.observations[index] && !named?.found.has(index))
    .map((index) => ({ sight: task.sights[index], index }));

export const namesIn = (task: Task, batch: Batch, dr?: LatLon): Named =>
  nameSights(unnamedIn(task, batch), { ...task, problem: problemOf(task, batch), dr });

export interface Together {
  batch: Batch;
  named: Named;
  solved: Solved;
  found?: TextbookFix;
  /** Where other namings would put the fix. */
  otherNamings: LatLon[];
  isAmbiguous: boolean;
}

export function solveTogether(task: Task, batch: Batch, dr?: LatLon): Together {
  const named = namesIn(task, batch, dr);
  const solved = solve(problemOf(task, batch, named), task.options, dr);
  const found = textbookFix(solved, task.model);
  const otherNamings = named.namings
    .slice(1)
    .map(({ position }) => position)
    .filter((other) => found && milesBetween(other, found.fix.position) > found.fix.ellipse.major);
  const isAmbiguous = !!found && (!solved.by || otherNamings.length > 0 || named.isDoubtful);
  return { batch, named, solved, found, otherNamings, isAmbiguous };
}

export interface Judged {
  /** By the sight's place in the log. */
  suggestions: Map<number, Suggestion[]>;
  /** Of the names, and of all else. Those of the log as a whole go between them. */
  naming: Warning[];
  fitting: Warning[];
}

export function judgeTogether(task: Task, together: Together, dr?: DatedDr): Judged {
  const { batch, named, solved, found, otherNamings } = together;
  if (!found) return { suggestions: new Map(), naming: [], fitting: [] };
  const { problem, outliers, fits } = solved;
  const strays = straysIn(problem, dr);
  const suggestions = suggestionsFor(task.observe, task.sights, [...strays, ...doubtedIn(solved)]);
  const aside = outliers.map((observation) => ({
    observation,
    against: 'others' as const,
    miss: residualsAt({ ...problem, observations: [observation] }, fits[0])[0],
  }));
  return {
    suggestions,
    naming: [
      ...namingWarnings(named, otherNamings.length > 0),
      ...namelessness(unnamedIn(task, batch, named)),
    ],
    fitting: [
      ...ambiguity(solved, dr?.position),
      ...settingAside(aside, suggestions),
      ...textbookWarnings(solved, found, task),
      ...distance(found.fix.position, dr, strays, suggestions),
      ...(dr ? clockSlip(task, problem, found.fix, dr) : []),
    ],
  };
}

/** The places other than the best that the sights fit. */
export const alternativesOf = ({ solved, otherNamings }: Together): LatLon[] => [
  ...solved.fits.slice(1).map(({ position }) => position),
  ...otherNamings,
];
