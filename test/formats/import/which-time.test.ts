import { describe, expect, test } from 'vitest';
import { instantsIn, listOf, notesOn, read, refusal, timesIn } from '../../support/files.ts';

// Rows are parted by " / " here, and have no types.
const file = (text) => `${text.replaceAll(' / ', '\n')}\n`;
const OPTIONS = { unknownClass: 'M' };
const scenarioOf = (text, options) => read(file(text), { ...OPTIONS, ...options });
const targets = async (text, options) =>
  timesIn(await scenarioOf(text, options))
    .map((time) => time.replace(/(:\d\d):00/, '$1'))
    .join(' ');
/** As day and time in March 2026, in UTC. */
const days = async (text, options) =>
  instantsIn(await scenarioOf(text, options))
    .map((instant) => instant.replace(/^2026-03-|:00Z$/g, ''))
    .join(' ');
const refused = (text, options) => refusal(file(text), { ...OPTIONS, ...options });

describe('a target is the latest word on its flight', () => {
  test.each([
    'Flight;Scheduled;Estimated / A1;09:00;- / B2;09:05;09:25',
    'Flight;Time;Expected / A1;09:00;On time / B2;09:05;09:25',
    'Flight;ETA;STA / A1;--:--;09:00 / B2;09:25;09:05',
    'Flight;STA;ETA / A1;0900;TBA / B2;0905;0925',
    'Flight;STA;ETA / A1;09:00:00;00:00:00 / B2;09:05:00;09:25:00',
    'Flug;Planmäßig;Erwartet / A1;09:00 Uhr; / B2;09:05 Uhr;ca. 09:25 Uhr',
    'Vol;Prévu;Estimé / A1;09h00; / B2;09h05;09h25',
    '航班号;计划到达;预计到达 / A1;09:00; / B2;09:05;09:25',
    'Flight;STA;Status / A1;09:00;On time / B2;09:05;Delayed until 09:25',
    'Flight;STA;Status / A1;09:00;Departed 07:10 / B2;09:05;Est. 9:25 AM',
    'Flight;STA;Status / A1;09:00;Scheduled / B2;09:05;Delayed 20 min',
    'Flight;STA;Status / A1;09:00; / B2;09:05;Landed 09:25, bags on belt 3',
    'Flight;STA;Status / A1;09:00; / B2;09:05;09:25',
    'Flight;STA;Remarks / A1;09:00;Call the crew by 08:30 / B2;09:05;EXP 0925',
    'Flug;Ankunft;Status / A1;09:00;pünktlich / B2;09:05;erwartet um 09:25',
    'Flight;STA;ETA;Status / A1;09:00;; / B2;09:05;09:25;Expected 09:15',
  ])('%s', async (text) => {
    expect(await targets(text)).toBe('09:00 09:25');
  });

  test('unless the user chose the timetable', async () => {
    const text = 'Flight;STA;Status / A1;09:00;Expected 09:40';
    expect(await targets(text, { map: { target: 'STA' } })).toBe('09:00');
  });

  test.each([
    ['Retimed 09:40', /status "Retimed 09:40" has a time/],
    ['Delayed 0:25', /may be a time or a length of time/],
  ])('and the status "%s" is asked about', async (status, message) => {
    expect(await refused(`Flight;STA;Status / A1;09:00;${status}`)).toMatch(message);
  });
});

test.each([
  '09:05 Uhr',
  '9.05 Uhr',
  '9 Uhr 05',
  'Est. 09:05',
  'EST 09:05',
  '09:05 est.',
  '09:05 (Est)',
  '~09:05',
  '09:05*',
  'ETA: 0905Z',
  '0905 hours',
  'kl. 09.05',
  '9時05分',
  '09:05 (estimated)',
])('the word in "%s" does not change the time', async (cell) => {
  expect(timesIn(await read(listOf(['09:00', cell])))[1]).toBe('09:05:00');
});

test('EST is a zone where every time has one, and else is asked about', async () => {
  expect(await days('Flight;ETA / A1;2026-03-01 09:00 EST')).toBe('01T14:00');
  expect(await refused('Flight;ETA / A1;09:00 / B2;09:05 EST')).toMatch(
    /line 3, .*an estimate, or in Eastern/,
  );
});

