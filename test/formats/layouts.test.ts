// Logs as navigators lay them out. Each must give the same rows as the clean one, a warning or a refusal.
import { readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { readLog, sourceOf } from '#formats/log/read';
import { trueTime } from '#nav/log';
import { reduceLog } from '#nav/reduce';
import { milesBetween } from '#nav/sailings';
import { codesOf, logOf, read, reduce } from '../support/logs';
import { sky } from '../support/sky';

const kept = (name) => readFileSync(new URL(`../kept-logs/${name}`, import.meta.url));

describe('the kept logs', () => {
  test.each(JSON.parse(kept('index.json').toString()))('$file: $right', async (sample) => {
    const { log, problems } = await readLog(await sourceOf(kept(sample.file)), sky);
    if (sample.file === 'course-and-variation.csv')
      return expect(problems[0].message).toContain('may be true or magnetic');
    expect(problems).toEqual([]);
    const reduction = reduceLog(sky, log, { bias: sample.args?.includes('--bias') });
    if (!sample.right.startsWith('read')) return expect(codesOf(reduction)).toContain(sample.right);
    expect(milesBetween(reduction.fix.position, sample)).toBeLessThan(0.3);
    expect(log.unread).toBeUndefined();
  });
});

const at = (clock, day = 2) => Date.parse(`2025-12-0${day}T${clock}Z`);
/** A file's lines, written on one. */
const lines = (text) => text.replaceAll(' ⏎ ', '\n');
const whole = (text, choices?) => {
  const { log, problems } = read(lines(text), choices);
  expect([problems, log.unread]).toEqual([[], undefined]);
  return log;
};
const near = (value) => expect.closeTo(value, 6);
const T = '2025-12-02 20:10:28';

describe('an altitude of 49°11.4′ is read', () => {
  test.each([
    `Time,Body,Hs deg,Hs min ⏎ ${T},Vega,49,11.4`,
    `Time,Body,Hs (°),Hs (') ⏎ ${T},Vega,49,11.4`,
    `Time,Body,Hs min,Hs deg ⏎ ${T},Vega,11.4,49`,
    `Time,Body,°,' ⏎ ${T},Vega,49°,11.4'`,
    `Time,Body,°,'," ⏎ ${T},Vega,49,11,24`,
    `Time,Body,Hs,Min ⏎ ${T},Vega,49,11.4`,
    `Time,Body,Hs,Hs ⏎ ${T},Vega,49,11.4`,
    `Time,Body,Hs,Hs.1 ⏎ ${T},Vega,49,11.4`,
    `Time,Body,Hs,Unnamed: 3 ⏎ ${T},Vega,49,11.4`,
    `Time,Body,Hs, ⏎ ${T},Vega,49,11.4`,
    `Time;Body;Hs ⏎ ${T};Vega;49;11,4`,
    `Time,Body,Hs,, ⏎ ${T},Vega,49,11,24`,
    `Time,Body,Sextant altitude, ⏎ ,,deg,min ⏎ ${T},Vega,49,11.4`,
    `,,Sextant, ⏎ Time,Body,Degrees,Minutes ⏎ ${T},Vega,49,11.4`,
    `Time,Body,Altitude, ⏎ (UTC),,°,' ⏎ ${T},Vega,49,11.4`,
    `Time,Body,Hs dd,Hs mm.m ⏎ ${T},Vega,49,11.4`,
    `Time,Body,Degrees (Hs),Minutes (Hs) ⏎ ${T},Vega,49,11.4`,
    `Time,Body,Deg,Min,Tenths ⏎ ${T},Vega,49,11,4`,
    `Time,Body,Hs,,, ⏎ ${T},Vega,49,°,11.4,'`,
    `Time,Body,Deg,Min,Hs ⏎ ${T},Vega,49,11.4,49.19`,
    `Time,Body,Hs,M ⏎ ${T},Vega,49 11.4,Ann`,
    `"Time ⏎ (UTC)",Body,"Sextant ⏎ altitude" ⏎ ${T},Vega,49 11.4`,
    `+---+---+---+ ⏎ | Time | Body | Hs | ⏎ +---+---+---+ ⏎ | ${T} | Vega | 49 11.4 |`,
    `Date,,GMT,,Body,Hs ⏎ ,h,m,s,, ⏎ 2025-12-02,20,10,28,Vega,49 11.4`,
    `No.,Time,Star,Alt ⏎ 1,${T},Vega,49 11.4`,
    `,Time,Body,Hs ⏎ 0,${T},Vega,49 11.4`,
    `Time,Body,Hs (deg min) ⏎ ${T},Vega,49 deg 11.4 min`,
    `| Time | Body | Hs | ⏎ |---|---|---| ⏎ | ${T} | Vega | 49 11.4 |`,
    `Time                 Body  Hs ⏎ -------------------  ----  -------- ⏎ ${T}  Vega  49  11.4`,
    `Date       Time     Body Hs ⏎ ${T} Vega 49 11.4`,
    `date time body hs ⏎ ${T} Vega 49.19`,
    `Date  Time  Body  Hs ⏎ 2025-12-02  20:10:28  Vega  49 11.4`,
    `Date        Time      Body  Sextant ⏎                             deg  min ⏎ 2025-12-02  20:10:28  Vega  49   11.4`,
  ])('%s', (text) =>
    expect(whole(text).sights).toMatchObject([
      { time: at('20:10:28'), body: 'Vega', altitude: near(49.19) },
    ]),
  );
});

describe('a time of 20:10:28 UTC is read', () => {
  test.each([
    ['Date,Hour,Minute,Second', '2025-12-02,20,10,28'],
    ['Date,UTC h,UTC m,UTC s', '2025-12-02,20,10,28'],
    ['Date,hh,mm,ss', '2025-12-02,20,10,28'],
    ['Date,GMT,,', '2025-12-02,20,10,28'],
    ['Date,Time,Sec', '2025-12-02,2010,28'],
    ['Date,Time (h),Time (m),Time (s)', '2025-12-02,20,10,28'],
    ['Date,,,Time,,', '2025,12,02,20,10,28'],
    ['yyyy,mm,dd,hh,mm,ss', '2025,12,02,20,10,28'],
    ['Date,H,M,S,Time', '2025-12-02,20,10,28,20:10:28'],
    ['Date,Time', '2025-12-02,20-10-28'],
    ['Date,Time', '02.12.25,20.10.28'],
    ['Date,Time', "2 Dec '25,2010:28"],
    ['Date,Time', '2025-12-02,1899-12-30 20:10:28'],
    ['Date,Time,Zone', '2025-12-02,17:10:28,P'],
    ['Date,Time,ZD', '2025-12-03,06:10:28,-10 K'],
    ['Date,Time (EST),UTC', '2025-12-02,15:10:28,20:10:28'],
    ['Date,Chronometer,Error', '2025-12-02,20:11:48,01-20 fast'],
    ['Date,Time,Secs fast', '2025-12-02,20:11:48,80'],
    ['Date,Time,CE (fast -)', '2025-12-02,20:11:48,-80'],
    ['Date,Time,WE (+fast/-slow)', '2025-12-02,20:11:48,80'],
    ['Date,Watch,WE,UTC', '2025-12-02,20:10:08,20,20:10:28'],
    ['Date,Watch,WE,UTC', '2025-12-02,20:10:08,20 S,20:10:28'],
    ['Date,Start,Elapsed', '2025-12-02,20:10:00,0.00032407'],
    ['Time,Seconds', '2025-12-02 20:10,28'],
    ['Date,Time,', '2025-12-02,8:10:28,PM'],
    ['Year,Month,Day,H,M,S', '2025,12,2,20,10,28'],
    ['D,M,Y,Time', '2,12,25,20:10:28'],
    ['Day,Month,Year,Time', '2,Dec,2025,201028'],
    ['Day,Date,Time', 'Tue,2 Dec 25,20h10m28s'],
    ['Date (mm/dd/yy),Time', '12/02/25,20:10:28'],
    ['Date (dd.mm.yyyy),Time', '02.12.2025,20:10:28'],
    ['Date,Time', '45993,0.840601852'],
    ['Date,Time', '2025-12-02 00:00:00,20:10:28'],
    ['Time', '45993.8406'],
    ['Date,ZT,ZD', '2025-12-02,17:10:28,3'],
    ['Date,Local time,Zone description', '2025-12-03,06:10:28,-10'],
    ['Date,Time,UTC offset', '2025-12-03,01:40:28,+5:30'],
    ['Date,Time,Zone', '2025-12-02,17:10:28,UTC-3'],
    ['Date,Time,ZD', '2025-12-02,17:10:28,3W'],
    ['Date,Time (UTC-3)', '2025-12-02,17:10:28'],
    ['Date,ZT,ZD,UTC', '2025-12-03,06:10:28,-10,20:10:28'],
    ['Date,Ship time,GMT', '2025-12-03,06:10,20:10:28'],
    ['Date,UTC,ZT,Zone', '2025-12-02,20:10:28,06:10:28,+10'],
    ['Date,UTC,ZD', '2025-12-02,20:10:28,+3'],
    ['UTC date,ZT,ZD', '2025-12-02,06:10:28,-10'],
    ['Local date,ZT,UTC date,UTC', '2025-12-03,06:10:28,2025-12-02,20:10:28'],
    ['Date,Chronometer,CE', '2025-12-02,20:11:48,1m 20s fast'],
    ['Date,Chron,Chron error,', '2025-12-02,20:09:08,1:20,slow'],
    ['Date,Time,CE min,CE sec,F/S', '2025-12-02,20:09:08,1,20,S'],
    ['Date,Time,Watch slow (s)', '2025-12-02,20:10:08,20'],
    ['Date,Time,Watch correction', '2025-12-02,20:10:08,+20'],
    ['Date,Watch,WE,UTC', '2025-12-02,20:10:08,(S) 20,20:10:28'],
    ['Date,Watch time,WE,ZD,UTC', '2025-12-02,17:10:32,4 F,+3,20:10:28'],
    ['Date,ZT,ZD,Chronometer,CE', '2025-12-02,1710,+3,08:10:08,20 slow'],
    ['Date,Start,Stopwatch', '2025-12-02,20:00:00,10:28'],
    ['Date,Start time,Elapsed (s),UTC', '2025-12-02,20:00:00,628,20:10:28'],
  ])('%s: %s', (titles, cells) => {
    const [sight] = whole(`${titles},Body,Hs ⏎ ${cells},Vega,30`).sights;
    expect(Math.abs(trueTime(sight) - at('20:10:28'))).toBeLessThanOrEqual(
      sight.timeSigma === 3 ? 1000 : 0,
    );
    expect(sight.timeSigma ?? 0).toBeLessThan(20);
  });

  test.each([
    ['Date,Time', '2025-12-02,23:58:10', ',00:01:05'],
    ['Date,Time', '2025-12-02,23:58:10', '",00:01:05'],
    ['Time', '2025-12-02 23:58:10', '00:01:05'],
    ['Time', '2025-12-02 20:58:10-03:00', '21:01:05'],
    ['Date,ZT,ZD', '2025-12-02,20:58:10,+3', ',21:01:05,'],
    ['Date,ZT,ZD,UTC', '2025-12-02,20:58:10,+3,23:58:10', '2025-12-02,21:01:05,+3,00:01:05'],
    ['Date,Time,Elapsed', '2025-12-02,23:58:00,0:10', ',,3:05'],
    ['Date,Time,Elapsed', '2025-12-02,23:58:10,0:00', ',00:01:05,2:55'],
  ])('across midnight, %s: %s and %s', (titles, first, second) => {
    const { sights } = whole(`${titles},Body,Hs ⏎ ${first},Vega,30 ⏎ ${second},Deneb,40`);
    expect(sights.map(trueTime)).toEqual([at('23:58:10'), at('00:01:05', 3)]);
  });
});

describe('the settings and the run are read', () => {
  const TABLE = 'Time,Body,Hs ⏎ 20:10:28,Vega,30 ⏎ 20:12:36,Deneb,40';
  const RUN = 'Course 265 ⏎ Speed 6.5 ⏎ DR 24 24N 38 30W';
  const FORM = `Date,2025-12-02 ⏎ IE,1.2 ⏎ HoE,2.5 ⏎ ${RUN}`;
  test.each([
    `${FORM} ⏎ ${TABLE}`,
    `Sight log, page 3 ⏎ Evening stars 2 Dec 2025 ⏎ Index error: 1.2' on the arc ⏎ Height of eye = 2.5 m (cockpit) ⏎ ${RUN} ⏎ ${TABLE}`,
    `Date:,2 Dec 2025,,IC:,-1.2,,Eye height (m):,2.5 ⏎ Course:,265°T,,Speed (kn):,6.5 ⏎ DR Lat,24,24,N,DR Long,38,30,W ⏎ ,, ⏎ ${TABLE}`,
    `Date,IE,HoE,Course,Speed,Lat,Lon ⏎ 2025-12-02,1.2,2.5,265,6.5,24 24N,38 30W ⏎  ⏎ ${TABLE}`,
    `2025-12-02 IE 1.2 on HoE 2.5m ⏎ Course 265 at 6.5 kn; DR 24°24'N 038°30'W ⏎ ${TABLE}`,
    `# 2025-12-02 ⏎ - IE 1.2 and HoE 2.5 ⏎ C 265 S 6.5 ⏎ AP N24 24 W038 30 ⏎ ${TABLE}`,
    `2 Dec 2025 ⏎ IE 1.2 ⏎ Observer's height of eye 2.5 ⏎ 265°T at 6.5 kn ⏎ DR 24 24N 38 30W ⏎ ${TABLE}`,
    `${FORM} ⏎ Local time is UTC-3 ⏎ Watch is 4 seconds fast ⏎ Time,Body,Hs ⏎ 17:10:32,Vega,30 ⏎ 17:12:40,Deneb,40`,
    `,Sight 1,Sight 2 ⏎ Body,Vega,Deneb ⏎ Time,${T},20:12:36 ⏎ Hs,30,40 ⏎ IE,1.2,do. ⏎ HoE,2.5,2.5 ⏎ Course,265 ⏎ Speed,6.5 ⏎ DR,24 24N 38 30W`,
    `Time,Body,Hs,IE (-off/+on),HoE,Course,Speed,Lat (N+),Lon (west positive) ⏎ ${T},Vega,30,1.2,2.5,265,6.5,24.4,38.5 ⏎ 20:12:36,Deneb,40,1.2,2.5`,
    `Date,2025-12-02 ⏎ Index error,1.2,on ⏎ Height of eye,2.5,m ⏎ Magnetic course,279 ⏎ Variation,14W ⏎ Speed,6.5,kts ⏎ Position,24.4,-38.5 ⏎ ${TABLE}`,
    `${RUN} ⏎ Time,Body,Hs ⏎ 2 December 2025,, ⏎ Evening stars,, ⏎ 20:10:28,Vega,30 ⏎ 20:12:36,Deneb,40 ⏎ Index error,1.2 ⏎ Height of eye,2.5`,
    `${FORM} ⏎ ZD,+3 ⏎ Watch error,4 s fast ⏎ Time,Body,Hs ⏎ 17:10:32,Vega,30 ⏎ 17:12:40,Deneb,40`,
    `${FORM} ⏎ Stopwatch started at,20:10:00 ⏎ Elapsed,Body,Hs ⏎ 0:28,Vega,30 ⏎ 2:36,Deneb,40`,
    `Date 2025-12-02   IE 1.2   HoE 2.5 ⏎ ${RUN} ⏎ Time      Body   Hs ⏎ 20:10:28  Vega   30 ⏎ 20:12:36  Deneb  40`,
    `Time,Body,Hs,IE,on/off,HoE,Course/Speed,DR ⏎ ${T},Vega,30,1.2,on,2.5,265/6.5,"24 24N, 38 30W" ⏎ 20:12:36,Deneb,40,do.,do.,〃,,`,
    `Time,Body,Hs,IE,HoE,Hdg (T),Kts,Lat,,,Long,, ⏎ ${T},Vega,30,1.2,2.5,265,6.5,24,24,N,38,30,W ⏎ 20:12:36,Deneb,40,",",,,,,,,,`,
    `Time,Body,Hs,IE,HoE,COG,SOG,Lat N,Lon W ⏎ ${T},Vega,30,1.2,2.5,265,6.5,24 24,38 30 ⏎ 20:12:36,Deneb,40,'','',,,,`,
    `Time,Body,Hs,IE,HoE,Compass,Dev,Var,STW,Deg,Min,N/S,Deg,Min,E/W ⏎ ${T},Vega,30,1.2,2.5,277,2E,14W,6.5,24,24,N,38,30,W ⏎ 20:12:36,Deneb,40,1.2,2.5`,
    `,,,Index,Height,,,DR, ⏎ Time,Body,Hs,error,of eye,Course,Speed,Lat,Lon ⏎ ${T},Vega,30,1.2,2.5,265,6.5,24 24N,38 30W ⏎ 20:12:36,Deneb,40,1.2,2.5`,
    `Time,Body,Hs,IE,HoE,Course,Speed,DR, ⏎ ${T},Vega,30,1.2,2.5,265,6.5,24 24N,38 30W ⏎ 20:12:36,Deneb,40,1.2,2.5`,
  ])('%s', (text) => {
    const { sights, positions, legs } = whole(text);
    expect(sights.map(trueTime)).toEqual([at('20:10:28'), at('20:12:36')]);
    expect(sights).toMatchObject(Array(2).fill({ indexError: 1.2, eyeHeightM: 2.5 }));
    expect(positions).toMatchObject([{ lat: near(24.4), lon: near(-38.5) }]);
    expect(legs).toMatchObject([{ course: 265, speed: 6.5 }]);
  });

  test('a DR keeps its own time', () => {
    for (const dr of ['DR at 20:00,24 24N 38 30W', 'DR 24 24N 38 30W at 2000 UTC'])
      expect(whole(`Date,2025-12-02 ⏎ ${dr} ⏎ ${TABLE}`).positions).toMatchObject([
        { time: at('20:00:00') },
      ]);
  });

  test('a setting between two rounds holds from there on', () => {
    const { sights } = whole(`IE,1 ⏎ Time,Body,Hs ⏎ ${T},Vega,30 ⏎ IE,2 off ⏎ 20:12:36,Deneb,40`);
    expect(sights.map(({ indexError }) => indexError)).toEqual([1, -2]);
  });

  test('log readings give each leg its speed, through a change of course', () => {
    const { legs } = whole(
      'Time,Course,Log ⏎ 2025-12-02 08:00,265,1200 ⏎ 10:00,,1212 ⏎ 11:00,300, ⏎ 14:00,,1240',
    );
    expect(legs.map(({ course, speed }) => [course, speed])).toEqual([
      [265, 6],
      [265, 7],
      [300, 7],
      [300, 7],
    ]);
  });

  test.each(['"1,204.0"', '"1.204,0"', '1 204'])('a log reading of %s', (miles) =>
    expect(whole(`Time,Course,Log ⏎ ${T},265,${miles} ⏎ 22:10:28,,1216`).legs[0].speed).toBe(6),
  );

  test('a setting on the line above the header is no part of it', () =>
    expect(
      whole(`Height of eye: 2.5 ⏎ Time,CE (+ slow),Body,Hs ⏎ ${T},4,Vega,30`).sights,
    ).toMatchObject([{ eyeHeightM: 2.5, watchError: -4 }]));

  test('a height of eye in feet and inches', () =>
    expect(whole(`HoE 8' 2" ⏎ Time,Body,Hs ⏎ ${T},Vega,30`).sights[0].eyeHeightM).toEqual(
      near(2.4892),
    ));

  test('a dip stands for its height of eye, two notes are one, and a limb may have no title', () => {
    expect(
      whole(`Time,Body,,Hs,Dip,Notes,Remarks ⏎ ${T},Sun,LL,30,-3.52,hazy,2 tries`).sights,
    ).toMatchObject([{ limb: 'lower', eyeHeightM: near(4), note: 'hazy; 2 tries' }]);
  });

  test('a back sight is the supplement of the altitude, with its dip the other way', () => {
    const ho = (hs) => reduce(`time,body,hs,eye_height_m\n${T},Vega,${hs},4`).sights[0].ho;
    expect(ho(120)).toBeCloseTo(ho(60 + (2 * 3.52) / 60), 9);
  });
});

describe('figures that go unused, or that contradict, are told of', () => {
  test.each([
    [`Time,Body,Hs,Corr ⏎ ${T},Vega,30,-2.1`, 'Column "Corr" has figures, such as "-2.1"'],
    [`Time,Body,Hs, ⏎ ${T},Vega,30 11.4,1.2`, 'Column D has figures'],
    [`Time,Body,Hs,Altitude ⏎ ${T},Vega,30,31`, 'Column "Altitude"'],
    [`Time,Body,Hs,Ho ⏎ ${T},Vega,30,29 53.0`, '5.3′ below the corrected "Hs"'],
    [`Time,Body,Hs,HoE,Dip ⏎ ${T},Vega,30,4,6`, 'column "Dip"'],
    [
      `Time,Body,Hs,Temp ⏎ ${T},Vega,30,28 ⏎ 20:12:00,Deneb,40,`,
      'Row 3, column "Temp": It is empty',
    ],
    [`Time,Body,Hs,IE ⏎ ${T},,,2 ⏎ 20:12:00,Deneb,40,`, 'column "IE"'],
    [`Time,Body,Hs,Horizon ⏎ ${T},Vega,30,artificial ⏎ 20:12:00,Deneb,40,`, 'column "Horizon"'],
    [`IE,2 ⏎ Time,Body,Hs,IE ⏎ ${T},Vega,30,1`, 'Row 1 gives "IE 2", but row 3 gives "1"'],
    [`Height of eye,250,cm ⏎ Time,Body,Hs ⏎ ${T},Vega,30`, 'Row 1, "Height of eye 250 cm"'],
    [`All times local ⏎ Time,Body,Hs ⏎ ${T},Vega,30`, 'they are taken as UTC'],
    [`Time,Body,Hs,,IE,1.2 ⏎ ${T},Vega,30`, 'such as "1.2"'],
    [`Time,Body,Hs,Heading ⏎ ${T},Vega,30,265`, 'column "Heading": It is not used'],
    [
      `Time,Stopwatch,Body,Hs ⏎ ${T},0:20,Vega,30 ⏎ 20:12:36,0:15,Deneb,40`,
      'It is not added to "Time"',
    ],
    [`Current,090,1.5 kn ⏎ Time,Body,Hs ⏎ ${T},Vega,30`, 'Row 1'],
    [`Wind speed 15 kn ⏎ Time,Body,Hs ⏎ ${T},Vega,30`, 'Row 1'],
    [`Date,2025-12-01 ⏎ Time,Body,Hs ⏎ ${T},Vega,30`, 'not the 2025-12-01 that stands above it'],
    ['Date,ZT,ZD,UTC,Body,Hs ⏎ 2025-12-02,17:10:28,+2,20:10:28,Vega,30', 'column "ZT"'],
    [`Date,Time,Body,Hs ⏎ 2025-12-01,${T},Vega,30`, 'column "Date"'],
    ['Date,Time,ZD,Body,Hs,DR ⏎ 2025-12-02,17:10:28,-3,Vega,30,24N 38W', 'A ZD is + in the west'],
    [`Time,Course,Speed,Log ⏎ ${T},265,6.5,100 ⏎ 23:10:28,265,6.5,110`, 'It makes the run 10.0 nm'],
    [`Time,Course,Log ⏎ ${T},265,100 ⏎ 23:10:28,265,2`, 'less than the reading before'],
    [`Time,Body,Hs,Log ⏎ ${T},Vega,30,100 ⏎ 23:10:28,Deneb,30,110`, 'column "Log": It is not used'],
  ])('%s', (text, finding) => {
    const { log, problems } = read(lines(text));
    expect([problems, log.unread]).toEqual([
      [],
      expect.arrayContaining([expect.stringContaining(finding)]),
    ]);
  });

  test('an empty cell keeps its default until the user fills it down', () => {
    const text = kept('settings-first-row-only.csv');
    expect(logOf(text).sights.map(({ eyeHeightM }) => eyeHeightM)).toEqual([2.5, 0, 0]);
    expect(read(text, { fillDown: true }).log).toEqual(logOf(kept('altitude-header.csv')));
  });

  test('the user may say what a column is, by its title or its letter', () => {
    const text = `Time,Body,Winkel,Corr,Wind ⏎ ${T},Vega,30,-2.1,15`;
    const columns = { winkel: 'hs', D: 'ic', $E: 'ignore' };
    expect(whole(text, { columns }).sights).toMatchObject([{ altitude: 30, indexError: 2.1 }]);
    expect(() => read(lines(text), { columns: { Tide: 'ic' } })).toThrow('no column "Tide"');
  });

  test('times with no seconds widen the ellipse enough to hold the truth', () => {
    const { fix } = reduce(kept('excel-dropped-seconds.csv'));
    expect(milesBetween(fix.position, { lat: 24.3, lon: -38.64 })).toBeLessThan(fix.ellipse.major);
  });
});

describe('a remark beside a plain table changes nothing in it, and its figures are told of', () => {
  const TABLE = `time,body,hs ⏎ ${T},Vega,30`;
  test.each([
    '# IE 1.2',
    '# Zone 3',
    '# DR 24N 38W',
    'Home zone UTC-3',
    'Already corrected for index error 1.2',
    'Noon position 24 40N 37 38W',
    'GPS 24 18N 38 38W',
    'Answer: lat 24.3, lon -38.64',
    'Course 101',
  ])('%s', (remark) => {
    for (const text of [`${remark} ⏎ ${TABLE}`, `${TABLE} ⏎ # ${remark}`.replace('# #', '#')]) {
      const { unread, ...log } = logOf(lines(text));
      expect(log).toEqual(whole(TABLE));
      if (text.startsWith(remark)) expect(unread).toBeDefined();
    }
  });
});

describe('a long file of an odd shape is read or refused at once', () => {
  const TABLE = `Time                 Body  Hs\n${T}  Vega  30\n`;
  test('empty lines under the table', () =>
    expect(logOf(TABLE + '\n'.repeat(2e6)).sights).toHaveLength(1));
  test('lines of text', () => expect(() => read(TABLE + 'a\n'.repeat(2e6))).toThrow('10,000 rows'));
  test('one long line', () =>
    expect(() => read(TABLE + '1  '.repeat(1e6))).toThrow('Row 3 is longer'));
  test('settings', () =>
    expect(logOf(`time,body,hs\n${'IE 1.2 HoE 2.5\n'.repeat(9000)}${T},Vega,30`).unread).toEqual([
      expect.stringContaining('not searched for settings'),
    ]));
});

describe('what is ambiguous is refused, with its cause', () => {
  test.each([
    [`Time,Body,Deg,Min ⏎ ${T},Vega,30,`, 'its "Min" is empty'],
    [`Time,Body,Hs,, ⏎ ${T},Vega,30,11,4`, 'seconds or tenths of a minute'],
    [`Time,Lat,N/S,Lon,E/W ⏎ ${T},24,N,38,`, 'its "E/W" is empty'],
    ['Date,ZT,Body,Hs ⏎ 2025-12-02,17:10:28,Vega,30', 'no ZD says which zone'],
    ['Date,Time,Zone,Body,Hs ⏎ 2025-12-02,17:10:28,+3,Vega,30', 'opposite signs'],
    ['Date,Time,Zone,Body,Hs ⏎ 2025-12-02,15:10:28,EST,Vega,30', '"EST" is not a time zone'],
    ['Date,Time,Body,Hs ⏎ 2025-12-02,20.1744,Vega,30', 'no time of day that can be read'],
    ['Time,Body,Hs ⏎ 20:10:28,Vega,30', 'has no date, and no row above gives one'],
    [`Time,Body,Hs ⏎ ${T},Vega,30 ⏎ 09:30:00,Sun LL,30`, 'may or may not be of the same day'],
    ['Date,Time,Body,Hs ⏎ 02/12/25,20:10:28,Vega,30', 'the day or the month may come first'],
    ['Date,Time,Body,Hs ⏎ 2-Dec-55,20:10:28,Vega,30', 'short year'],
    ['Time,Body,Hs ⏎ 45993.84,Vega,30', 'too few decimals'],
    ['Date,Elapsed,Body,Hs ⏎ 2025-12-02,0:28,Vega,30', 'when the stopwatch was started'],
    [`Time,Course,Speed ⏎ ${T},279M,6`, 'no variation is given'],
    [`Time,Course,Log ⏎ ${T},279,1200`, 'two log readings'],
  ])('%s', (text, cause) => expect(read(lines(text)).problems.at(-1)?.message).toContain(cause));

  test('a time under a title that is not known', () =>
    expect(() => read(lines('Date,Uhr,Body,Hs ⏎ 2025-12-02,20:10:28,Vega,30'))).toThrow(
      'the time of day. Is it "Uhr"?',
    ));
});

describe('a turn, as a paper log has it', () => {
  const table = (...rows) =>
    `Time,Course,Speed,Remarks ⏎ 2025-12-02 08:00,100,7, ⏎ ${rows.join(' ⏎ ')}`;

  test('keeps the speed or the course that it leaves empty', () => {
    const { legs } = whole(table('2025-12-02 09:00,160,,', '2025-12-02 10:00,,5,'));
    expect(legs.slice(1)).toEqual([
      { time: at('09:00'), course: 160, speed: 7 },
      { time: at('10:00'), course: 160, speed: 5 },
    ]);
  });

  test.each([
    ['after a stop', ['2025-12-02 09:00,,0,', '2025-12-02 10:00,160,,']],
    ['under a later row', ['2025-12-02 07:00,160,,']],
  ])('is refused with no speed %s', (_, rows) => {
    expect(read(lines(table(...rows))).problems[0].message).toContain('but course is given');
  });

  test.each(['Course 160 at 6 kn', 'a/c 160', 'tacked on to 045T', 'slowed to 3.5'])(
    'is told of if it is only in a note: %s',
    (note) =>
      expect(logOf(lines(table(`2025-12-02 09:00,,,${note}`))).unread).toEqual([
        expect.stringContaining('Row 3, column "Remarks": It gives a course or a speed'),
      ]),
  );

  test.each(['steering 100, speed 7', 'wind speed 25', 'tacked at 0930', 'course change at 09:30'])(
    'is not seen in the note: %s',
    (note) => expect(whole(table(`2025-12-02 09:00,,,"${note}"`)).legs).toHaveLength(1),
  );
});

test.each(['My watch is twenty seconds slow', 'Eye three metres above the sea'])(
  'a setting in words is told of: %s',
  (line) => expect(logOf(`${line}\nTime,Body,Hs\n${T},Vega,30`).unread[0]).toContain(line),
);
