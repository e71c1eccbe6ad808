import { clockFace } from '../../display/clock.ts';
import { named } from '../../display/names.ts';
import { nounFor } from '../../display/operation-words.ts';
import { refusalInWords } from '../../display/reasons.ts';
import { dropJudge } from '../../engine/model/drop.ts';
import { callsignOf, type Draft, type Scenario } from '../../engine/model/scenario.ts';
import {
  type ChartFlight,
  isPlaced,
  type Picture,
  type Place,
  type PlacedFlight,
} from '../../display/chart/picture.ts';
import { pictureIn } from '../chart/usePicture.ts';
import { placeInWords } from '../../display/chart/wording.ts';
import { type DraftAircraft, edit, editAircraft } from '../state/editing.ts';
import { dismiss, notify } from '../state/notices.ts';
import { desk } from '../state/store.ts';
import { counted } from '../ui/counts.ts';
import { overrule } from './overrule.ts';

const REFUSED = 'Cannot pin';

/** Pins a flight and solves around it; or says why not, and changes nothing. */
export function pinAt({ id, callsign, aircraft: own }: ChartFlight, place: Place): void {
  const draft = draftToPin();
  if (!draft?.aircraft.some((aircraft) => aircraft.id === id)) return;
  const name = named('aircraft', callsign);
  const refusal = dropJudge(draft)({ id, ...place });
  if (refusal) {
    const face = clockFace(draft.clock);
    const why = refusalInWords(refusal, { aircraft: own, runway: place.runway }, face);
    return notify(`${REFUSED} ${name} at ${placeInWords(place, face)}. ${why}`);
  }
  for (const notice of desk().notices) if (notice.text.startsWith(REFUSED)) dismiss(notice.id);
  const pin = () => editAircraft(`Pin ${name}`, [id], (aircraft) => ({ ...aircraft, pin: place }));
  const moving = pictureIn(desk()).byId.get(id)?.pinned;
  overrule(moving ? `Moving the pin of ${name}` : `Pinning ${name}`, pin, id);
}

export function pinInPlace(ids: string[]): void {
  const { byId } = pictureIn(desk());
  const flights = ids.flatMap((id) => byId.get(id) ?? []).filter(isPlaced);
  if (flights.length === 1) pinAt(flights[0], flights[0].place);
  else if (flights.length > 1)
    pinAll(flights, `Pin ${countMovements(flights)}`, `Pinning ${countMovements(flights)}`);
}

/** The landings before a time that are not yet pinned in both time and runway. */
export const toFreeze = ({ flights }: Picture, until: number): PlacedFlight[] =>
  flights
    .filter(isPlaced)
    .filter(({ place, pinned, aircraft }) => place.time < until && !(pinned && aircraft.pin?.runway));

/** Pins all before a time. With `closesPast`, no other flight may be planned before it either. */
export function freezeUntil(until: number, closesPast: boolean): void {
  const picture = pictureIn(desk());
  const flights = toFreeze(picture, until);
  const time = picture.face.time(until);
  const what = flights.length > 0 ? `Freezing ${countMovements(flights)}` : `Freezing until ${time}`;
  pinAll(flights, `Freeze until ${time}`, what, closesPast ? { frozenUntil: until } : {});
}

/** The flights whose time is pinned in the frozen past. */
export const frozenFlights = ({ flights, frozenUntil = -Infinity }: Picture): ChartFlight[] =>
  flights.filter(({ pinned, aircraft }) => pinned && Number(aircraft.pin?.time) < frozenUntil);

export const liftFreeze = (unpinned: ChartFlight[]): void =>
  thaw(unpinned, 'Lift the freeze', 'Lifting the freeze');

/** It lifts the freeze too, which would otherwise push every flight of the past behind it. */
export function unpinAll(): void {
  const { flights, frozenUntil } = pictureIn(desk());
  const pinned = flights.filter(({ aircraft }) => aircraft.pin);
  if (frozenUntil === undefined) unpin(pinned.map(({ id }) => id));
  else thaw(pinned, 'Unpin all and lift the freeze', 'Unpinning all and lifting the freeze');
}

function thaw(unpinned: ChartFlight[], label: string, what: string): void {
  const ids = new Set(unpinned.map(({ id }) => id));
  overrule(what, () =>
    edit(label, (draft) => ({
      ...draft,
      frozenUntil: undefined,
      aircraft: draft.aircraft.map((aircraft) => (ids.has(aircraft.id) ? withoutPin(aircraft) : aircraft)),
    })),
  );
}

export function unpin(ids: string[]): void {
  const chosen = new Set(ids);
  const pinned = desk().draft?.aircraft.filter(({ id, pin }) => pin && chosen.has(id)) ?? [];
  if (pinned.length === 0) return;
  const whom =
    pinned.length === 1
      ? named('aircraft', callsignOf(pinned[0]))
      : countMovements(pinned.map((aircraft) => ({ aircraft })));
  overrule(`Unpinning ${whom}`, () => editAircraft(`Unpin ${whom}`, ids, withoutPin));
}

export function withoutPin(aircraft: DraftAircraft): DraftAircraft {
  const freed = { ...aircraft };
  delete freed.pin;
  return freed;
}

export const countMovements = (flights: Pick<ChartFlight, 'aircraft'>[]): string =>
  counted(flights.length, nounFor(flights.map(({ aircraft }) => aircraft)));

function pinAll(
  flights: PlacedFlight[],
  label: string,
  what: string,
  rules: Pick<Draft, 'frozenUntil'> = {},
): void {
  if (!draftToPin()) return;
  const fault = flights.find((flight) => flight.fault)?.fault;
  if (fault) return notify(`Nothing was pinned: since the last edit, ${fault}. Solve first.`);
  const places = new Map(flights.map(({ id, place }) => [id, place]));
  overrule(what, () =>
    edit(label, (draft) => ({
      ...draft,
      ...rules,
      aircraft: draft.aircraft.map((aircraft) =>
        places.has(aircraft.id) ? { ...aircraft, pin: places.get(aircraft.id) } : aircraft,
      ),
    })),
  );
}

function draftToPin(): Scenario | undefined {
  const { draft, flaws } = desk();
  if (flaws.length === 0) return draft as Scenario | undefined;
  notify('Nothing was pinned. Correct the marked cells first, so that the rest can be solved around it.');
  return undefined;
}
