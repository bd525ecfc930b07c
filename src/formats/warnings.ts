// Each warning of a fix, in words.
import type { BiasLack, MotionLack, Sighted, Suggestion, Warning } from '#nav/fix/warning';
import { MOST_LISTED } from '#nav/fix/warning';
import { DAY, HOUR, MINUTE } from '#sky/calendar';
import type { Arcminutes } from '#base/units';
import { counted, listed } from '#base/words';
import { formatBearing } from './angle';
import { formatDate, formatDateTime, formatDuration } from './time';

type Of<Code extends Warning['code']> = Warning extends infer Each
  ? Each extends { code: infer Codes }
    ? Code extends Codes
      ? Each
      : never
    : never
  : never;

const miles = (distance: number) => `${Math.round(distance).toLocaleString('en')} nm`;
const minutes = (angle: Arcminutes) => `${Math.abs(angle).toFixed(1)}′`;
const sentences = (...parts: (string | false | undefined)[]) => parts.filter(Boolean).join(' ');

export const tooHighOrLow = (error: Arcminutes): string =>
  `${minutes(error)} too ${error > 0 ? 'high' : 'low'}`;

/** `sight 1 (Vega), sight 4 (Deneb) and 3 more`. */
export function sightsText(sights: readonly Sighted[], conjunction?: string): string {
  const more = sights.length - MOST_LISTED;
  const names = sights
    .slice(0, MOST_LISTED)
    .map(({ index, body }) => (index < 0 ? 'the known latitude' : `sight ${index + 1} (${body})`));
  return listed(more > 0 ? [...names, `${more} more`] : names, conjunction);
}

/** `a day later`, `5.5 hours earlier`. */
export function shiftText(shift: number): string {
  const size = Math.abs(shift);
  const [unit, one, many] =
    size >= DAY
      ? [DAY, 'a day', 'days']
      : size >= HOUR
        ? [HOUR, 'an hour', 'hours']
        : [MINUTE, 'a minute', 'minutes'];
  return `${size === unit ? one : `${size / unit} ${many}`} ${shift > 0 ? 'later' : 'earlier'}`;
}

export function suggestionText({ field, change, by = 0, isRival }: Suggestion): string {
  if (field === 'time') return `It fits if it was taken ${shiftText(by)}.`;
  if (field === 'limb')
    return `It fits if it was of the ${change.limb === 'centre' ? 'centre' : `${change.limb} limb`}.`;
  if (field === 'body')
    return isRival ? `It may also be ${change.body}.` : `It fits if the body was ${change.body}.`;
  const size = Math.abs(by) >= 1 ? `${Math.abs(by)}°` : `${Math.round(60 * Math.abs(by))}′`;
  return `It fits if the altitude was misread, and was ${size} ${by > 0 ? 'more' : 'less'}.`;
}

export function motionLackText({ count, span }: MotionLack): string {
  const lacks = [
    count !== undefined && `eight or more sights, and there are ${count}`,
    span !== undefined &&
      `sights spread over an hour or more, and these span ${Math.round(span / MINUTE)} minutes`,
  ].filter(Boolean);
  return lacks.length > 0
    ? `Course and speed need ${lacks.join('; and ')}.`
    : 'Course and speed need sights in different directions both early and late, or over a longer time.';
}

const BIAS_LACKS: Record<BiasLack, string> = {
  'too-few': 'A common error needs three or more sights.',
  'known-latitude': 'A common error cannot be solved for with a known latitude.',
  'one-sided': 'A common error needs bodies all round the horizon; these lie to one side.',
};

