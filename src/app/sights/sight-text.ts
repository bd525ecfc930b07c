import { faultOf } from '#formats/log/fields';
import { formatDate, formatIso } from '#formats/time';
import type { Conditions, Sight, WatchSetting } from '#nav/log';
import type { Utc } from '#sky/calendar';
import { InputError } from '#base/input-error';

/** With any fraction of a second, which is worth 0.25′ a second. */
export const formatExactTime = (time: Utc): string =>
  `${formatDate(time)} ${formatIso(time).split('T')[1].slice(0, -1)}`;

/** The sight itself, or else an error that says what is wrong with it. */
export function validateSight(sight: Sight): Sight {
  const fault = faultOf(sight);
  if (fault) throw new InputError(fault.cause);
  return sight;
}

/** `38 s fast`, or `38 s fast ± 52 s` by lunars. */
export const watchText = ({ watchError, watchSigma }: WatchSetting): string =>
  (watchError === 0 ? 'right' : `${Math.abs(watchError)} s ${watchError > 0 ? 'fast' : 'slow'}`) +
  (watchSigma ? ` ± ${watchSigma} s` : '');

export const summariseSextant = ({ indexError, eyeHeightM, horizon }: Conditions): string =>
  [
    `IE ${Math.abs(indexError).toFixed(1)}′${indexError === 0 ? '' : indexError > 0 ? ' on' : ' off'}`,
    horizon === 'sea' ? `eye ${eyeHeightM.toFixed(1)} m` : `${horizon} horizon`,
  ].join(', ');

export function summariseConditions(conditions: Conditions): string {
  const watch =
    conditions.watchError || conditions.watchSigma ? `, watch ${watchText(conditions)}` : '';
  return summariseSextant(conditions) + watch;
}