describe('the landing is not taken from', () => {
  test.each([
    ['a vague take-off', 'flight;time1;time2 / A1;06:50;09:00 / B2;01:10;09:04'],
    ['one that stands after it', 'flight;t_b;t_a / A1;09:00;06:50 / B2;09:04;01:10'],
    ['a plain Time', 'Time;Flight;Arrival / 06:50;A1;09:00 / 01:10;B2;09:04'],
    ['a log', 'callsign;firstseen;lastseen / A1;06:50;09:00 / B2;01:10;09:04'],
    ['unnamed columns', 'QL1;06:50;09:00 / QL2;01:10;09:04'],
    ['off and on times', 'Flight;Est off;Est on / A1;06:50;09:00 / B2;01:10;09:04'],
    ['another language', 'Vuelo;Hora de salida;Hora de llegada / A1;06:50;09:00 / B2;01:10;09:04'],
    [
      'a group of columns',
      ';Departure;;Arrival; / Flight;Sched;Est;Sched;Est / A1;06:50;06:50;08:55;09:00 / B2;01:10;01:10;09:04;',
    ],
    ['two scheduled times', 'Flight;Sched start;Sched end / A1;06:50;09:00 / B2;01:10;09:04'],
    ['the actual time', 'Flight;CRSDepTime;ArrTime;CRSArrTime / A1;0650;0915;0900 / B2;0110;0916;0904'],
    ['a time beside a bare UTC', 'Flight;ETA;UTC / A1;11:00;09:00 / B2;11:04;09:04'],
    ['one beside times with a Z', 'Flight;Local;Time / A1;11:00;0900Z / B2;11:04;0904Z'],
    ['local time', 'Flight;ETA;ETA UTC / A1;11:00;09:00 / B2;11:04;09:04'],
    [
      'local time, with a timetable',
      'Flight;STA LT;ETA LT;STA Z;ETA Z / A1;11:00;;09:00; / B2;11:00;11:04;09:00;09:04',
    ],
  ])('%s', async (_, text) => {
    expect(await targets(text)).toBe('09:00 09:04');
  });

  test('a later time of unknown meaning beside a plain Time', async () => {
    expect(await refused('Flight;Time;Last bag / A1;09:00;09:40')).toMatch(/--map target=COLUMN/);
  });

  test('either of two vague columns, if neither is always the later', async () => {
    expect(await refused('flight;time1;time2 / A1;06:50;09:00 / B2;11:10;09:04')).toMatch(
      /--map target=COLUMN/,
    );
  });
});

