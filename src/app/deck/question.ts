import type { Arcminutes, Degrees } from '#base/units';
import { formatAngle } from '#formats/angle';
import type { Horizon } from '#nav/log';
import { mayBeLow } from './keypad';

/** More than a DR is often out, and less than a slip of one degree. */
export const SUSPECT: Arcminutes = 40;

interface Reading {
  text: string;
  /** As from the horizon under the body. */
  facing: Degrees;
  horizon: Horizon;
}

/** What is odd about a reading, beside its preset or with none. */
export function questionOf(
  { text, facing, horizon }: Reading,
  preset?: Degrees,
): string | undefined {
  if (preset === undefined)
    return mayBeLow(text)
      ? `That is over 100°. If you meant ${text.slice(0, 2)}°, rub it out and type that with its degree sign.`
      : undefined;
  const isNear = (angle: Degrees) => 60 * Math.abs(angle - preset) <= SUSPECT;
  if (isNear(facing)) return undefined;
  if (horizon === 'artificial' && isNear(2 * facing))
    return 'That is half the preset. Under Sextant, the horizon is set to Artificial.';
  if (horizon !== 'artificial' && isNear(facing / 2))
    return 'That is twice the preset. If the horizon is artificial, say so under Sextant.';
  return `That is ${formatAngle(Math.abs(facing - preset))} from the preset. Check the arc and the body.`;
}
