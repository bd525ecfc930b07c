// Warnings that any fix may get, however it was found.
import { toDegrees, type Arcminutes, type Degrees } from '#base/units';
import type { ErrorEllipse } from '../errors/ellipse';
import type { Observation } from './observation';
import { MOST_LISTED, sighted, type Suggestion, type Warning } from './warning';

const LOW_ALTITUDE: Degrees = 10;
const WEAK_CROSSING: Degrees = 30;

/** Judged by the ellipse's shape: two lines that cross at θ give axes in the ratio tan(θ/2). */
export function weakness({ major, minor, bearing }: ErrorEllipse): Warning[] {
  const crossing = 2 * toDegrees(Math.atan2(minor, major));
  return crossing < WEAK_CROSSING ? [{ code: 'weak-geometry', crossing, bearing }] : [];
}

export function lowness(observations: readonly Observation[]): Warning[] {
  const low = observations.filter(({ index, ho }) => index >= 0 && ho() < LOW_ALTITUDE);
  if (low.length === 0) return [];
  return [{ code: 'low-altitude', sights: low.map(sighted), limit: LOW_ALTITUDE }];
}

export interface SetAside {
  observation: Observation;
  /** What it was judged by, and its intercept from that. */
  against: 'others' | 'reckoning';
  miss: Arcminutes;
}

export function settingAside(
  aside: readonly SetAside[],
  suggestions: Map<number, Suggestion[]>,
): Warning[] {
  if (aside.length > MOST_LISTED) {
    const sights = aside.map(({ observation }) => sighted(observation));
    return [{ code: 'outlier', sights, against: 'others' }];
  }
  return aside.map(({ observation, against, miss }) => ({
    code: 'outlier',
    sights: [sighted(observation)],
    against,
    miss: observation.index < 0 ? undefined : miss,
    suggestion: suggestions.get(observation.index)?.at(0),
  }));
}