describe('the day of a landing', () => {
  test.each([
    ['a delay', 'Date;STA;ETA / 2026-03-14;23:30; / 2026-03-14;23:50;00:15', '14T23:30 15T00:15'],
    ['an early flight', 'Date;STA;ETA / 2026-03-15;00:05;23:55 / 2026-03-15;00:20;', '14T23:55 15T00:20'],
    ['a dated timetable', 'STA;ETA / 2026-03-14 23:30; / 2026-03-14 23:50;00:15', '14T23:30 15T00:15'],
    [
      'a status',
      'Date;STA;Status / 2026-03-14;23:30; / 2026-03-14;23:50;Expected 00:15',
      '14T23:30 15T00:15',
    ],
    [
      "the estimate's own date",
      'STA;ETA date;ETA / 23:30;2026-03-14;23:30 / 23:50;2026-03-15;00:15',
      '14T23:30 15T00:15',
    ],
    [
      'a date of departure',
      'Dep date;STD;STA / 2026-03-14;08:00;10:00 / 2026-03-14;22:00;06:00',
      '14T10:00 15T06:00',
    ],
    [
      'a flight date',
      'FL_DATE;CRS_DEP_TIME;CRS_ARR_TIME / 2026-03-14;800;1000 / 2026-03-14;2200;600 / 2026-03-14;2000;2230',
      '14T10:00 15T06:00 14T22:30',
    ],
    ['a dated take-off', 'STD;STA / 2026-03-14 08:00;10:00 / 2026-03-14 22:00;06:00', '14T10:00 15T06:00'],
    [
      'a date of arrival',
      'Arrival date;STD;STA / 2026-03-14;21:00;23:50 / 2026-03-14;22:00;00:05',
      '14T23:50 14T00:05',
    ],
    [
      'a morning of night flights',
      'Date;STD;STA / 2026-03-14;22:00;06:00 / 2026-03-14;05:00;06:30',
      '14T06:00 14T06:30',
    ],
    [
      'turnarounds',
      'Date;STA;STD / 2026-03-14;09:00;10:00 / 2026-03-14;21:00;21:45',
      '14T09:00 14T10:00 14T21:00 14T21:45',
    ],
    [
      'a local date',
      'Date;ETA local;ETA UTC / 2026-03-14;23:50;22:50 / 2026-03-15;00:20;23:20',
      '14T22:50 14T23:20',
    ],
    [
      'a date in UTC',
      'Date;ETA local;ETA UTC / 2026-03-14;23:50;22:50 / 2026-03-14;00:20;23:20',
      '14T22:50 14T23:20',
    ],
    ['a blank date', 'Date;Flight;ETA / 2026-03-14;A1;23:50 / ;B2;00:05', '14T23:50 15T00:05'],
    [
      'a heading above the header',
      'Samstag, 14. März 2026 / Flug;Zeit / A1;09:00 / Sonntag, 15. März 2026 / Flug;Zeit / B2;09:30',
      '14T09:00 15T09:30',
    ],
    [
      'a heading at midnight only',
      'Flight;Time / A1;23:50 / Arrivals - 15/03/2026 / B2;00:05',
      '14T23:50 15T00:05',
    ],
    ['a header that spells the date', 'Flight;ETA (dd/mm/yy hh:mm) / A1;04/03/26 09:00', '04T09:00'],
    ['one in German', 'Datum (TT/MM/JJJJ);ETA / 04/03/2026;09:00', '04T09:00'],
    ['one in French', 'Date (JJ/MM/AAAA);ETA / 04/03/2026;09:00', '04T09:00'],
    ['one with dots', 'Date MM.DD.YYYY;ETA / 03.04.2026;09:00', '04T09:00'],
    ['one with the year first', 'Date (YY/MM/DD);ETA / 26/03/04;09:00', '04T09:00'],
  ])('follows %s', async (_, text, expected) => {
    expect(await days(text)).toBe(expected);
  });

  test.each([
    ['Flight;STA;ETA / A1;00:05;23:55 / B2;00:20;', '23:55 00:20 +1'],
    ['Flight;STA;ETA / A1;06:00; / B2;14:00; / C3;23:50;00:15 / D4;23:55;', '06:00 14:00 00:15 +1 23:55'],
    ['Flight;Day;ETA / A1;Sunday;09:00 / B2;Saturday;09:30', '09:00 +1 09:30'],
    ['Flight;ETA / A1;Sat 09:00 / B2;Sun 09:30', '09:00 09:30 +1'],
    ['Flight;Date;ETA / A1;14 Mar;09:00 / B2;15 Mar;09:30', '09:00 09:30 +1'],
    ['Flight;ETA;Day offset / A1;09:00;0 / B2;09:30;1', '09:00 09:30 +1'],
    ['Flight;Time / Today / A1;09:00 / Tomorrow / B2;09:30', '09:00 09:30 +1'],
    ['Flight;Time / Sat 14 Mar / A1;09:00 / Mon 16 Mar / B2;09:30', '09:00 09:30 +2'],
    ['Flight;Time / 31 December / A1;09:00 / 1 January / B2;09:30', '09:00 09:30 +1'],
  ])('needs no year in %s', async (text, expected) => {
    expect(await targets(text)).toBe(expected);
  });

  test("is not a title's date, which may be the day of printing", async () => {
    expect((await scenarioOf('14 March 2026 / Flight;Time / A1;09:00')).clock.origin).toMatch(/^1970/);
  });

  test("is asked about where a whole day's dates may be of either end", async () => {
    const text = 'Date;STD;STA / 2026-03-14;22:00;06:00 / 2026-03-14;08:00;10:00 / 2026-03-14;20:00;22:30';
    expect(await refused(text)).toMatch(/line 2, .*next day. Set --date-of/);
    expect(await days(text, { dateOf: 'departure' })).toBe('15T06:00 14T10:00 14T22:30');
    expect(await days(text, { dateOf: 'arrival' })).toBe('14T06:00 14T10:00 14T22:30');
  });

  test('is asked about where rows run through midnight under one date', async () => {
    const text = 'Date;ETA / 2026-03-14;23:35 / 2026-03-14;23:55 / 2026-03-14;00:15';
    expect(await refused(text)).toMatch(/line 4, .*past midnight under one date/);
    expect(await days(text, { dateOf: 'duty' })).toBe('14T23:35 14T23:55 15T00:15');
    expect(await days(text, { dateOf: 'arrival' })).toBe('14T23:35 14T23:55 14T00:15');
  });
});

