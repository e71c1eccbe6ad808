import { expect, test } from 'vitest';
import { clockFace, clockOn } from '../../src/display/clock.ts';
import { cellText, scheduleColumns } from '../../src/display/schedule-columns.ts';
import { explainSchedule } from '../../src/engine/model/explain.ts';
import { plane, scenarioOf, wholeAirport } from '../support/scenarios.ts';

const clock = clockOn('2026-03-01', 'UTC');
const scenario = scenarioOf([plane('a', 100), plane('b', 100, { type: 'A320', pin: { runway: 'A' } })], {
  clock,
});
const [first, second] = explainSchedule(scenario, [
  { id: 'a', runway: 'A', time: 100 },
  { id: 'b', runway: 'A', time: 110 },
]);
const rowOf = (landing, medium) =>
  scheduleColumns(medium)
    .map((column) => cellText(column, landing, clockFace(clock), String))
    .join('|');

test.each([
  ['desk', 'No.|Flight|Runway|Lands|Target|Lose or gain|Gap|Needs|Cost|Held by'],
  ['sheet', 'Order|Id|Callsign|Type|Class|Runway|Time|Target|Delay|Gap|Cost'],
  ['page', 'No.|Callsign|Type|Class|Runway|Lands|Target|Delay|Gap|Cost|Pinned'],
  ['terminal', 'No.|Callsign|Runway|Lands|Target|Delay|Cost'],
])('the %s has the columns %s', (medium, titles) => {
  expect(scheduleColumns(medium).map(({ title }) => title)).toEqual(titles.split('|'));
});

test('a cell is written by the kind of its column, and is blank without a value', () => {
  expect(rowOf(first, 'desk')).toBe('1|a|A|00:01:40|00:01:40|0:00|||0|');
  expect(rowOf(second, 'desk')).toBe('2|b|A|00:01:50|00:01:40|+0:10|10 s|10 s|10|a');
  expect(rowOf(second, 'page')).toBe('2|b|A320|M|A|00:01:50|00:01:40|+0:10|10 s|10|Runway');
});

test('operations, routes and the unit of cost show only for a scenario that has them', () => {
  const titlesFor = (own) =>
    scheduleColumns('terminal', own)
      .map(({ title }) => title)
      .join('|');
  expect(titlesFor(wholeAirport())).toBe('No.|Callsign|Operation|Route|Runway|Time|Target|Delay|Cost (EUR)');
  expect(titlesFor(scenario)).toBe(titlesFor(undefined));
});
