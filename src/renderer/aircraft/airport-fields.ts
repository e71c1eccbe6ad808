import type { ClockFace } from '../../display/clock.ts';
import { hasTakeOffs, wordsFor } from '../../display/operation-words.ts';
import type { Draft, Operation } from '../../engine/model/scenario.ts';
import { type AircraftField, MOST_CHOICES, spelled } from './field.ts';
import { readSteps, showSteps, stepsForm } from './steps.ts';

/** The columns that a list of plain arrivals goes without, each with the test of whether it is in use. */
export const OPTIONAL_COLUMNS: Record<string, (draft: Draft) => boolean> = {
  operation: hasTakeOffs,
  route: ({ routes, aircraft }) => !!routes?.length || aircraft.some(({ route }) => route !== undefined),
  lateSteps: ({ aircraft }) => aircraft.some(({ lateSteps }) => lateSteps?.length),
};

function operationIn(text: string): Operation | undefined {
  if (/^(a|arr|arrival|land|landing|)$/i.test(text)) return 'arrival';
  return /^(d|dep|departure|take[- ]?off)$/i.test(text) ? 'departure' : undefined;
}

export const OPERATION_FIELD: AircraftField = {
  key: 'operation',
  title: 'Operation',
  width: 84,
  hint: 'Type A for an arrival, or D for a departure.',
  choices: ['Arrival', 'Departure'],
  show: (aircraft) => wordsFor(aircraft).flight,
  wanted: (text) => (operationIn(text) ? undefined : 'Arrival or Departure'),
  write(aircraft, text) {
    const operation = operationIn(text) ?? aircraft.operation;
    return { ...aircraft, operation: operation === 'departure' ? operation : undefined };
  },
};

export function routeField(routes: NonNullable<Draft['routes']>): AircraftField {
  const ids = routes.map(({ id }) => id);
  return {
    key: 'route',
    title: 'Route',
    width: 72,
    hint: 'Its departure route or arrival fix. Each has its gap under Runways.',
    choices: ids.length <= MOST_CHOICES / 2 ? ids : undefined,
    show: ({ route }) => route ?? '',
    write: (aircraft, text) => ({ ...aircraft, route: spelled(text, ids) || undefined }),
  };
}

export function stepsField(face: ClockFace): AircraftField {
  return {
    key: 'lateSteps',
    title: 'Late steps',
    width: 190,
    hint: stepsForm(face),
    show: ({ lateSteps = [] }) => showSteps(lateSteps, face),
    figure: ({ lateSteps }) => lateSteps?.at(-1)?.penalty,
    write: (aircraft, text) =>
      text === showSteps(aircraft.lateSteps ?? [], face)
        ? aircraft
        : { ...aircraft, lateSteps: text ? readSteps(text, face) : undefined },
  };
}
