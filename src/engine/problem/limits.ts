import type { Aircraft } from '../model/scenario.ts';

/** One aircraft's window, runways and pin, still apart, so that a remedy can change one of them. */
export interface Limits {
  readonly earliest: number;
  readonly latest: number;
  /** Bit r stands for runway r. */
  readonly runways: number;
  readonly pin?: { readonly time?: number; readonly runway?: number };
}

export function limitsOf({ earliest, latest, runways, pin }: Aircraft, runwayIds: readonly string[]): Limits {
  const isListed = (id: string) => !runways?.length || runways.includes(id);
  return {
    earliest,
    latest,
    runways: runwayIds.reduce((mask, id, runway) => (isListed(id) ? mask | (1 << runway) : mask), 0),
    pin: pin && {
      time: pin.time,
      runway: pin.runway === undefined ? undefined : runwayIds.indexOf(pin.runway),
    },
  };
}
