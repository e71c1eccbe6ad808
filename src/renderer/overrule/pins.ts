import { clockFace } from '../../display/clock.ts';
import { named } from '../../display/names.ts';
import { refusalInWords } from '../../display/reasons.ts';
import { dropJudge } from '../../engine/model/drop.ts';
import { callsignOf, type Scenario } from '../../engine/model/scenario.ts';
import { type ChartFlight, isPlaced, type Picture, type Place, type PlacedFlight } from '../chart/picture.ts';
import { pictureIn } from '../chart/usePicture.ts';
import { placeInWords } from '../chart/wording.ts';
import { type DraftAircraft, editAircraft } from '../state/editing.ts';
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
  else pinAll(flights, `Pin ${landings(flights)}`, `Pinning ${landings(flights)}`);
}

/** The landings before a time that are not yet pinned in both time and runway. */
export const toFreeze = ({ flights }: Picture, until: number): PlacedFlight[] =>
  flights
    .filter(isPlaced)
    .filter(({ place, pinned, aircraft }) => place.time < until && !(pinned && aircraft.pin?.runway));

export function freezeUntil(until: number): void {
  const picture = pictureIn(desk());
  const flights = toFreeze(picture, until);
  pinAll(flights, `Freeze until ${picture.face.time(until)}`, `Freezing ${landings(flights)}`);
}

export function unpin(ids: string[]): void {
  const chosen = new Set(ids);
  const pinned = desk().draft?.aircraft.filter(({ id, pin }) => pin && chosen.has(id)) ?? [];
  if (pinned.length === 0) return;
  const whom = pinned.length === 1 ? named('aircraft', callsignOf(pinned[0])) : landings(pinned);
  overrule(`Unpinning ${whom}`, () => editAircraft(`Unpin ${whom}`, ids, withoutPin));
}

export function withoutPin(aircraft: DraftAircraft): DraftAircraft {
  const freed = { ...aircraft };
  delete freed.pin;
  return freed;
}

const landings = ({ length }: unknown[]) => counted(length, 'landing');

function pinAll(flights: PlacedFlight[], label: string, what: string): void {
  if (flights.length === 0 || !draftToPin()) return;
  const fault = flights.find((flight) => flight.fault)?.fault;
  if (fault) return notify(`Nothing was pinned: since the last edit, ${fault}. Solve first.`);
  const places = new Map(flights.map(({ id, place }) => [id, place]));
  overrule(what, () =>
    editAircraft(label, places.keys(), (aircraft) => ({ ...aircraft, pin: places.get(aircraft.id) })),
  );
}

function draftToPin(): Scenario | undefined {
  const { draft, flaws } = desk();
  if (flaws.length === 0) return draft as Scenario | undefined;
  notify('Nothing was pinned. Correct the marked cells first, so that the rest can be solved around it.');
  return undefined;
}
