import type { Draft, Runway, RunwayUse } from '../../engine/model/scenario.ts';

export type DraftRunway = Runway<number | string>;

export const withRunway = (
  draft: Draft,
  at: number,
  change: (runway: DraftRunway) => DraftRunway,
): Draft => ({
  ...draft,
  runways: draft.runways.with(at, change(draft.runways[at])),
});

export function withNewRunway(draft: Draft): Draft {
  // A name that an aircraft still asks for belongs to a runway that was removed.
  const taken = new Set([
    ...draft.runways.map(({ id }) => id),
    ...draft.aircraft.flatMap(({ runways = [], pin }) => [...runways, pin?.runway]),
  ]);
  let nth = draft.runways.length + 1;
  while (taken.has(String(nth))) nth++;
  return { ...draft, runways: [...draft.runways, { id: String(nth) }] };
}

/** Gaps, restrictions and pins follow the name. */
export function withRunwayRenamed(draft: Draft, before: string, after: string): Draft {
  const rename = (id: string) => (id === before ? after : id);
  const renameIn = (use: RunwayUse) => ({ ...use, runway: rename(use.runway) });
  return {
    ...draft,
    runways: draft.runways.map((runway) => ({ ...runway, id: rename(runway.id) })),
    runwayGaps: draft.runwayGaps?.map(({ between: [a, b], gap }) => ({
      between: [rename(a), rename(b)],
      gap,
    })),
    operationGaps: draft.operationGaps?.map(({ leader, follower, gap }) => ({
      leader: renameIn(leader),
      follower: renameIn(follower),
      gap,
    })),
    aircraft: draft.aircraft.map((aircraft) => ({
      ...aircraft,
      runways: aircraft.runways?.map(rename),
      pin: aircraft.pin?.runway === before ? { ...aircraft.pin, runway: after } : aircraft.pin,
    })),
  };
}

/** An aircraft pinned or restricted to it keeps that, and is marked: it is never quietly set free. */
export const withoutRunway = (draft: Draft, id: string): Draft => ({
  ...draft,
  runways: draft.runways.filter((runway) => runway.id !== id),
  runwayGaps: draft.runwayGaps?.filter(({ between }) => !between.includes(id)),
  operationGaps: draft.operationGaps?.filter(
    ({ leader, follower }) => leader.runway !== id && follower.runway !== id,
  ),
});

/** Two runways that have no gap yet. */
export function unpairedRunways({ runways, runwayGaps = [] }: Draft): [string, string] | undefined {
  const pairs = runways.flatMap((a, at) => runways.slice(at + 1).map((b): [string, string] => [a.id, b.id]));
  return pairs.find((pair) => !runwayGaps.some(({ between }) => pair.every((id) => between.includes(id))));
}
