import { AxeBuilder } from '@axe-core/playwright';
import { withNeededMatrices } from '../../../src/engine/model/wake-matrices.ts';
import { dayOf, flight, sheet } from './desk.ts';
import { expect } from './fixtures.ts';

export const takeOff = (callsign, time, rest = {}) =>
  flight(callsign, time, { operation: 'departure', ...rest });

/** As `dayOf`, with the preset's gaps for take-offs: 75 s after a landing, and 60 s after a take-off. */
export const airportOf = (aircraft, rest = {}) => withNeededMatrices(dayOf(aircraft, rest));

/** A cell of the aircraft sheet by its column's title, wherever optional columns have put it. Rows count from 1. */
export async function cellUnder(page, row, title) {
  const index = await sheet(page)
    .getByRole('columnheader', { name: title, exact: true })
    .getAttribute('aria-colindex');
  return sheet(page).locator(`[aria-rowindex="${row + 1}"] > [aria-colindex="${index}"]`);
}

export const choose = (within, name, label) =>
  within.getByRole('combobox', { name, exact: true }).selectOption({ label });

export async function expectAccessible(page) {
  const { violations } = await new AxeBuilder({ page }).analyze();
  expect(violations.map(({ id, nodes }) => [id, ...nodes.map(({ html }) => html)])).toEqual([]);
}
