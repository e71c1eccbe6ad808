import { OctagonAlert } from 'lucide-react';
import { Button } from 'react-aria-components';

import type { Remedy } from '../../engine/model/result.ts';
import type { Picture } from '../chart/picture.ts';
import { windowOf } from '../chart/wording.ts';
import { type WayOut, wayOut } from '../overrule/remedies.ts';
import { useDesk } from '../state/store.ts';
import { counted } from '../ui/counts.ts';
import { FlightList } from './FlightList.tsx';

const MOST_LISTED = 30;

export function Conflict({ picture: { flights, byId, face, remedies } }: { picture: Picture }) {
  const inHand = useDesk((state) => state.selection[0]);
  const isOwnPin = ({ kind, id }: Remedy) => kind === 'unpin' && id === inHand;
  const conflicting = flights.filter(({ inConflict }) => inConflict);
  // The pin of the flight in hand is the likeliest to have just caused this.
  const waysOut = remedies
    .toSorted((a, b) => Number(isOwnPin(b)) - Number(isOwnPin(a)))
    .flatMap((remedy) => {
      const flight = byId.get(remedy.id);
      return flight ? [wayOut(remedy, flight, face)] : [];
    });
  // The mildest of each kind come first: a conflict of a few aircraft has many ways out that are much alike.
  const foremost = waysOut.filter((way) => way === waysOut.find(({ kind }) => kind === way.kind));
  const others = waysOut.filter((way) => !foremost.includes(way));
  return (
    <section className="inspector-conflict" aria-label="Conflict">
      <h2>
        <OctagonAlert aria-hidden /> No safe schedule
      </h2>
      <p>
        {conflicting.length === 1
          ? 'This aircraft cannot land within its rules, even with no other traffic.'
          : `These ${conflicting.length} aircraft cannot all land, even with no other traffic.`}
      </p>
      <FlightList
        label="Aircraft in conflict"
        flights={conflicting.slice(0, MOST_LISTED).map((flight) => {
          const pinned = flight.aircraft.pin?.time;
          const detail =
            typeof pinned === 'number' ? `pinned at ${face.time(pinned)}` : windowOf(flight, face);
          return { ...flight, detail };
        })}
      />
      {conflicting.length > MOST_LISTED && (
        <p className="muted">And {conflicting.length - MOST_LISTED} more, marked on the chart.</p>
      )}
      {waysOut.length > 0 && <h3 className="caption">Any one of these resolves it</h3>}
      <WaysOut ways={foremost} />
      {others.length > 0 && (
        <details>
          <summary>{counted(others.length, 'more way')} out</summary>
          <WaysOut ways={others} />
        </details>
      )}
    </section>
  );
}

function WaysOut({ ways }: { ways: WayOut[] }) {
  return (
    <ul className="ways-out">
      {ways.map(({ label, detail, apply }, nth) => (
        <li key={nth}>
          <Button onPress={apply}>
            <span>{label}</span> <span className="muted">{detail}</span>
          </Button>
        </li>
      ))}
    </ul>
  );
}
