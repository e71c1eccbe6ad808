import { expect } from '@playwright/test';
import { clockOn } from '../../../src/display/clock.ts';
import { defaultPreset, presetSeparation } from '../../../src/engine/model/wake.ts';
import { scenarioOf } from '../../support/scenarios.ts';
import { reachPlanner } from '../../support/socket.ts';
import { runs, saveState } from './basics.ts';

export { result, runs } from './basics.ts';

// What a planner does at the desk, in a word each.

export const button = (within, name) => within.getByRole('button', { name, exact: typeof name === 'string' });
export const field = (within, name) => within.getByRole('textbox', { name, exact: true });
export const notices = (page) => page.getByRole('region', { name: 'Notices' });
export const openTab = (page, name) => page.getByRole('tab', { name }).click();
export const sheet = (page, name = 'Aircraft') => page.getByRole('grid', { name, exact: true });
export const saved = (page) => expect(saveState(page)).toHaveText('Saved');

const COLUMNS =
  'Callsign,Type,Class,Earliest,Target,Latest,Early,Late,Runways,Pin time,Pin runway,Left out'.split(',');

const columnIndex = (column) =>
  `[role="gridcell"][aria-colindex="${1 + (COLUMNS.indexOf(column) + 1 || column)}"]`;

/** Rows count from 1. A column goes by its title in the aircraft sheet, and by its number in the matrix. */
export const cell = (page, row, column) =>
  sheet(page, typeof column === 'string' ? 'Aircraft' : 'Separation').locator(
    `[aria-rowindex="${row + 1}"] > ${columnIndex(column)}`,
  );

/** The aircraft's cells of one column, without the blank row at the end. */
export const column = (page, title) =>
  sheet(page).locator(`[role="row"]:not(:has([aria-label="New aircraft"])) > ${columnIndex(title)}`);

/** Types the text, and presses each key named in braces: `BAW1{Tab}A320{Enter}`. */
export async function type(page, keys) {
  for (const [, key, text] of keys.matchAll(/\{(.+?)\}|([^{]+)/g)) {
    await (key ? page.keyboard.press(key) : page.keyboard.type(text));
  }
}

export async function setCell(page, row, column, text) {
  await cell(page, row, column).click();
  await type(page, `${text}{Enter}`);
}

export async function setField(within, name, text) {
  await field(within, name).fill(text);
  await field(within, name).press('Enter');
}

/** Pastes rows through the real clipboard, as a spreadsheet leaves them there. */
export async function paste(page, rows) {
  const text = rows.map((row) => `${row.join('\t')}\r\n`).join('');
  await page.context().grantPermissions(['clipboard-read', 'clipboard-write']);
  await page.evaluate((text) => navigator.clipboard.writeText(text), text);
  await page.keyboard.press('ControlOrMeta+v');
}

export async function copy(page) {
  await page.context().grantPermissions(['clipboard-read', 'clipboard-write']);
  await page.keyboard.press('ControlOrMeta+c');
  return page.evaluate(() => navigator.clipboard.readText());
}

/** Presses Solve, and waits for the run. */
export async function solve(page) {
  const before = await runs(page).count();
  await button(page, 'Solve').click();
  await expect(runs(page)).toHaveCount(before + 1);
}

/** A landing in the chart, whose name gives its time and runway. */
export const landing = (page, name) =>
  page.getByRole('application', { name: /Gantt/ }).getByRole('img', { name });

/** Seconds from midnight. */
export const at = (time) =>
  time.split(':').reduce((sum, part, nth) => sum + Number(part) * 60 ** (2 - nth), 0);

/** A Medium that may land from its target until half an hour later, at 60 a minute. */
export const flight = (callsign, time, rest = {}) => ({
  id: callsign,
  class: 'M',
  earliest: at(time),
  target: at(time),
  latest: at(time) + 1800,
  earlyPenalty: 1,
  latePenalty: 1,
  ...rest,
});

/** One runway, 27L, under the ICAO preset, on 1 March 2026 in UTC. */
export const dayOf = (aircraft, rest = {}) =>
  scenarioOf(aircraft, {
    clock: clockOn('2026-03-01', 'UTC'),
    runways: [{ id: '27L' }],
    separation: presetSeparation(defaultPreset('icao')),
    ...rest,
  });

/** Calls the planner behind `serve`, as another window would. */
export async function callPlanner({ server: { link } }, name, ...args) {
  const { call, close } = await reachPlanner(link);
  const outcome = await call(name, args);
  close();
  expect(outcome.failure).toBeUndefined();
  return outcome.value;
}

export async function openFromLibrary(page, name) {
  await page.getByRole('toolbar', { name: 'Scenarios' }).getByText(name, { exact: true }).click();
  await expect(field(page, 'Scenario name')).toHaveValue(name);
}

/** Puts a draft in the library and opens it. Returns a function that reads it back from disk. */
export async function openDraft(app, draft) {
  await expect(app.page.getByRole('main')).toHaveAttribute('aria-busy', 'false');
  const { id } = await callPlanner(app, 'createScenario', draft);
  await openFromLibrary(app.page, draft.name);
  return async () => {
    await saved(app.page);
    return (await callPlanner(app, 'openScenario', id)).draft;
  };
}

/** Reloads the page behind a relay that can hold back what the server says, as a slow link would. */
export async function slowLink({ page, server }) {
  let held;
  let pattern;
  await page.routeWebSocket(/./, (socket) => {
    socket.connectToServer().onMessage((message) => {
      if (pattern?.test(message)) held.push(() => socket.send(message));
      else socket.send(message);
    });
  });
  await page.goto(server.link);
  return {
    hold: (matching) => void ([pattern, held] = [matching, []]),
    heldCount: () => held.length,
    release({ reversed = false } = {}) {
      pattern = undefined;
      for (const send of reversed ? held.toReversed() : held) send();
    },
  };
}
