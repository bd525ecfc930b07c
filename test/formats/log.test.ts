import { readFileSync } from 'node:fs';
import fc from 'fast-check';
import { XMLParser, XMLValidator } from 'fast-xml-parser';
import { describe, expect, test } from 'vitest';
import { readLog, sourceOf } from '#formats/log/read';
import { BLANK_LOG, writeCsv } from '#formats/log/write-csv';
import { writeGpx } from '#formats/log/write-gpx';
import { reduceLog, WorkedLog } from '#nav/reduce';
import { milesBetween } from '#nav/sailings';
import { codesOf, logOf, read, reduce } from '../support/logs';
import { anyText, expectValueOrInputError } from '../support/parsers';
import { CLEAN_ROUND, DATE, ROUND } from '../support/round';
import { sky, truthText } from '../support/sky';

const firstProblem = (text) => read(text).problems[0]?.message;

const CLEAN = `time,body,limb,hs,index_error,eye_height_m,temperature_c,lat,lon,course,speed
1995-04-13T14:00:00Z,,,,,,,45.5,-49.5,332,18.5
1995-04-13T15:19:22.4Z,Sun,lower,52.25,-1.5,3.048,10,,,,
1995-04-13T22:46:27Z,Kochab,,44.125,-1.5,3.048,10,,,,
`;

const TYPED = `Evening round;;;
;;;
Date;GMT;Object;Hs;IC;HoE (ft);Temp °F;DR Lat;DR Long;Course;Speed (kn)
13.04.1995;2:00:00 PM;;;;;;45°30’N;049 30 W;332°;18,5

13/04/1995;15:19:22,4;sun LL;52°15,0’;1,5;10;50;;;;
13 Apr 1995;23:46:27 +01:00;40;44 07 30;1,5 off;10;50
`;

const windows1252 = (text) => Buffer.from(text.replaceAll('’', '\x92'), 'latin1');

describe('a log as people save it reads like a clean one', () => {
  test.each([
    ['as typed', TYPED],
    ['with a byte-order mark and CRLF', Buffer.from(`\ufeff${TYPED.replaceAll('\n', '\r\n')}`)],
    ['with old Mac line ends and tabs', TYPED.replaceAll('\n', '\r').replaceAll(';', '\t')],
    ['in UTF-16', Buffer.from(`\ufeff${TYPED}`, 'utf16le')],
    ['in big-endian UTF-16 with no mark', Buffer.from(TYPED, 'utf16le').swap16()],
    ['in Windows-1252', windows1252(TYPED)],
    ['with a bare seconds mark', CLEAN.replace('44.125', '44°07\'30"')],
    ['with Excel’s sep line', `sep=,\n${CLEAN}`],
  ])('%s', (_, content) => expect(logOf(content)).toEqual(logOf(CLEAN)));

  test('ditto marks in the notes swallow no sight, and a setting left empty is pointed out', () => {
    const { log } = read(
      'time,body,hs,IE,note\n1995-04-10 12:00,Vega,30,2,hazy\n1995-04-10 12:01,Deneb,30,,"\n1995-04-10 12:02,Altair,30,,"',
    );
    expect(log.sights).toHaveLength(3);
    expect(log.unread).toEqual([expect.stringContaining('Row 3, column "IE": It is empty')]);
  });

  test('one row settles the order of day and month for all', () => {
    const { sights } = logOf('time,body,ho\n04/10/1995 12:00,Vega,30\n04/13/1995 12:00,Vega,30');
    expect(sights[0].time).toBe(Date.UTC(1995, 3, 10, 12));
  });
});

