import { type Draft, type Operation, operationOf } from '../engine/model/scenario.ts';

export const OPERATION_WORDS = {
  arrival: { flight: 'Arrival', noun: 'landing', go: 'land', goes: 'lands', going: 'landing' },
  departure: {
    flight: 'Departure',
    noun: 'take-off',
    go: 'take off',
    goes: 'takes off',
    going: 'taking off',
  },
} as const satisfies Record<Operation, unknown>;

export const wordsFor = (flight: { operation?: Operation }) => OPERATION_WORDS[operationOf(flight)];

/** `landings`, `take-offs`, or for a rule that names neither, `movements`. */
export const movementsOf = (operation: Operation | undefined): string =>
  `${operation ? OPERATION_WORDS[operation].noun : 'movement'}s`;

export const otherOperation = (operation: Operation): Operation =>
  operation === 'arrival' ? 'departure' : 'arrival';

/** What one of these flights does: `landing` or `take-off` if they agree, or else `movement`. */
export function nounFor(flights: readonly { operation?: Operation }[]): string {
  const nouns = new Set<string>(flights.map((flight) => wordsFor(flight).noun));
  return nouns.size > 1 ? 'movement' : ([...nouns][0] ?? 'landing');
}

/** `land` or `take off` if these flights agree, or else `go`. */
export const verbFor = (flights: readonly { operation?: Operation }[]): string =>
  nounFor(flights) === 'movement' ? 'go' : wordsFor(flights[0] ?? {}).go;

/** Without any, people are shown nothing that tells landings from take-offs. */
export const hasTakeOffs = ({ aircraft }: Draft): boolean =>
  aircraft.some(({ operation }) => operation === 'departure');

export const capitalised = (text: string): string => text.charAt(0).toUpperCase() + text.slice(1);
