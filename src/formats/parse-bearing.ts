// Courses and bearings. A letter after one says what it is counted from, and is never ignored.
import { InputError } from '#base/input-error';
import { wrap360, type Degrees } from '#base/units';
import { listed, quoted } from '#base/words';
import type { BearingType } from '#nav/identify/bearing';
import { parseAngle } from './parse-angle';
import { plainMarks } from './text';

type Reference = BearingType | 'compass';

export interface MarkedBearing<From> {
  degrees: Degrees;
  /** Absent if the text does not say. */
  from?: From;
}

const REFERENCES: Partial<Record<string, Reference>> = {
  t: 'true',
  m: 'magnetic',
  c: 'compass',
  r: 'relative',
};
const MARKED = /^(.+?) ?\(?(t|true|(?<![a-z])(?:m|mag|magnetic|c|compass|r|rel|relative))\)?$/i;
/** In `90d30m` the m is the minutes. */
const IN_MINUTES = /\dd ?[\d.,]+ ?m$/i;

/** `090`, `090T`, `090° mag` or `090 (C)`, counted from one of `allowed`. */
export function parseMarkedBearing<From extends Reference>(
  text: string,
  allowed: readonly From[],
): MarkedBearing<From> {
  const plain = plainMarks(text);
  const [, angle = text, mark = ''] = (!IN_MINUTES.test(plain) && MARKED.exec(plain)) || [];
  const degrees = wrap360(parseAngle(angle, { min: 0, max: 360 }));
  const said = REFERENCES[mark.charAt(0).toLowerCase()];
  const from = allowed.find((each) => each === said);
  if (said && !from)
    throw new InputError(
      `${quoted(text)} is marked as ${said}, and here it must be ${listed(allowed, 'or')}.`,
    );
  return { degrees, from };
}

/** A true course or bearing. */
export const parseBearing = (text: string): Degrees => parseMarkedBearing(text, ['true']).degrees;

export const parseMagneticBearing = (text: string): Degrees =>
  parseMarkedBearing(text, ['magnetic']).degrees;

/** As a compass shows it, which for a gyro is meant to be true. */
export const parseCompassBearing = (text: string): Degrees =>
  parseMarkedBearing(text, ['compass', 'magnetic', 'true']).degrees;
