import { clockFace } from '../../display/clock.ts';
import {
  defaultWindowOf,
  EDGES,
  filledEdgesOf,
  windowOf,
  withFilledEdges,
} from '../../engine/model/filled-window.ts';
import type { Draft } from '../../engine/model/scenario.ts';
import { withTypedRoutes } from '../runways/routes.ts';
import type { DraftAircraft } from '../state/editing.ts';
import { firstTime } from '../state/times.ts';
import { nearTraffic, roughTimes } from './days.ts';
import type { AircraftField } from './field.ts';
import { fieldsOf } from './fields.ts';
import { blankAircraft, withAircraft } from './rows.ts';

/** Texts for one aircraft, by field. Without an id it is a new one. */
export interface RowTexts {
  id: string | undefined;
  texts: Map<string, string>;
}

const TIMES = ['target', 'earliest', 'latest'] as const;

/** The draft with these texts typed in. */
export function withTexts(draft: Draft, rows: RowTexts[], newId: () => string): Draft {
  // The target goes in first, since the other times take their day from it.
  const fields = fieldsOf(draft).toSorted((a, b) => Number(b.key === 'target') - Number(a.key === 'target'));
  const byId = new Map(draft.aircraft.map((aircraft) => [aircraft.id, aircraft]));
  const filled = rows.filter(({ id, texts }) => id !== undefined || [...texts.values()].some(Boolean));
  const near = neighbours(draft, filled);
  for (const [nth, row] of filled.entries()) {
    const aircraft = row.id === undefined ? blankAircraft(draft, newId()) : byId.get(row.id);
    if (!aircraft) continue;
    const written = writeRow(aircraft, row.texts, fields, near[nth]);
    byId.set(aircraft.id, withWindow(aircraft, written, row.texts, !!draft.clock));
  }
  const typed = withAircraft(draft, [...byId.values()]);
  return rows.some(({ texts }) => texts.has('route')) ? withTypedRoutes(typed, draft) : typed;
}

function writeRow(
  before: DraftAircraft,
  texts: RowTexts['texts'],
  fields: AircraftField[],
  neighbour: number | undefined,
): DraftAircraft {
  let aircraft = before;
  let settled: number | undefined;
  for (const { key, write } of fields) {
    const text = texts.get(key);
    // A blank class beside a type leaves the class to the type.
    if (text === undefined || (key === 'class' && text === '' && texts.get('type'))) continue;
    const untouched = TIMES.filter((time) => !texts.has(time)).map((time) => aircraft[time]);
    aircraft = write(aircraft, text, settled ?? firstTime(...untouched, neighbour));
    settled ??= firstTime(...TIMES.map((time) => (time === key ? aircraft[time] : undefined)));
  }
  return aircraft;
}

/** Fills in the window of a bare target, and keeps the edges that were filled in with their target. */
function withWindow(
  before: DraftAircraft,
  written: DraftAircraft,
  texts: RowTexts['texts'],
  hasClock: boolean,
): DraftAircraft {
  const [wasUsual, usual] = [before, written].map(({ operation }) => defaultWindowOf(operation));
  const kept = filledEdgesOf(before);
  // The usual earliest time of a landing is not that of a take-off.
  const changesEdge = hasClock && kept.earliest === wasUsual.earliest && usual.earliest !== wasUsual.earliest;
  if (!changesEdge && !TIMES.some((time) => texts.has(time))) return written;
  const isBare = EDGES.every((edge) => written[edge] === '' && !texts.has(edge));
  const wasFilled = {
    ...(isBare && hasClock && usual),
    ...kept,
    ...(changesEdge && { earliest: usual.earliest }),
  };
  const filled = windowOf((edge) => (texts.has(edge) ? undefined : wasFilled[edge]));
  const { target } = written;
  const moved = windowOf((edge) =>
    typeof target === 'number' && filled[edge] !== undefined ? target + filled[edge] : undefined,
  );
  return withFilledEdges({ ...written, ...moved }, filled);
}

/** For each row, should it have no other time of its own: a time close by, from which those typed take their day. */
function neighbours(draft: Draft, rows: RowTexts[]): (number | undefined)[] {
  const timeOf = (aircraft?: DraftAircraft) => aircraft && firstTime(...TIMES.map((time) => aircraft[time]));
  const face = clockFace(draft.clock);
  const typed = rows.map(({ texts }) => TIMES.map((time) => texts.get(time)).find(Boolean) ?? '');
  const near =
    timeOf(draft.aircraft.find(({ id }) => id === rows[0]?.id)) ??
    nearTraffic(
      typed[0] ?? '',
      face,
      draft.aircraft.flatMap((aircraft) => timeOf(aircraft) ?? []),
    );
  return rows.length === 1 ? [near] : roughTimes(typed, face, near);
}