describe('a bad row is named, with its column and its cause', () => {
  test.each([
    ['04/10/1995 12:00,Vega,30', 'Row 3, column "Time": "04/10/1995 12:00" is ambiguous'],
    ['1995-04-10 12:00,Vega,30 72', 'Row 3, column "Hs": "30 72" has 72 minutes'],
    ['1995-04-10 12:00,Sun,30', 'Row 3, column "limb": A sight of the Sun needs its limb'],
    [
      '1995-04-10 12:00,Vaga,30',
      'Row 3, column "Star": "Vaga" is not a known body. The nearest name is Vega.',
    ],
    ['1995-04-10 12:00,Vega,190', 'Row 3, column "Hs": "190" is out of range'],
    ['1995-04-10 12:00,Vega,', 'Row 3, column "Hs": It is empty'],
    ['10-04-19 12:00,Vega,30', 'short year'],
    ['#VALUE!,Vega,30', 'is not a date'],
    ['1995-04-10,Vega,30', 'has no time of day'],
    ['1995-04-10 12:00,Vega,30,5', 'Row 3: It has 4 cells, but the header has 3'],
  ])('%s', (row, message) => {
    const { log, problems } = read(`Time,Star,Hs\n1995-04-10 11:00,Deneb,40\n${row}`);
    expect(problems).toEqual([{ message: expect.stringContaining(message), source: row }]);
    expect(log.sights.map(({ body }) => body)).toEqual(['Deneb']);
  });

  test('half a position, or half a leg', () => {
    expect(firstProblem('time,lat,lon\n1995-04-10 12:00,45,')).toContain(
      'column "lon": It is empty, but lat is given',
    );
    expect(firstProblem('time,course,speed\n1995-04-10 12:00,,5')).toContain('column "course"');
  });
});

describe('a file is refused whole', () => {
  test.each([
    ['', 'empty'],
    ['body,hs\nVega,30', 'No header row with a column "time"'],
    ['time,body,hs,indx_error', 'Is it "index_error"?'],
    ['time,body,hs,eye_height_cm', 'Is it "eye_height_m"?'],
    ['time,Zone hours W,body,hs', 'Is it "zd"?'],
    ['time,body,hs,Watch drift', 'Is it "watch_error_s"?'],
    ['time,Timestamp,body', 'both mean "time"'],
    [
      'time,body,Höhe gemessen\n1995-04-10 12:00,Vega,30',
      'the altitude, "hs" or "ho". Is it "Höhe gemessen"?',
    ],
    [Buffer.from('\xd0\xcf\x11\xe0', 'latin1'), 'old .xls workbook'],
    [Buffer.from('PK\x03\x04'), 'Save the sheet as CSV'],
    [new Uint8Array(6e6), 'the limit is 5 MB'],
    [`time,lat,lon\n${'1995-04-10 12:00,1,2\n'.repeat(10_001)}`, 'limit of 10,000 rows'],
    ['<gpx/>', 'not a Sights.xml'],
    ['<OpenCPNCelestialNavigation><Sight', 'the XML is damaged'],
  ])('%#', (content, cause) =>
    expect(sourceOf(content).then((source) => readLog(source, sky))).rejects.toThrow(cause),
  );

  test('any cells give a log or a named error', () => {
    const header = 'time,body,limb,hs,index_error,eye_height_m,pressure_hpa,watch_error_s,lat,lon';
    const good = '1995-04-10 12:00,Sun,L,30,1,2,1010,0,45,45'.split(',');
    fc.assert(
      fc.property(fc.nat(9), anyText, (column, text) =>
        expectValueOrInputError(() => read(`${header}\n${good.with(column, text).join(',')}`)),
      ),
    );
    fc.assert(fc.property(fc.uint8Array(), (bytes) => expectValueOrInputError(() => read(bytes))));
  });
});