function doubt(warning: Of<'ambiguous' | 'name-in-doubt'>): string {
  switch (warning.cause) {
    case 'places':
      return `The sights fit two places, ${miles(warning.apart)} apart. ${warning.hasDr ? 'The DR does not settle it: check the sights and the run, or take another sight.' : 'Another sight, a bearing or a DR will choose between them.'}`;
    case 'chance':
      return 'This naming may be chance. To be sure takes at least four sights with a DR or six without, and more if they are rough or were not taken in twilight. Name one of the bodies, or add a bearing or a sight.';
    case 'namings':
      return `More than one naming fits: ${warning.namings.map((bodies) => bodies.join(', ')).join('; or ')}. ${warning.code === 'ambiguous' ? 'Name one of the bodies, or add a bearing or a sight.' : 'They give the same position, within its ellipse.'}`;
    case 'altitude':
      return `Sight ${warning.index + 1} may be ${listed(warning.bodies, 'or')}: they stood at the same altitude. Its bearing would tell.`;
  }
}

function outlier({ sights, against, miss, suggestion }: Of<'outlier'>): string {
  if (sights.length > 1)
    return `${sightsText(sights)} miss the fix of the others, and are set aside.`;
  const judge = against === 'others' ? 'the fix of the others' : 'the reckoning';
  return sentences(
    `${sightsText(sights)} misses ${judge}${miss === undefined ? '' : ` by ${minutes(miss)}`}, and is set aside.`,
    suggestion && suggestionText(suggestion),
    against === 'reckoning' && 'If the sight is good, check the course and speed.',
  );
}

function inconsistent(warning: Of<'inconsistent'>): string {
  const { suspects, blamesRun } = warning;
  const some = sightsText(suspects, 'or');
  if (warning.cause === 'reckoning') {
    const causes = [
      suspects.length > 0 && `${some} may be a blunder`,
      blamesRun && 'the run may be wrong',
    ];
    return `The sights disagree with the reckoning, and the ellipse is widened to match: ${causes.filter(Boolean).join(', or ')}. A round of three bodies would settle it.`;
  }
  return sentences(
    `The sights disagree: they scatter by ${minutes(warning.scatter)}, ${warning.ratio.toFixed(1)} times their stated error, and the ellipse is widened to match.`,
    suspects.length > 0 && `Leaving out ${some} would settle it, but the others cannot tell which.`,
    warning.tooFew !== undefined &&
      `With only ${warning.tooFew} sights there are too few to tell which is wrong, and the fix may be further out than it shows: take more.`,
    blamesRun && 'Over so long a time, check the course and speed too.',
  );
}

const NO_TELLING = 'Three sights cannot tell a common error from a slip in one of them';

function unchecked(warning: Of<'unchecked'>): string {
  if (warning.cause === 'dr') {
    const { sights, miss, suggestion } = warning;
    return sights.length > 1
      ? `${sightsText(sights)} are far from the DR, and no other sight checks them. Check the DR, and each limb, reading and time.`
      : sentences(
          `${sightsText(sights)} misses the DR by ${minutes(miss)}, and no other sight checks it.`,
          suggestion && suggestionText(suggestion),
          'Check the sight and the DR, or shoot again.',
        );
  }
  if (warning.cause === 'alone')
    return `Nothing checks ${sightsText(warning.sights)}: a blunder there would move the fix and leave no residual. Take another sight on that bearing, or the opposite.`;
  return warning.cause === 'bias'
    ? `${NO_TELLING}. Solving for it leaves nothing to check the fix, and a slip would move it unseen. Take a fourth sight.`
    : `The lines miss each other by ${minutes(warning.scatter)}, which is rather wide. ${NO_TELLING}, so the ellipse allows for either. A fourth sight would tell.`;
}

function wrongDate({ shift, sights, time, off, offAfter }: Of<'wrong-date'>): string {
  const isDay = Math.abs(shift) === DAY;
  const when = isDay ? `on ${formatDate(time)}` : `at ${formatDateTime(time)} UTC`;
  const whose = sights ? ` of ${sightsText(sights)}` : '';
  return `The fix${whose} is ${miles(off)} from the DR, but would be ${miles(offAfter)} from it if ${sights ? 'they were' : 'the whole log were'} ${shiftText(shift)}, ${when}. Check the ${isDay ? 'date, which must be that at Greenwich' : 'zone of the times'}. If that is right, look for a wrong DR or a missing leg.`;
}

