import { expect } from 'vitest';
import { clockFace } from '../../src/display/clock.ts';
import { InputError } from '../../src/engine/model/flaws.ts';
import { importScenario } from '../../src/formats/import/import.ts';

export const fileOf = (content, name = 'list.csv') => ({ name, bytes: Buffer.from(content) });

export const csv = (rows, separator = ',') => rows.map((row) => `${row.join(separator)}\n`).join('');

export const read = async (content, options) => (await importScenario(fileOf(content), options)).scenario;

export const notesOn = async (content, options) =>
  (await importScenario(fileOf(content), options)).notes.join('\n');

/** The message with which a promise is refused. Any other ending fails the test. */
export async function refusalOf(promise) {
  const error = await promise.then(
    () => undefined,
    (thrown) => thrown,
  );
  expect(error).toBeInstanceOf(InputError);
  return error.message;
}

export const refusal = (content, options) => refusalOf(read(content, options));

/** One field of every aircraft, as the desk shows a time. */
export const timesIn = ({ clock, aircraft }, field = 'target') =>
  aircraft.map((plane) => clockFace(clock).time(plane[field]));

/** Every target as an instant in UTC. */
export const instantsIn = ({ clock, aircraft }) =>
  aircraft.map(({ target }) =>
    new Date(Date.parse(clock.origin) + target * 1000).toJSON().replace('.000', ''),
  );

/** A list of A320s with these targets. */
export const listOf = (targets, header = 'ETA') =>
  csv([['Flight', 'Type', header], ...targets.map((time, at) => [`F${at}`, 'A320', time])], '\t');

export const leftOutIn = ({ aircraft }) => aircraft.filter(({ excluded }) => excluded).map(({ id }) => id);
