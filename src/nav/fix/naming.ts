// Shoot first, name later.
import { hasLimb, isSolarBody, NAVIGATIONAL_BODIES } from '#sky/bodies';
import { isSolarSystemReliable, type Sky } from '#sky/sky';
import type { LatLon } from '#base/units';
import type { ErrorModel } from '../errors/model';
import { errorScale, isRejected, scatter } from '../errors/statistics';
import { trueTime, type Sight } from '../log';
import { missesOf, type Fit, type Problem } from './least-squares';
import { locate } from './locate';
import { RIVAL, searchRound, suitsBearing, withLikeliestNames } from './name-round';
import { inTimeOrder, type Observation, type Observe, type SightObservation } from './observation';
import { rejectOutliers } from './outliers';
import type { Naming } from './result';

const MOST_SEARCHED = 8;
const MOST_NAMINGS = 6;

export interface Unnamed {
  sight: Sight;
  index: number;
}

export interface Named {
  /** For each sight that was named, by its index: the bodies that fit it, the best first. */
  found: Map<number, SightObservation[]>;
  /** Every naming of the round that fits, the best first. */
  namings: Naming[];
  /** The naming may be chance: it rests on too few sights, or has its stars shot by day or in the dark. */
  isDoubtful: boolean;
}

export interface NamingContext {
  sky: Sky;
  observe: Observe;
  /** Absent for plain errors. */
  model?: ErrorModel;
  /** With the named sights. */
  problem: Problem;
  dr?: LatLon;
}

/** A sight with a limb is of the Sun or Moon. Any other is of a navigational star or planet. */
function optionsOf(observe: Observe, { sight, index }: Unnamed): SightObservation[] {
  const isDisc = sight.limb === 'lower' || sight.limb === 'upper';
  const isReliable = isSolarSystemReliable(trueTime(sight));
  return NAVIGATIONAL_BODIES.filter(
    (body) => hasLimb(body) === isDisc && (isReliable || !isSolarBody(body)),
  ).map((body) => observe({ ...sight, body }, index));
}

/** The fix of the named sights, if they settle it by themselves. */
function firmFit(problem: Problem): Fit | undefined {
  const fits = problem.observations.length >= 3 ? locate(rejectOutliers(problem).problem) : [];
  return fits.length === 1 && fits[0].covariance && (!isRejected(fits[0]) || scatter(fits[0]) < 4)
    ? fits[0]
    : undefined;
}

/** Where the vessel is thought to be, and how far trial sights miss that, in standard deviations. */
export interface Yardstick {
  position: LatLon;
  missesOf: (trials: Observation[]) => number[];
}

/** Names each sight for the bodies that stood at its altitude. Those that none fits are not in the map. */
export function namesBy(
  unnamed: readonly Unnamed[],
  { observe, problem }: Pick<NamingContext, 'observe' | 'problem'>,
  { position, missesOf }: Yardstick,
): Named['found'] {
  const found: Named['found'] = new Map();
  for (const sight of unnamed) {
    const options = optionsOf(observe, sight);
    const misses = missesOf(options);
    const least = Math.min(...misses);
    const matches = options
      .map((each, i) => ({ each, miss: misses[i] }))
      .filter(({ miss }) => miss < 4 && miss ** 2 - least ** 2 < RIVAL)
      .sort((a, b) => a.miss - b.miss)
      .map(({ each }) => each)
      .filter((each) => suitsBearing(problem, position, each));
    if (matches.length > 0) found.set(sight.index, matches);
  }
  return found;
}

/** All of a sight's error under the model, over the textbook's. */
const roughnessOf = (sight?: Observation, model?: ErrorModel): number =>
  sight && model
    ? Math.hypot(sight.statedSigma ?? model.sight, model.horizon, model.common) / sight.sigma
    : 1;

export function nameSights(unnamed: Unnamed[], context: NamingContext): Named {
  const { observe, problem } = context;
  const named: Named = { found: new Map(), namings: [], isDoubtful: false };
  let fitted = unnamed.length > 0 ? firmFit(problem) : undefined;

  if (!fitted && unnamed.length > 0) {
    const known = problem.observations.slice(0, 3).map((each) => [each]);
    const searched = unnamed
      .slice(0, MOST_SEARCHED - known.length)
      .map((each) => optionsOf(observe, each));
    const sights = [...known, ...searched.filter((options) => options.length > 0)];
    const search = searchRound(sights, {
      ...context,
      needsHorizon: unnamed[0].sight.horizon === 'sea',
      roughness: roughnessOf(sights.at(0)?.[0], context.model),
    });
    const fits = withLikeliestNames(search.fits);
    const isSearched = (each: Observation): each is SightObservation =>
      searched.some((options) => options[0]?.index === each.index);
    const namings = fits
      .slice(0, MOST_NAMINGS)
      .map(({ position, observations }) => ({ position, sights: observations.filter(isSearched) }));
    named.isDoubtful = fits.length > 0 && search.spare < 0;
    named.namings = namings.map(({ position, sights: some }) => ({
      position,
      bodies: some.map(({ index, body }) => [index, body]),
    }));
    for (const observation of namings[0]?.sights ?? [])
      named.found.set(observation.index, [observation]);
    if (fits.length > 0)
      fitted = locate({ ...problem, observations: inTimeOrder(fits[0].observations) }).at(0);
  }

  if (!fitted) return named;
  const fix = fitted;
  const rest = unnamed.filter(({ index }) => !named.found.has(index));
  const matched = namesBy(rest, context, {
    position: fix.position,
    missesOf: (trials) => missesOf(problem, fix, trials).map((miss) => miss / errorScale(fix)),
  });
  return { ...named, found: new Map([...named.found, ...matched]) };
}
