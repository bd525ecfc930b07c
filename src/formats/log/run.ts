// The legs, from the courses, speeds and log readings of a table.
import { wrap180, wrap360, type Degrees, type Knots } from '#base/units';
import { HALVES, type GivenLeg } from '#nav/given-legs';
import type { Leg } from '#nav/log';
import type { LogReading } from '#nav/log-readings';
import { indexInForce } from '#nav/track';
import type { Utc } from '#sky/calendar';
import { parseMarkedBearing } from '../parse-bearing';
import { plainMarks } from '../text';
import { attempt, type Cells, type Table } from './cells';
import { COURSES, isAmong } from './columns';
import { oneOf, parseSpeed, parseUse } from './fields';
import { checkSpeeds, speedsByLog, type Reading } from './readings';

type North = (typeof COURSES)[number];
type Steered = Pick<Leg, 'course' | 'lacksCourse'>;

/** `265`, `279°M`, or with its speed, `265 at 6.5 kn` and `265/6.5`. */
export function parseCourse(text: string): { course: Degrees; north?: North; speed?: Knots } {
  const [, steered = text, speed] =
    /^(.+?)(?: ?(?:\/|@|at\b|x) ?|,? (?=[\d.,]+ ?k))(\d.*)$/i.exec(plainMarks(text)) ?? [];
  const { degrees, from } = parseMarkedBearing(steered, ['true', 'magnetic', 'compass']);
  return {
    course: degrees,
    north: from && `${from}_course`,
    speed: speed ? parseSpeed(speed) : undefined,
  };
}

/** Gathers each row's part of the run. Speeds that only the log gives are known once every row is in. */
export class Run {
  /** Those that the app kept beside its legs. */
  readonly readings: LogReading[] = [];
  private readonly stated: GivenLeg[] = [];
  private readonly steered: Omit<Leg, 'speed'>[] = [];
  private readonly logged: Reading[] = [];
  private readonly hasLog: boolean;
  private readonly hasCourse: boolean;
  /** A `Heading` with no speed anywhere, or the other way round, is no run: it is left unread. */
  private readonly isHalf: boolean;
  private variation?: Degrees;

  constructor({ rows, sure = [] }: Table) {
    this.hasLog = rows.filter(({ cells }) => cells.log !== undefined).length > 1;
    this.hasCourse = rows.some(({ cells }) => COURSES.some((column) => column in cells));
    const hasSpeed = rows.some(
      ({ cells }) =>
        cells.speed ??
        cells.log ??
        COURSES.some(
          (column) => attempt(() => parseCourse(cells[column] ?? '').speed) !== undefined,
        ),
    );
    this.isHalf =
      hasSpeed !== this.hasCourse && !sure.some((column) => isAmong([...COURSES, 'speed'], column));
  }

  /** It keeps nothing of a row that it refuses. */
  read(cells: Cells, time: Utc): void {
    const { steered, speed } = this.isHalf ? {} : this.changeIn(cells, time);
    const miles = this.hasCourse ? cells.number('log') : undefined;
    const ownMiles = cells.number('run_by_log_nm');
    const kept = cells.read('leg_keeps', oneOf(HALVES));
    const isGiven = cells.read('course_given', parseUse) ?? !steered?.lacksCourse;
    const column = COURSES.find((each) => each in cells.titles) ?? 'course';
    if (!steered && speed) throw cells.fault(column, 'It is empty, but speed is given.');
    if (steered && speed === undefined && !this.hasLog)
      throw cells.fault(
        'speed',
        'It is empty, but course is given. Give a speed, or two log readings.',
      );
    const change = {
      time,
      course: steered?.course ?? 0,
      ...(!(steered && isGiven) && { lacksCourse: true }),
    };
    if (speed !== undefined) this.stated.push({ ...change, speed, ...(kept && { kept }) });
    else if (steered) this.steered.push(change);
    if (miles !== undefined) this.logged.push({ time, miles, cells });
    if (ownMiles !== undefined) this.readings.push({ time, miles: ownMiles });
  }

  legs(): Leg[] {
    const readings = this.logged.toSorted((a, b) => a.time - b.time);
    if (readings.length < 2) return this.stated;
    if (this.steered.length === 0) {
      checkSpeeds(this.stated, readings);
      return this.stated;
    }
    const sound = speedsByLog(readings);
    const courses = [...this.stated, ...this.steered].sort((a, b) => a.time - b.time);
    const at = <Row extends { time: Utc }>(rows: Row[], time: Utc) =>
      rows[indexInForce(rows, time)];
    if (sound.length === 0) return this.stated;
    const times = [...new Set([...courses, ...sound].map(({ time }) => time))].sort(
      (a, b) => a - b,
    );
    return times.map((time) => ({
      ...at(courses, time),
      time,
      speed: at(sound, time).speed,
    }));
  }

  /** As in a paper log, a course or a speed that is left empty is as it was. The log's readings come first. */
  private changeIn(cells: Cells, time: Utc): { steered?: Steered; speed?: Knots } {
    const steered = this.trueCourse(cells);
    const speed = cells.number('speed') ?? steered?.speed;
    const before = this.stated.at(-1);
    const goesOn = before && before.time < time && before.speed > 0 && !this.hasLog;
    if (!goesOn || (!steered && !speed)) return { steered, speed };
    return { steered: steered ?? before, speed: speed ?? before.speed };
  }

  private trueCourse(cells: Cells): { course: Degrees; speed?: Knots } | undefined {
    const given = COURSES.flatMap((column) => {
      const read = cells.read(column, parseCourse);
      return read ? { column, ...read, north: read.north ?? column } : [];
    });
    const isCorrectable = 'variation' in cells.titles || 'deviation' in cells.titles;
    const hasOtherNorth = given.some(({ north }) => north !== 'true_course' && north !== 'course');
    // A variation holds until another is given, but a deviation belongs to its heading.
    if (hasOtherNorth || given.length === 0)
      this.variation = cells.number('variation') ?? this.variation;
    const deviation = hasOtherNorth ? (cells.number('deviation') ?? 0) : 0;
    const courses = given.flatMap(({ column, course, north, speed }) => {
      if (north === 'course' && isCorrectable && given.length === 1) {
        throw cells.fault(
          column,
          'It may be true or magnetic, since a variation or deviation is given too. Title it "True course", "Magnetic course" or "Compass course".',
        );
      }
      if (north === 'course' || north === 'true_course') return { column, course, speed };
      if (this.variation !== undefined) {
        const error = this.variation + (north === 'compass_course' ? deviation : 0);
        return { column, course: wrap360(course + error), speed };
      }
      const cause = 'It is not a true course, and no variation is given.';
      if (given[0].column === column) throw cells.fault(column, cause);
      cells.doubt(column, `${cause} It is not used.`);
      return [];
    });
    for (const { column, course } of courses.slice(1)) {
      if (Math.abs(wrap180(course - courses[0].course)) > 1)
        cells.doubt(
          column,
          `It is not the course that ${cells.title(courses[0].column)} gives, which is used.`,
        );
    }
    return courses.at(0);
  }
}