describe('OpenCPN’s Sights.xml', () => {
  const xml = (...sights) =>
    `<?xml version="1.0"?><OpenCPNCelestialNavigation><ClockError Seconds="7"/>${sights.map((each) => `<Sight Date="2017-10-10" ${each}/>`).join('')}</OpenCPNCelestialNavigation>`;

  const readXml = (text) => readLog({ text }, sky);
  const reduceXml = async (text) => reduceLog(sky, (await readXml(text)).log);

  test('is read with the plugin’s meanings', async () => {
    const { log, problems, remarks } = await readXml(
      xml(
        'Visible="1" Type="0" Body="Al Na&apos;ir" BodyLimb="0" Time="6:00:00 PM" Milliseconds="50" Measurement="30.5" MeasurementCertainty="2" IndexError="-1.5" DRLat="0" DRLon="0" ShiftNm="4"',
        'Visible="0" Type="0" Body="Moon" BodyLimb="2" Time="19:00:00" Measurement="100" ArtificialHorizon="1" DRLat="10" DRLon="0"',
        'Type="2" Body="Mirfak" Time="19:00:00" Measurement="2"',
        'Type="0" Body="Rigil" Time="19:00:00" Measurement="-44"',
      ),
    );
    expect(log.sights).toMatchObject([
      {
        body: 'Alnair',
        limb: undefined,
        time: Date.UTC(2017, 9, 10, 18, 0, 0, 50),
        watchError: -7,
        sigma: 2,
        indexError: -1.5,
        use: true,
      },
      { body: 'Moon', limb: 'upper', horizon: 'artificial', use: false },
    ]);
    expect(log.positions).toEqual([]);
    expect(remarks).toEqual([
      'Sight 3 is a lunar distance, not an altitude, and is left out.',
      'A hidden sight’s DR is left out with it.',
    ]);
    expect(problems[0].message).toContain('Sight 4, column "Measurement"');
    expect(log.needsTrack).toBe(true);
  });

  const round = (attributes, slip = 0) =>
    xml(
      ...ROUND.map(
        ({ clock, body, deg, min }, i) =>
          `Time="${clock}" Body="${body}" Measurement="${deg + (min + (i === 1 ? slip : 0)) / 60}" IndexError="1.2" EyeHeight="2.5" ${attributes}`,
      ),
    )
      .replaceAll('2017-10-10', DATE)
      .replace('Seconds="7"', 'Seconds="0"');

  test('its default certainty is no statement, and hides no blunder', async () => {
    const { sights } = await reduceXml(round('MeasurementCertainty="10"', 20));
    expect(sights.map(({ status }) => status === 'used')).toEqual([true, false, true, true, true]);
  });

  test('a doubtful time widens the ellipse by the Earth’s turn', async () => {
    const { ellipse } = (await reduceXml(round('TimeCertainty="60"'))).fix;
    // A minute is 15′ of longitude, which is 13.7 nm here, and 95% is 2.45 of those.
    expect(ellipse.major).toBeGreaterThan(2.45 * 13.7);
  });

  test('a DR on the meridian of Greenwich is a DR', async () => {
    const { log } = await readXml(round('DRLat="10" DRLon="0"'));
    expect(log.positions[0]).toMatchObject({ lat: 10, lon: 0 });
  });

  test('the boat’s position at typing is no DR', async () => {
    const text = round('DRLat="50" DRLon="-1" DRBoatPosition="1"');
    expect(await readXml(text)).toMatchObject({ log: { positions: [] }, problems: [] });
    expect(codesOf(await reduceXml(text))).not.toContain('far-from-dr');
  });
});

