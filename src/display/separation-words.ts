import { neededMatrices, operationOf, type Scenario } from '../engine/model/scenario.ts';
import { WAKE_TABLES } from '../engine/model/wake-tables.ts';
import { className, gapsOfPreset, schemeOf } from '../engine/model/wake.ts';
import type { StatedRule } from './airport-rules.ts';
import { clockFace } from './clock.ts';
import { capitalised, OPERATION_WORDS } from './operation-words.ts';

/** The gaps between more classes than any scheme has are too many to read in a sentence. */
const MOST_CLASSES_STATED = 9;

/** The separation scheme, and its gaps between the classes that fly, for a reader who lacks the scenario. */
export function separationInWords({ separation, aircraft, clock }: Scenario): StatedRule[] {
  const title = 'Separation';
  if (separation.by === 'pair') return [{ title, text: 'The scenario’s own gap for each pair of flights.' }];
  const { classes, preset } = separation;
  const face = clockFace(clock);
  const flights = aircraft.filter(({ excluded }) => !excluded);
  const rowsOf = (some: typeof flights) =>
    [...classes.keys()].filter((row) => some.some((flight) => flight.class === classes[row]));
  const matrices = neededMatrices(aircraft).map(({ leader, follower, key }) => {
    const [rows, columns] = [leader, follower].map((operation) =>
      rowsOf(flights.filter((flight) => operationOf(flight) === operation)),
    );
    const [gaps, usual] = [separation[key]!, gapsOfPreset(preset, classes, key)];
    const behind = (row: number) =>
      `Behind ${classes[row]}: ${columns.map((column) => `${classes[column]}\u00a0${face.gap(gaps[row][column]).replace(' ', '\u00a0')}`).join(', ')}.`;
    return {
      title: capitalised(`${OPERATION_WORDS[follower].noun} after ${OPERATION_WORDS[leader].noun}`),
      text: rows.map(behind).join('  '),
      isEdited: rows.some((row) => columns.some((column) => gaps[row][column] !== usual(row, column))),
    };
  });

  const source = preset
    ? [
        `${WAKE_TABLES[preset.scheme].title} preset`,
        preset.landingsPerHour && `at most ${preset.landingsPerHour} landings an hour`,
        matrices.some(({ isEdited }) => isEdited) && 'with gaps changed by hand',
      ]
    : ['The scenario’s own gaps, by class'];
  const flown = rowsOf(flights).map((row) => classes[row]);
  const key = flown.flatMap((letter) => {
    const name = className(letter, schemeOf(separation));
    return name === letter ? [] : `${letter} is ${name}`;
  });
  return [
    { title, text: `${source.filter(Boolean).join(', ')}.${key.length > 0 ? ` ${key.join(', ')}.` : ''}` },
    ...(flown.length > MOST_CLASSES_STATED ? [] : matrices),
  ];
}
