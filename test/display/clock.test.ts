import fc from 'fast-check';
import { Temporal } from 'temporal-polyfill';
import { describe, expect, test } from 'vitest';
import { readNumber } from '../../src/display/clock-typing.ts';
import { clockFace, clockOn } from '../../src/display/clock.ts';

const HOUR = 3600;
const utc = clockFace({ origin: '2026-03-01T00:00:00Z' });

describe('typing a time', () => {
  test.each([
    ['7:05', '07:05:00'],
    ['0705', '07:05:00'],
    ['705', '07:05:00'],
    [' 07:05:30 ', '07:05:30'],
    ['070530', '07:05:30'],
    ['7:05 PM', '19:05:00'],
    ['12:05am', '00:05:00'],
    ['2400', '00:00:00 +1'],
    ['24:10', '00:10:00 +1'],
    ['0003+1', '00:03:00 +1'],
    ['23:58 -1', '23:58:00 -1'],
    ['2026-03-02 00:03', '00:03:00 +1'],
    ['2026-03-01T08:05:00+01:00', '07:05:00'],
    ['0705Z', '07:05:00'],
  ])('%s is %s', (text, shown) => expect(utc.time(utc.read(text))).toBe(shown));

  test.each([
    '',
    ' ',
    '7:5x',
    '07:05-07:15',
    '2460',
    '2500',
    '7',
    '7:5',
    '7:60',
    '7:05:60',
    '13:00 pm',
    '-7:05',
    '2026-02-30 07:05',
    '7:05:30.5',
  ])('"%s" is no time', (text) => expect(utc.read(text, 0)).toBeUndefined());

  test('it crosses midnight to join a close neighbour, and otherwise keeps the neighbour’s day', () => {
    expect(utc.time(utc.read('0003', utc.read('2358')))).toBe('00:03:00 +1');
    expect(utc.time(utc.read('2358', utc.read('24:03')))).toBe('23:58:00');
    expect(utc.time(utc.read('2000', utc.read('0700')))).toBe('20:00:00');
    expect(utc.time(utc.read('0003 +0', utc.read('2358')))).toBe('00:03:00');
  });
});

describe('daylight saving', () => {
  test('a reading that the clocks skip is no time', () => {
    const face = clockFace(clockOn('2026-03-29', 'Europe/London'));
    expect(face.read('1:30')).toBeUndefined();
    expect(face.read('2:00') - face.read('0:59')).toBe(60);
  });

  test('a reading that they repeat shows which of the two it is', () => {
    const face = clockFace(clockOn('2026-10-25', 'Europe/London'));
    expect([1.5 * HOUR, 2.5 * HOUR].map(face.time)).toEqual(['01:30:00 UTC+01:00', '01:30:00 UTC+00:00']);
    expect(face.read('1:30', 3 * HOUR)).toBe(2.5 * HOUR);
  });

  test('a day whose midnight is skipped starts when the clocks do', () => {
    const face = clockFace(clockOn('2026-09-06', 'America/Santiago'));
    expect([face.date, face.time(0)]).toEqual(['2026-09-06', '01:00:00']);
  });
});

test('in any zone, a time shows as Temporal has it, and reads back as itself', () => {
  const zones = [
    'UTC',
    'Europe/London',
    'America/St_Johns',
    'Australia/Lord_Howe',
    'Asia/Kathmandu',
    'America/Santiago',
    'Pacific/Kiritimati',
  ];
  const changes = [
    '2026-03-08',
    '2026-03-29',
    '2026-04-05',
    '2026-09-06',
    '2026-10-04',
    '2026-10-25',
    '2026-11-01',
  ];
  const times = fc.oneof(fc.integer({ min: -HOUR, max: 4 * HOUR }), fc.integer({ min: -1e8, max: 1e8 }));
  const property = fc.property(
    fc.constantFrom(...zones),
    fc.constantFrom(...changes),
    times,
    (zone, date, time) => {
      const clock = clockOn(date, zone);
      const face = clockFace(clock);
      const local = Temporal.Instant.from(clock.origin).add({ seconds: time }).toZonedDateTimeISO(zone);
      expect(face.time(time)).toContain(local.toPlainTime().toString());
      expect(face.dateAt(time)).toBe(local.toPlainDate().toString());
      expect(face.read(face.time(time))).toBe(time);
    },
  );
  fc.assert(property, { seed: 1, numRuns: 1500 });
});

test('the scenario’s date is that of its origin, however the origin is written', () => {
  expect(clockFace({ origin: '2026-06-30T23:00:00Z', zone: 'Europe/London' }).date).toBe('2026-07-01');
  expect(clockFace({ origin: '2026-03-01T00:00:00Z', zone: 'America/New_York' }).time(12 * HOUR)).toBe(
    '07:00:00',
  );
});

test('durations read as minutes and seconds, and plain units as themselves', () => {
  expect([0, 8, 130, 600, 3730, 36_000, -130].map(utc.duration)).toEqual([
    '0:00',
    '0:08',
    '2:10',
    '10:00',
    '1:02:10',
    '10:00:00',
    '-2:10',
  ]);
  const plain = clockFace(undefined);
  expect([plain.time(705), plain.duration(130), plain.read('0705'), plain.read('7:05')]).toEqual([
    '705',
    '130',
    705,
    undefined,
  ]);
});

test('a number may have a decimal comma, unless that could as well mark thousands', () => {
  expect(['1.5', '1,5', '0,125', '-3', '1e3'].map(readNumber)).toEqual([1.5, 1.5, 0.125, -3, 1000]);
  for (const text of ['', '1,500', '0x10', '1 2', 'Infinity', '1e999'])
    expect(readNumber(text)).toBeUndefined();
});