function noTrack(warning: Of<'no-track'>): string {
  if (warning.cause === 'span')
    return `The sights span ${formatDuration(warning.span)}, but the log has no course or speed, so no line is advanced. Add a leg: at 0 knots, if you were still.`;
  if (warning.cause === 'no-course')
    return 'A leg has a speed but no course, so the lines are advanced on 000°. Give its course.';
  return warning.cause === 'moving-dr'
    ? 'The DR positions move, but the log has no course or speed, so no line is advanced. Add a leg.'
    : 'Lines in this file were advanced for a run, but it holds no course or speed. Give them, or the fix is for a vessel at rest.';
}

function wordsFor(warning: Warning): string {
  switch (warning.code) {
    case 'ambiguous':
    case 'name-in-doubt':
      return doubt(warning);
    case 'unnamed':
      return `No navigational body was found for ${counted(warning.sights.length, 'sight')}, which the fix leaves out: ${sightsText(warning.sights)}.`;
    case 'outlier':
      return outlier(warning);
    case 'inconsistent':
      return inconsistent(warning);
    case 'common-error':
      return warning.isSure
        ? `All altitudes seem to be ${tooHighOrLow(warning.bias)}. Check the index error and the height of eye, or solve for a common error.`
        : `They would agree if all altitudes were ${tooHighOrLow(warning.bias)}. ${NO_TELLING}: check the index error and each reading, and take a fourth.`;
    case 'unchecked':
      return unchecked(warning);
    case 'weak-geometry':
      return `The lines cross as if at only ${Math.round(warning.crossing)}°, so the fix is weak along ${formatBearing(warning.bearing)}–${formatBearing(warning.bearing + 180)}. A body near either bearing would mend that.`;
    case 'low-altitude':
      return `${sightsText(warning.sights)} ${warning.sights.length > 1 ? 'are' : 'is'} below ${warning.limit}°, where refraction is uncertain.`;
    case 'far-from-dr':
      return `The fix is ${miles(warning.off)} from the DR. Check the DR, and the date and zone of the times: a clock error moves every line alike.`;
    case 'far-line':
      return `The line of ${sightsText(warning.sights)} is far from the DR. Check the body, the altitude, and the date and zone of the time.`;
    case 'below-horizon':
      return `${sightsText(warning.sights)} would be below the horizon at the DR. Check the body, the DR, and the date and zone of the time.`;
    case 'wrong-date':
      return wrongDate(warning);
    case 'wrong-run':
      return `The run is wrong between ${formatDateTime(warning.from)} and ${formatDateTime(warning.to)} UTC: the sights put the vessel ${miles(warning.off)} from the reckoning, towards ${formatBearing(warning.bearing)}. The fix follows the sights. Look for a leg that is missing, a wrong course or speed, or a strong current.`;
    case 'motion-not-solved':
      return motionLackText(warning.lack);
    case 'bias-not-solved':
      return BIAS_LACKS[warning.lack];
    case 'duplicate':
      return `The same sight is in the log again as ${sightsText(warning.sights)}, which makes the ellipse too small.`;
    case 'unread':
      return sentences(
        ...warning.findings.slice(0, MOST_LISTED),
        warning.findings.length > MOST_LISTED &&
          `There are ${warning.findings.length - MOST_LISTED} more such.`,
      );
    case 'no-seconds':
      return 'No sight’s time has seconds, and a minute is up to 15 nm of longitude. If a spreadsheet hid them, show them there and save again.';
    case 'no-track':
      return noTrack(warning);
  }
}

export function warningText(warning: Warning): string {
  const words = wordsFor(warning);
  return words[0].toUpperCase() + words.slice(1);
}
