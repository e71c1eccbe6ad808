import { callsignOf, type Draft } from '../../engine/model/scenario.ts';
import type { DraftAircraft } from '../state/editing.ts';

// Adding and removing aircraft, which a pair matrix must follow.

/** Makes ids that none of these lists has used. The first list is the draft's. */
export function idMaker(...lists: { id: string }[][]): () => string {
  const numbers = lists.flat().map(({ id }) => (/^\d{1,9}$/.test(id) ? Number(id) : 0));
  let last = numbers.reduce((most, number) => Math.max(most, number), lists[0].length);
  return () => String(++last);
}

/** Its times are blank. Its penalties are those of the last aircraft, or 1, as in an imported list that has none. */
export function blankAircraft({ aircraft }: Draft, id: string): DraftAircraft {
  const { earlyPenalty, latePenalty, lateSteps } = aircraft.at(-1) ?? {
    earlyPenalty: 1,
    latePenalty: 1,
  };
  return { id, earliest: '', target: '', latest: '', earlyPenalty, latePenalty, lateSteps };
}

/** Gives the draft these aircraft. Under a pair matrix each keeps its gaps, or its original's; new gaps are blank. */
export function withAircraft(
  draft: Draft,
  aircraft: DraftAircraft[],
  originals?: Map<string, string>,
): Draft {
  const { separation } = draft;
  const isSameList =
    aircraft.length === draft.aircraft.length && aircraft.every(({ id }, at) => id === draft.aircraft[at].id);
  if (separation.by === 'class' || isSameList) return { ...draft, aircraft };

  const placeOf = new Map(draft.aircraft.map(({ id }, at) => [id, at]));
  const places = aircraft.map(({ id }) => placeOf.get(originals?.get(id) ?? id) ?? -1);
  const matrix = places.map((leader, row) =>
    places.map((follower, column) =>
      row === column ? 0 : leader === follower ? '' : (separation.matrix[leader]?.[follower] ?? ''),
    ),
  );
  return { ...draft, aircraft, separation: { by: 'pair', matrix } };
}

export const withoutAircraft = (draft: Draft, ids: Set<string>): Draft =>
  withAircraft(
    draft,
    draft.aircraft.filter(({ id }) => !ids.has(id)),
  );

/** Each copy follows its original, and has no pin. */
export function withCopies(draft: Draft, ids: Set<string>, newId: () => string): Draft {
  const originals = new Map<string, string>();
  const aircraft = draft.aircraft.flatMap((original) => {
    if (!ids.has(original.id)) return original;
    const copy = { ...original, id: newId(), callsign: callsignOf(original), pin: undefined };
    originals.set(copy.id, original.id);
    return [original, copy];
  });
  return withAircraft(draft, aircraft, originals);
}

/** Moves the window and the target. A pin stays where it is. */
export function shifted(aircraft: DraftAircraft, by: number): DraftAircraft {
  const shift = (time: number | string) => (typeof time === 'number' ? time + by : time);
  return {
    ...aircraft,
    earliest: shift(aircraft.earliest),
    target: shift(aircraft.target),
    latest: shift(aircraft.latest),
  };
}