describe('00:00', () => {
  test.each([
    [
      'Flight;ETA / A1;09:00:00 / B2;00:00:00 / C3;09:10:00',
      /line 3, column 2 "ETA": "00:00:00" .*placeholder/,
    ],
    ['Flight;ETA / A1;2026-03-14 09:00 / B2;2026-03-14 00:00:00', /line 3, .*placeholder/],
    ['Flight;ETA / A1;2026-03-14 23:50 / B2;1970-01-01 00:00:00', /line 3, .*placeholder/],
    ['Flight;ETA / A1;1773515100 / B2;0', /line 3, .*placeholder/],
    ['Flight;ETA / A1;00:10 / B2;11:00 / C3;00:00 / D4;11:10 / E5;23:00', /line 4, .*placeholder/],
    ['Flight;ETA / A1;00:00:00 / B2;00:00:00 / C3;00:00:00', /line 2, .*placeholder/],
    ['ETA;Latest / 09:00;00:00:00 / 15:00;00:00:00', /line 2, column 2 "Latest": .*placeholder/],
    ['ETA;Earliest / 09:00;08:55 / 15:00;00:00:00', /line 3, column 2 "Earliest": .*placeholder/],
  ])('is refused as a placeholder in %s', async (text, message) => {
    expect(await refused(text)).toMatch(message);
  });

  test.each([
    ['Flight;ETA / A1;23:50 / B2;00:00 / C3;00:10', '23:50 00:00 +1 00:10 +1'],
    ['Flight;ETA / A1;00:00:00 / B2;00:02:00', '00:00 00:02'],
    ['Flight;STA;ETA / A1;23:40;00:00', '00:00 +1'],
    ['Flight;ETA / A1;00:00 / B2;06:00 / C3;12:00', '00:00 06:00 12:00'],
  ])('is midnight in %s', async (text, expected) => {
    expect(await targets(text)).toBe(expected);
  });

  test('is midnight once the user says where the day starts, and no pin where it stands in for none', async () => {
    expect(await targets('Flight;ETA / A1;09:00 / B2;00:00', { dayStart: 0 })).toBe('09:00 00:00');
    expect((await scenarioOf('ETA;Pinned time / 09:00;00:00:00')).aircraft[0].pin).toBeUndefined();
  });
});

test('a pile of flights in the last minute of the day is pointed out', async () => {
  const notes = await notesOn(listOf(['21:00:00', ...Array(8).fill('23:59:58')]));
  expect(notes).toMatch(/8 flights .* may have been cut off/);
});

describe('zones', () => {
  test.each(['+01:00', 'UTC+1', 'CET', 'Europe/Paris', '+1'])('a column may give %s', async (zone) => {
    expect(await days(`Date;ETA;TZ / 2026-03-14;10:00;${zone} / 2026-03-14;09:05;UTC`)).toBe(
      '14T09:00 14T09:05',
    );
  });

  test("a list in one named zone is shown in it, and the origin's zone is not the landing's", async () => {
    expect(await targets('ETA;Time zone / 2026-07-14 10:00;Europe/Paris')).toBe('10:00');
    expect(await days('ETA;Origin time zone / 2026-03-14 10:00;Asia/Tokyo')).toBe('14T10:00');
  });

  test('an unknown zone is refused, and so is local time beside UTC until it has one', async () => {
    expect(await refused('ETA;Time zone / 10:00;Paris time')).toMatch(/line 2, .*"Paris time", is not known/);
    const text = 'Date;Earliest (UTC);ETA (local) / 2026-03-14;08:55;10:00';
    expect(await refused(text)).toMatch(/is in local time.*Set --zone/);
    expect(await days(text, { zone: 'Europe/Paris' })).toBe('14T09:00');
  });

  test.each([
    ['Asia/Singapore', '17:00'],
    ['Europe/London', '09:00'],
  ])('without a date, 09:00Z is shown as %s keeps time now, not as in 1970', async (zone, shown) => {
    expect(await targets('Flight;ETA / A1;09:00Z', { zone })).toBe(shown);
  });
});

describe('decimal hours', () => {
  test.each(['ETA (h)', 'ETA decimal', 'eta_hours'])('are read under %s', async (header) => {
    expect(await targets(`Flight;${header} / A1;7,25 / B2;23,5 / C3;24,25`)).toBe('07:15 23:30 00:15 +1');
  });

  test('are asked about under any other header, and a padded time is not one', async () => {
    expect(await refused('Flight;ETA / A1;7.25 / B2;7.5')).toMatch(/"7.5" may be decimal hours.*--times/);
    expect(await targets('Flight;ETA / A1;7.25 / B2;7.5', { times: 'hours' })).toBe('07:15 07:30');
    expect(await targets('Flight;ETA (hrs) / A1;07.25')).toBe('07:25');
    expect(await notesOn(listOf(['7.25'], 'ETA (h)'))).toContain('decimal hours');
  });
});
