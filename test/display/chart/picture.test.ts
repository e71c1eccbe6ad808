import { describe, expect, it } from 'vitest';
import { pictureOf } from '../../../src/display/chart/picture.ts';
import { lengthOf, windowRange } from '../../../src/display/chart/range.ts';
import { plane, scenarioOf } from '../../support/scenarios.ts';

const scenario = scenarioOf([plane('a', 100), plane('b', 100)]);
const solved = {
  scenario,
  landings: [
    { id: 'a', runway: 'A', time: 100 },
    { id: 'b', runway: 'A', time: 110 },
  ],
};
const edited = (change) => pictureOf({ draft: { ...scenario, ...change }, valid: true, solved, stale: true });
const ids = (flights) => flights.map(({ id }) => id);

describe('the picture of a scenario', () => {
  it('leaves out an aircraft whose time cannot be read, rather than draw it at zero', () => {
    const draft = scenarioOf([plane('a', 100), plane('b', '7:5x'), plane('c', 50, { latest: '' })]);
    expect(ids(pictureOf({ draft, valid: false, stale: false }).flights)).toEqual(['a']);
  });

  it('keeps an added aircraft waiting, and takes one that is left out off its runway', () => {
    const picture = edited({
      aircraft: [plane('a', 100), plane('b', 100, { excluded: true }), plane('c', 50)],
    });
    expect(ids(picture.waiting)).toEqual(['c']);
    expect(ids(picture.lanes[0].flights)).toEqual(['a']);
  });

  it('puts a newly pinned landing at its pin before the rest are solved', () => {
    const { byId } = edited({ aircraft: [plane('a', 100, { pin: { time: 300 } }), plane('b', 100)] });
    expect(byId.get('a')).toMatchObject({ pinned: true, place: { time: 300, runway: 'A' } });
  });

  it('marks just the old landings that an edit has made unsafe', () => {
    const { flights } = edited({ runways: [{ id: 'A', closures: [{ from: 105, to: 200 }] }] });
    expect(flights.map(({ fault }) => fault)).toEqual([
      undefined,
      'b lands at 110, while A is closed (105 to 200)',
    ]);
  });

  it('does not let one endless window squash the traffic', () => {
    const picture = edited({ aircraft: [plane('a', 100, { latest: 3e7 }), plane('b', 100)] });
    expect(lengthOf(windowRange(picture.flights, picture))).toBeLessThan(2000);
  });
});
