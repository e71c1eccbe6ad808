import { airportOf, cellUnder, choose, expectAccessible, takeOff } from './support/airport.ts';
import { inspector, mark } from './support/chart.ts';
import {
  button,
  cell,
  copy,
  dayOf,
  flight,
  landing,
  notices,
  openDraft,
  openTab,
  paste,
  result,
  setCell,
  setField,
  sheet,
  solve,
  type,
} from './support/desk.ts';
import { expect, test } from './support/fixtures.ts';

async function typeUnder(page, row, title, text) {
  await (await cellUnder(page, row, title)).click();
  await type(page, `${text}{Enter}`);
}

async function showColumn(page, name) {
  await button(page, 'More columns and costs').click();
  await page.getByRole('checkbox', { name }).check();
  await page.keyboard.press('Escape');
}

test('a list of arrivals shows nothing of take-offs until a flight is made one', async ({ app, page }) => {
  const stored = await openDraft(
    app,
    dayOf([flight('ONE', '7:00', { latePenalty: 9 }), flight('TWO', '7:00')]),
  );
  await expect(sheet(page).getByRole('columnheader', { name: /Operation|Route|steps/ })).toHaveCount(0);
  await expect(page.getByRole('list', { name: 'Legend' })).not.toContainText('Take-off');

  await showColumn(page, 'Operation');
  await typeUnder(page, 2, 'Operation', 'out');
  await expect(notices(page)).toContainText('Operation takes Arrival or Departure, not "out"');
  await typeUnder(page, 2, 'Operation', 'd');
  await expect(notices(page)).toContainText('Gaps for take-offs were filled in');
  await solve(page);
  await expect(landing(page, /TWO, takes off at 07:01:15/)).toBeVisible();
  await expect(page.getByRole('list', { name: 'Legend' })).toContainText('Take-off');
  await mark(page, 'TWO').click();
  await expect(inspector(page)).toContainText('Must take off 75 s after ONE lands.');

  await button(page, 'Undo').click();
  const { aircraft, separation } = await stored();
  expect([aircraft[1].operation, separation.arrivalDeparture]).toEqual([undefined, undefined]);
});

test('a paste under headings brings their columns, and a new route asks for its gap', async ({
  app,
  page,
}) => {
  await openDraft(app, dayOf([]));
  await cell(page, 1, 'Callsign').click();
  await paste(page, [
    ['Callsign', 'Operation', 'Class', 'Route', 'Earliest', 'Target', 'Latest', 'Late steps'],
    ['ONE', 'DEP', 'M', 'EAST', '7:00', '7:00', '7:30', '1: 600'],
    ['TWO', 'take-off', 'M', 'east', '7:00', '7:00', '7:30', '2: 120'],
  ]);
  await (await cellUnder(page, 2, 'Late steps')).click();
  expect((await copy(page)).trim()).toBe('2 min: 120');
  await button(page, '1 entry to fix').click();
  await type(page, '3{Enter}');
  await button(page.getByRole('region', { name: 'Warnings' }), 'Show').click();
  await type(page, '3 min{Enter}');
  await setField(page.getByRole('group', { name: 'Route EAST' }), 'Name', 'DVR');
  await solve(page);
  await expect(result(page)).toContainText('Cost 240');
  await landing(page, /^TWO/).click();
  await expect(inspector(page)).toContainText(
    'Must take off 180 s after ONE takes off, since both use route DVR.',
  );
  await expect(inspector(page)).toContainText('from 2:00 late, each minute costs 120, up from 60.');

  await button(page, 'Remove route DVR').click();
  await solve(page);
  await expect(result(page)).toContainText('Cost 60');
});

test('bad late steps keep their text, and say what is wrong by the minute', async ({ app, page }) => {
  await openDraft(app, dayOf([flight('ONE', '7:00')]));
  await showColumn(page, 'Late steps');
  const steps = await cellUnder(page, 1, 'Late steps');
  await typeUnder(page, 1, 'Late steps', 'double');
  await expect(steps).toHaveText('double');
  await expect(steps).toHaveAttribute('title', /These are not steps/);
  await typeUnder(page, 1, 'Late steps', '5: 2');
  await expect(steps).toHaveAttribute('title', /falls from 60 to 2/);
});

test('each matrix is edited by itself, and a thin gap leads to its own', async ({ app, page }) => {
  const stored = await openDraft(app, airportOf([flight('ONE', '7:00'), takeOff('TWO', '7:00')]));
  await openTab(page, 'Separation');
  await choose(page, 'Gaps for', 'Take-off behind landing');
  await setCell(page, 3, 3, '5 NM');
  await expect(cell(page, 3, 3)).toHaveAttribute('title', /as 3:00 or 3 min/);
  await setCell(page, 3, 3, '2');
  await choose(page, 'Gaps for', 'Landing behind landing');
  await setField(page, 'Landings per hour', '20');
  await button(page, 'Show').click();
  await expect(page.getByRole('status', { name: 'Cell' })).toContainText(
    'Medium take-off behind Medium landing: the least gap, in seconds. This gap is thin.',
  );
  await expectAccessible(page);
  await button(page, 'Use the usual gap').click();
  const { matrix, arrivalDeparture } = (await stored()).separation;
  expect([matrix[2][2], arrivalDeparture[2][2]]).toEqual([180, 75]);
});

test('EUROCONTROL’s costs come with their caveat, and put euros beside each cost', async ({ app, page }) => {
  await openDraft(app, dayOf(['ONE', 'TWO'].map((name) => flight(name, '7:00', { type: 'A320' }))));
  await button(page, 'More columns and costs').click();
  await expect(button(page, 'Use EUROCONTROL’s costs')).toHaveAccessibleDescription(
    /2022 euros, from EUROCONTROL's Standard Inputs.*not for operational planning/,
  );
  await expectAccessible(page);
  await button(page, 'Use EUROCONTROL’s costs').click();
  await expect(await cellUnder(page, 1, 'Late steps')).toHaveText('5 min: 89; 15 min: 144.2');
  await solve(page);
  // 78 s at 297 euros for the first five minutes.
  await expect(result(page)).toContainText('Cost 77.22 EUR');
});

test('a column of routes or of steps pastes as cells, and an unused column can be put away', async ({
  app,
  page,
}) => {
  const stored = await openDraft(app, dayOf([flight('ONE', '7:00'), flight('TWO', '7:00')]));
  await showColumn(page, 'Route');
  await showColumn(page, 'Late steps');
  await (await cellUnder(page, 1, 'Route')).click();
  await paste(page, [['Route 1'], ['Route 2']]);
  await (await cellUnder(page, 1, 'Late steps')).click();
  await paste(page, [['1: 60; 2: 90; 3: 120'], ['1: 60']]);
  await expect(await cellUnder(page, 2, 'Late steps')).toHaveText('1 min: 60');
  expect((await stored()).aircraft.map(({ route }) => route)).toEqual(['Route 1', 'Route 2']);

  await type(page, '{ControlOrMeta+z}{End}');
  await button(page, 'More columns and costs').click();
  await expect(page.getByRole('checkbox', { name: 'Route' })).toBeDisabled();
  await page.getByRole('checkbox', { name: 'Late steps' }).uncheck();
  await page.keyboard.press('Escape');
  await expect(sheet(page).getByRole('columnheader', { name: /Route|steps/ })).toHaveText(['Route']);
});
