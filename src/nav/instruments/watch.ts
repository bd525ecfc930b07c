// The watch's error at any time, from the times when it was checked: a chronometer's rate book.
import type { Seconds, Unit } from '#base/units';
import { DAY, HOUR, type Utc } from '#sky/calendar';

export type SecondsPerDay = Unit<'seconds a day'>;

export interface WatchCheck {
  time: Utc;
  /** Positive if the watch is fast. If it was set, this is what was left after setting it. */
  error: Seconds;
  /** The watch was set then, so earlier checks say nothing of later times, nor later of earlier. */
  isSet?: boolean;
  /** A lunar's. A time signal needs none. */
  sigma?: Seconds;
  /** The row of the log that a lunar's came from. */
  lunarId?: string;
}

export interface WatchRate {
  /** Positive if the watch gains. */
  rate: SecondsPerDay;
  sigma: SecondsPerDay;
  /** The first and the last of the checks that show it, and how many they are. */
  from: Utc;
  to: Utc;
  count: number;
}

export interface WatchError {
  /** Positive if the watch is fast. */
  error: Seconds;
  /** What doubt the lunars leave. It is 0 where time signals give the error. */
  sigma: Seconds;
}

/** A watch read by eye against a time signal. */
const SIGNAL_SIGMA: Seconds = 0.5;
const SHORTEST_SPAN = 12 * HOUR;
/** A rate that is known this well is of use even if it is nearly nothing. */
const WELL_KNOWN: SecondsPerDay = 1;
/** More than this is a watch that stopped or jumped, or a slip, and it will not go on so. */
const FASTEST: SecondsPerDay = 60;
/** How far a watch may stray from its rate. */
const WANDER: SecondsPerDay = 1;
/** One that has shown no rate. */
const UNRATED = { rate: 0, sigma: 2 };
/** Checks that differ by more standard deviations have a jump of the watch between them, or a slip. */
const AGREEMENT = 3;

/** The checks, in order, between the last setting up to `time` and the next. */
function checksInForce(checks: readonly WatchCheck[], time: Utc = Infinity): WatchCheck[] {
  // A check and a setting at one moment are the error that was found, and then put right.
  const ordered = checks.toSorted((a, b) => a.time - b.time || +!!a.isSet - +!!b.isSet);
  const start = ordered.findLastIndex((check) => check.isSet && check.time <= time);
  const end = ordered.findIndex((check) => check.isSet && check.time > time);
  return ordered.slice(Math.max(start, 0), end < 0 ? undefined : end);
}

/** The slope of a line fitted by weighted least squares, if the checks show one. */
function rateOf(run: readonly WatchCheck[]): WatchRate | undefined {
  const [from, to] = [run[0]?.time, run[run.length - 1]?.time];
  if (run.length < 2 || to - from < SHORTEST_SPAN) return undefined;
  const points = run.map(({ time, error, sigma }) => ({
    day: (time - from) / DAY,
    error,
    weight: (sigma || SIGNAL_SIGMA) ** -2,
  }));
  const sum = (term: (point: (typeof points)[number]) => number) =>
    points.reduce((total, point) => total + point.weight * term(point), 0);
  const weight = sum(() => 1);
  const [meanDay, meanError] = [sum(({ day }) => day) / weight, sum(({ error }) => error) / weight];
  const spread = sum(({ day }) => (day - meanDay) ** 2);
  const rate = sum(({ day, error }) => (day - meanDay) * (error - meanError)) / spread;
  // Checks that stray from the line by more than their errors show an unsteady rate.
  const misfit = sum(({ day, error }) => (error - meanError - rate * (day - meanDay)) ** 2);
  const sigma = Math.sqrt(Math.max(1, misfit / Math.max(1, run.length - 2)) / spread);
  const isShown = sigma <= WELL_KNOWN || Math.abs(rate) >= 3 * sigma;
  if (!isShown || Math.abs(rate) > FASTEST) return undefined;
  return { rate, sigma, from, to, count: run.length };
}

/** The rate that holds at `time`, or since the watch was last set. */
export const watchRate = (checks: readonly WatchCheck[], time?: Utc): WatchRate | undefined =>
  rateOf(checksInForce(checks, time));

type Going = Pick<WatchRate, 'rate' | 'sigma'>;

/**
 * A time signal stands as it is. A lunar is rough, so it is averaged with the checks that agree with
 * it, the surer and nearer counting for more. Lunars share their observer's habits, so the mean is
 * called no better than its best part.
 */
function weighed(check: WatchCheck, run: readonly WatchCheck[], going: Going): WatchError {
  const own = check.sigma;
  if (!own) return { error: check.error, sigma: 0 };
  const agreeing = run
    .map(({ time, error, sigma }) => {
      const days = (check.time - time) / DAY;
      return {
        error: error + going.rate * days,
        sigma: Math.hypot(sigma || SIGNAL_SIGMA, going.sigma * days),
      };
    })
    .filter(
      ({ error, sigma }) => Math.abs(error - check.error) <= AGREEMENT * Math.hypot(sigma, own),
    );
  const weight = agreeing.reduce((sum, { sigma }) => sum + sigma ** -2, 0);
  return {
    error: agreeing.reduce((sum, { error, sigma }) => sum + error / sigma ** 2, 0) / weight,
    sigma: Math.min(...agreeing.map(({ sigma }) => sigma)),
  };
}

/** Undefined if no check speaks for that time. */
export function watchAt(checks: readonly WatchCheck[], time: Utc): WatchError | undefined {
  const run = checksInForce(checks, time);
  const { rate, sigma: rateSigma } = rateOf(run) ?? UNRATED;
  // A rate that rests on a lunar must not carry a signal to that lunar as if it were sure.
  const going = { rate, sigma: Math.max(WANDER, rateSigma) };
  const before = run.findLast((check) => check.time <= time);
  const after = run.find((check) => check.time > time);
  if (before && after) {
    const [from, to] = [before, after].map((check) => weighed(check, run, going));
    const share = (time - before.time) / (after.time - before.time);
    return {
      error: from.error + share * (to.error - from.error),
      sigma: from.sigma + share * (to.sigma - from.sigma),
    };
  }
  const nearest = before ?? after;
  if (!nearest) return undefined;
  const { error, sigma } = weighed(nearest, run, going);
  const days = (time - nearest.time) / DAY;
  return {
    error: error + going.rate * days,
    sigma: sigma && Math.hypot(sigma, going.sigma * days),
  };
}
