import { describe, expect, it } from 'vitest';
import { clockFace, clockOn, NO_DATE } from '../../src/display/clock.ts';
import { ticksBetween } from '../../src/display/ticks.ts';

const HOUR = 3600;
const labels = (clock, from, to, least) =>
  ticksBetween(clockFace(clock), from, to, least).map(({ label }) => label);

describe('ticks', () => {
  it('are round and whole in plain units, below zero too', () => {
    expect(labels(undefined, -45, 45, 11)).toEqual(['-40', '-20', '0', '20', '40']);
    expect(labels(undefined, 0.5, 3.5, 0.01)).toEqual(['1', '2', '3']);
  });

  it('fall on the hours of the scenario’s zone, not those of UTC', () => {
    const clock = { origin: '2026-03-01T00:00:00Z', zone: 'Asia/Kathmandu' };
    expect(labels(clock, 0, 3 * HOUR, HOUR)).toEqual(['06:00', '07:00', '08:00']);
    expect(labels(clock, 0, HOUR, 1000)).toEqual(['06:00', '06:30']);
  });

  it('show the date at midnight', () => {
    expect(labels(clockOn('2026-03-01', 'UTC'), 23.9 * HOUR, 24.1 * HOUR, 300)).toEqual([
      '23:55',
      '2026-03-02',
      '00:05',
    ]);
  });

  it('count the days of a list that has no date', () => {
    expect(labels(clockOn(NO_DATE, 'UTC'), 0, 24 * HOUR, 12 * HOUR)).toEqual(['00:00', '12:00', '00:00 +1']);
  });

  it('skip the hour that the clocks skip, and repeat the one that they repeat', () => {
    const night = (date) => labels(clockOn(date, 'Europe/London'), 1, 3 * HOUR, HOUR);
    expect(night('2026-03-29')).toEqual(['02:00', '03:00', '04:00']);
    expect(night('2026-10-25')).toEqual(['01:00', '01:00', '02:00']);
  });

  it('stay few over thirty years', () => {
    expect(labels(clockOn('2026-03-01', 'Europe/London'), 0, 1e9, 1e8)).toHaveLength(6);
  });
});