describe('writing', () => {
  const real = (min, max) => fc.double({ min, max, noNaN: true }).map((value) => value + 0 || 0);
  const maybe = (each) => fc.option(each, { nil: undefined });
  const time = fc.integer({ min: -1e14, max: 1e13 });
  const note = fc
    .string({ unit: fc.constantFrom(...'a é"\',;\t\n=+-@#') })
    .filter((text) => text === '' || text.trim() !== '');
  const sight = fc.record({
    time,
    body: fc.constantFrom('Sun', 'Moon', '?'),
    limb: fc.constantFrom('lower', 'upper', 'centre'),
    altitude: real(-5, 90),
    isCorrected: fc.boolean(),
    indexError: real(-60, 60),
    eyeHeightM: real(0, 100),
    temperatureC: real(-50, 50),
    pressureHpa: real(900, 1100),
    horizon: fc.constantFrom('sea', 'artificial', 'bubble'),
    shoreNm: maybe(real(0.1, 20)),
    watchError: real(-100, 100),
    watchSigma: maybe(real(1, 100)),
    sigma: maybe(real(0.01, 60)),
    timeSigma: maybe(real(0.1, 60)),
    use: fc.boolean(),
    bearing: maybe(real(0, 359)),
    note,
  });

  test('a CSV reads back as the same log', () => {
    const log = fc.record({
      sights: fc.array(sight, { maxLength: 4 }),
      positions: fc.array(fc.record({ time, lat: real(-90, 90), lon: real(-180, 179) }), {
        maxLength: 1,
      }),
      legs: fc.array(
        fc.record(
          { time, course: real(0, 359), speed: real(0, 40), lacksCourse: fc.constant(true) },
          { requiredKeys: ['time', 'course', 'speed'] },
        ),
        {
          maxLength: 1,
        },
      ),
    });
    const size = real(0, 9);
    const some = (fields) => fc.array(fc.record(fields), { maxLength: 2 });
    const place = { lat: real(-90, 90), lon: real(-180, 179) };
    const taken = { ...place, time, body: fc.constantFrom('Sun', 'Spica') };
    const kept = fc.record({
      log: log.filter(({ sights }) => sights.length > 0),
      readings: fc.array(fc.record({ time, miles: real(0, 1e5) }), { maxLength: 1 }),
      accepted: fc.array(time, { maxLength: 1 }),
      entries: fc.record({
        checks: some({
          ...taken,
          bearing: real(0, 359),
          horizon: maybe(fc.constantFrom('visible', 'celestial')),
          eyeHeightM: maybe(size),
          head: maybe(real(0, 359)),
          variation: maybe(real(-90, 90)),
        }),
        lunars: some({
          ...taken,
          distance: real(1, 130),
          limb: fc.constantFrom('near', 'far'),
          indexError: size,
          temperatureC: size,
          pressureHpa: real(900, 1100),
          altitudes: maybe(
            fc.record({
              moon: size,
              body: size,
              eyeHeightM: size,
              moonLimb: maybe(fc.constant('upper')),
            }),
          ),
        }),
        truths: some({ ...place, time }),
        knownPlace: maybe(fc.record(place)),
        waypoint: maybe(fc.record(place)),
      }),
      options: fc.record({
        errors: maybe(fc.constantFrom('boat', 'ship', 'ashore', 'plain')),
        sigma: maybe(real(0.1, 9)),
        shared: maybe(
          fc.record({
            common: size,
            horizon: maybe(size),
            watch: maybe(size),
            current: maybe(size),
          }),
        ),
      }),
    });
    fc.assert(
      fc.property(kept, (each) => {
        const { log, readings, accepted, options, entries, problems } = read(writeCsv(each));
        expect({ log, readings, accepted, options, entries, problems }).toEqual({
          ...each,
          problems: [],
        });
      }),
      { numRuns: 300 },
    );
  });

  test('a note cannot become a formula', () => {
    const log = logOf(CLEAN);
    log.sights[0].note = '=HYPERLINK("x")';
    expect(writeCsv({ log })).toContain('"\'=HYPERLINK(""x"")"');
    log.sights[0].note = 'hazy;=1+1';
    expect(writeCsv({ log })).toContain('"hazy;\'=1+1"');
  });

  test('the blank log, filled in, is read whole', () => {
    const rows = ROUND.map(
      ({ clock, body, deg, min }, i) =>
        `${i ? '' : DATE},${clock.replaceAll(':', ',')},${body},,${deg},${min},${i ? ',,' : '24 24N,38 30W,265'},${i ? '' : 6.5},`,
    );
    const form = BLANK_LOG.replace('arc),', 'arc),1.2 on').replace('(m),', '(m),2.5');
    expect(logOf(form + rows.join('\n'))).toEqual(logOf(CLEAN_ROUND));
    expect(read(BLANK_LOG)).toMatchObject({ problems: [], remarks: [] });
  });

  const parsed = (gpx) =>
    new XMLParser({
      ignoreAttributes: false,
      attributeNamePrefix: '',
      parseAttributeValue: true,
      htmlEntities: true,
    }).parse(gpx).gpx;

  test('GPX has the fix, and each line at its residual from it', () => {
    const reduction = reduceLog(sky, logOf(truthText('kaplan.csv')), { errors: 'plain' });
    const gpx = writeGpx('<b>&\x01', reduction);
    expect(XMLValidator.validate(gpx)).toBe(true);
    const { metadata, wpt, trk } = parsed(gpx);
    expect(metadata.name).toBe('<b>&');
    expect(milesBetween(wpt, reduction.fix.position)).toBeLessThan(0.001);
    trk.forEach(({ trkseg }, i) =>
      expect(milesBetween(trkseg.trkpt[10], wpt)).toBeCloseTo(
        Math.abs(reduction.sights[i].residual),
        2,
      ),
    );
  });

  test('GPX of a passage has each fix once, and the track through them', () => {
    const worked = new WorkedLog(sky, logOf(readFileSync('docs/examples/passage.csv')));
    const { fixes } = worked.passage();
    const { wpt, trk } = parsed(writeGpx('Passage', worked.reduction(), fixes));
    expect(wpt).toHaveLength(fixes.length);
    const track = trk.at(-1).trkseg.trkpt;
    expect(track.map((point, i) => milesBetween(point, fixes[i].position) < 0.001)).toEqual(
      fixes.map(() => true),
    );
  });

  test('GPX calls neither of two candidates the fix', () => {
    expect(
      parsed(writeGpx('', reduce(truthText('pierros.csv')))).wpt.map(({ name }) => name),
    ).toEqual(['Possible position 1', 'Possible position 2']);
  });
});
