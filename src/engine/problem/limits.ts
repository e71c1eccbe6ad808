import { type Aircraft, operationOf, type Scenario } from '../model/scenario.ts';
import { operationsOf } from './periods.ts';

/** One aircraft's window, runways and pin, still apart, so that a remedy can change one of them. */
export interface Limits {
  readonly earliest: number;
  readonly latest: number;
  /** With the window, it says when the aircraft is due. */
  readonly target: number;
  /** As a set of one. */
  readonly operation: number;
  /** Bit r stands for runway r, if the aircraft lists it and it takes that operation. */
  readonly runways: number;
  readonly pin?: { readonly time?: number; readonly runway?: number };
  /** Without a pinned time, it may not go before this. */
  readonly frozenUntil: number;
}

export function limitsOf(flight: Aircraft, { runways, frozenUntil = -Infinity }: Scenario): Limits {
  const { earliest, target, latest, pin } = flight;
  const operation = operationsOf(operationOf(flight));
  const isListed = (id: string) => !flight.runways?.length || flight.runways.includes(id);
  return {
    earliest,
    latest,
    target,
    operation,
    runways: runways.reduce(
      (mask, runway, at) =>
        isListed(runway.id) && operationsOf(runway.operation) & operation ? mask | (1 << at) : mask,
      0,
    ),
    pin: pin && {
      time: pin.time,
      runway: pin.runway === undefined ? undefined : runways.findIndex(({ id }) => id === pin.runway),
    },
    frozenUntil,
  };
}
