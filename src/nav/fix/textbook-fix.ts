// One least squares over a set of sights, as a book or a paper plot would work it.
import type { Arcminutes, LatLon } from '#base/units';
import { addedError, agreementAmong } from '../errors/agreement';
import { errorBudget, type SpreadUnder } from '../errors/budget';
import { widened, withWatchError, type ErrorEllipse, type Spread } from '../errors/ellipse';
import type { ErrorModel } from '../errors/model';
import { errorScale, type Residuals } from '../errors/statistics';
import { textbookSpread } from '../errors/textbook';
import { milesBetween } from '../sailings';
import { commonError, disagreement, unchecked, wideTriangle } from './fit-checks';
import { lowness, weakness } from './fix-checks';
import { fit, missesOf, unitErrorOf, type Fit, type Problem } from './least-squares';
import { lineAt } from './observation';
import type { Fix, FixOptions } from './result';
import type { Solved } from './solve';
import type { Doubted } from './suggestions';
import { spreadIn, summarise, withErrors } from './summary';
import type { Warning } from './warning';

/** A fix known no better than this, as a standard deviation in minutes, is no fix. */
export const WORST_FIX: Arcminutes = 1500;

export interface TextbookFix {
  fix: Fix;
  /** Without the watch's error. */
  spread: Spread;
  /** With plain errors, so that its shape is that of the lines alone. */
  shape: ErrorEllipse;
  /** The residuals under the error model. */
  agreement: Residuals;
  /** It takes a dozen times the work of the ellipse, so it waits to be asked for. */
  budget: () => Fix['budget'];
}

/** Two circles that only come close leave a residual, where circles that meet leave none. */
export const isFix = ({ covariance, dof, chiSquared }: Fit): boolean =>
  !!covariance &&
  Math.sqrt(covariance[0][0] + covariance[1][1]) < WORST_FIX &&
  (dof > 0 || chiSquared < 1e-3);

function linesOf(problem: Problem, fitted: Fit, model: ErrorModel, added?: Arcminutes) {
  const { observations, track, time } = problem;
  const times = observations.map((each) => each.time);
  const positions = track.positionsAt(fitted.position, time, times);
  return observations.map((each, i) => ({
    ...lineAt(each, positions[i], model, added),
    weight: each.sigma ** -2,
  }));
}

/** A common error that takes up the only spare sight hides any slip, so the round is judged without it. */
function judge(problem: Problem, fitted: Fit, model: ErrorModel) {
  const isHidden = problem.solvesBias && fitted.dof === 0;
  const judged = isHidden ? fit({ ...problem, solvesBias: false }, { ...fitted, bias: 0 }) : fitted;
  const lines = linesOf(problem, judged, model);
  const { chiSquared } = agreementAmong(lines, model, problem.solvesBias && !isHidden);
  return {
    agreement: { chiSquared: isHidden ? 0 : chiSquared, dof: fitted.dof },
    added: addedError({ chiSquared, dof: judged.dof }, unitErrorOf(judged)),
  };
}

/** With a `model`, the position is the same and only its error changes. With none, the errors are plain. */
export function textbookFix(
  { problem, fits }: Solved,
  model?: ErrorModel,
): TextbookFix | undefined {
  const fitted = fits.at(0);
  if (!fitted?.covariance || !isFix(fitted)) return undefined;
  const plain = summarise(problem, fitted, fitted.covariance);
  if (!model || problem.solvesMotion) {
    const spread = widened(spreadIn(fitted.covariance), errorScale(fitted));
    return { fix: plain, spread, shape: plain.ellipse, agreement: fitted, budget: () => undefined };
  }

  const { agreement, added } = judge(problem, fitted, model);
  const lines = linesOf(problem, fitted, model, added);
  const [{ position }, last] = [fitted, lines[lines.length - 1]];
  const meanWeight = lines.reduce((sum, { weight }) => sum + weight, 0) / lines.length;
  const spreadUnder: SpreadUnder = (some, next) => {
    const all = next ? [...lines, { ...next, weight: meanWeight }] : lines;
    return textbookSpread(all, some, problem.time, problem.solvesBias);
  };
  const spread = spreadUnder(model);
  const bias = plain.bias && {
    ...plain.bias,
    sigma: agreementAmong(lines, model, true).steady.sigma,
  };
  return {
    fix: {
      ...plain,
      ...withErrors(position, withWatchError(spread, model.watch, position.lat)),
      bias,
    },
    spread,
    shape: plain.ellipse,
    agreement,
    budget: () =>
      errorBudget(spreadUnder, model, { lat: position.lat, time: last.time, lines: lines.length }),
  };
}

export function ambiguity({ fits, by }: Solved, dr?: LatLon): Warning[] {
  if (by) return [];
  const apart = milesBetween(fits[0].position, fits[1].position);
  return [{ code: 'ambiguous', cause: 'places', apart, hasDr: !!dr }];
}

/** All but the ambiguity and the sights set aside, which come first, and what the DR shows. */
export function textbookWarnings(
  solved: Solved,
  { fix, shape, agreement }: TextbookFix,
  { model, options }: { model?: ErrorModel; options: FixOptions },
): Warning[] {
  const isPlain = !model || solved.problem.solvesMotion;
  const common = commonError(solved, isPlain ? 0 : model.common);
  return [
    ...disagreement(solved, agreement, options.keepAll),
    ...common,
    ...(isPlain || common.length > 0 ? [] : wideTriangle(agreement, fix.unitError ?? 0)),
    ...solved.refusals,
    ...weakness(shape),
    ...unchecked(solved.problem, solved.fits[0]),
    ...lowness(solved.problem.observations),
  ];
}

/** The sights that were set aside, and those that may be the bad one. */
export function doubtedIn({ problem, outliers, suspects, fits }: Solved): Doubted[] {
  return [...outliers.map((observation) => ({ observation, others: fits[0] })), ...suspects].map(
    ({ observation, others }) => ({
      observation,
      missesOf: (trials) =>
        missesOf(problem, others, trials).map((miss) => miss / errorScale(others)),
    }),
  );
}
