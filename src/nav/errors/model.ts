// What may be wrong with a set of sights. The fix, the passage and the plan all use this one model.
import type { Arcminutes, Knots, Seconds } from '#base/units';
import { DAY, HOUR } from '#sky/calendar';
import { isMoving, type Log, type Sight } from '../log';

/** Standard deviations. */
export interface ErrorModel {
  /** Each sight's own, unless it states one. */
  sight: Arcminutes;
  /** Common to all of the observer's altitudes: index error, dip and habit. */
  common: Arcminutes;
  /** Shared by sights of one body close in time, which stand on the same stretch of horizon. */
  horizon: Arcminutes;
  watch: Seconds;
  /** North and east alike: current, leeway, and faults of the log and the helm. */
  current: Knots;
}

export const ERROR_CHOICES = ['boat', 'ship', 'ashore', 'plain'] as const;
export type ErrorChoice = (typeof ERROR_CHOICES)[number];

export const ERROR_MODELS: Record<ErrorChoice, ErrorModel> = {
  boat: { sight: 1.5, common: 1.5, horizon: 1, watch: 2, current: 0.7 },
  ship: { sight: 0.8, common: 1, horizon: 0.5, watch: 1, current: 0.7 },
  ashore: { sight: 0.8, common: 1, horizon: 0.5, watch: 1, current: 0 },
  /** The textbook's: every error is a sight's own, and the run is exact. */
  plain: { sight: 1, common: 0, horizon: 0, watch: 0, current: 0 },
};

/** The hours in which each wandering error keeps 1/e of itself. */
export const MEMORY = { horizon: 0.5, weather: 6, current: 12 };

/** Of the common error's variance, this share never changes. The rest is dip, which goes with the weather. */
export const STEADY_SHARE = 0.8;

/** One of the choices, with any of its figures changed. */
export interface ErrorOptions {
  /** A small boat unless given. */
  errors?: ErrorChoice;
  /** The error of one sight. */
  sigma?: Arcminutes;
  /** The plain model has none of these. */
  shared?: Partial<Omit<ErrorModel, 'sight'>>;
}

export function errorModelOf({ errors = 'boat', sigma, shared }: ErrorOptions): ErrorModel {
  const usual = ERROR_MODELS[errors];
  const given = errors === 'plain' ? undefined : shared;
  return {
    sight: sigma ?? usual.sight,
    common: given?.common ?? usual.common,
    horizon: given?.horizon ?? usual.horizon,
    watch: given?.watch ?? usual.watch,
    current: given?.current ?? usual.current,
  };
}

/** North and east, for a vessel that may be making 6 knots on any course. */
const UNKNOWN_RUN: Knots = 4;

/**
 * The model for this log's run. Legs at 0 knots say that the observer was still, and so does an
 * artificial horizon. On a sea horizon with no leg at all, the run is simply not known.
 */
function withRunOf(model: ErrorModel, { sights, legs }: Log): ErrorModel {
  if (model.current === 0) return model;
  if (legs.length > 0) return isMoving(legs) ? model : { ...model, current: 0 };
  const horizons = new Set(sights.filter(({ use }) => use).map(({ horizon }) => horizon));
  if (horizons.has('sea') || horizons.size === 0)
    return { ...model, current: Math.max(model.current, UNKNOWN_RUN) };
  return horizons.has('bubble') ? model : { ...model, current: 0 };
}

/** Fewer lines may say nothing of the longitude, which then still rests on those before them. */
const LINES_OF_A_FIX = 3;

/** The greatest doubt of the watch's error among the last day's sights, and the last three lines. */
function watchDoubtIn(sights: readonly Sight[]): Seconds {
  const latest = sights.toSorted((a, b) => b.time - a.time);
  const lines: Sight[] = [];
  let doubt = 0;
  for (const sight of latest) {
    const isOfLine = lines.some(
      ({ body, time }) => body === sight.body && time - sight.time < HOUR,
    );
    if (lines.length < LINES_OF_A_FIX && !isOfLine) lines.push(sight);
    else if (!isOfLine && latest[0].time - sight.time >= DAY) break;
    doubt = Math.max(doubt, sight.watchSigma ?? 0);
  }
  return doubt;
}

/** The model for a fix from these sights, whose watch may have been less sure than it now is. */
export const withWatchOf = (
  model: ErrorModel,
  sights: readonly Pick<Sight, 'watchSigma'>[],
): ErrorModel => ({
  ...model,
  watch: sights.reduce((most, { watchSigma = 0 }) => Math.max(most, watchSigma), model.watch),
});

/** Rough times may all be out the same way, so the doubt that they all have is the watch's too. */
function withTimesOf(model: ErrorModel, { sights }: Log): ErrorModel {
  const used = sights.filter(({ use }) => use);
  const shared = used.length > 0 ? Math.min(...used.map(({ timeSigma = 0 }) => timeSigma)) : 0;
  return { ...model, watch: Math.hypot(model.watch, shared, watchDoubtIn(used)) };
}

/** The chosen model, with what the log itself says of its run and its times. */
export const errorModelFor = (options: ErrorOptions, log: Log): ErrorModel =>
  options.errors === 'plain'
    ? errorModelOf(options)
    : withTimesOf(withRunOf(errorModelOf(options), log), log);
