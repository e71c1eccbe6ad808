import { OctagonAlert } from 'lucide-react';
import { Button } from 'react-aria-components';

import { verbFor } from '../../display/operation-words.ts';
import type { Remedy } from '../../engine/model/result.ts';
import type { Picture } from '../../display/chart/picture.ts';
import { windowOf } from '../../display/chart/wording.ts';
import { type WayOut, wayOut } from '../overrule/remedies.ts';
import { seek } from '../state/seeking.ts';
import { useDesk } from '../state/store.ts';
import { counted } from '../ui/counts.ts';
import { rulesBearingOn } from './bearing-rules.ts';
import { FlightList } from './FlightList.tsx';

const MOST_LISTED = 30;

export function Conflict({ picture }: { picture: Picture }) {
  const { flights, byId, face, remedies } = picture;
  const scenario = useDesk(({ shown }) => shown?.scenario);
  const inHand = useDesk((state) => state.selection[0]);
  const isOwnPin = ({ kind, id }: Remedy) => kind === 'unpin' && id === inHand;
  const conflicting = flights.filter(({ inConflict }) => inConflict);
  // The pin of the flight in hand is the likeliest to have just caused this.
  const waysOut = remedies
    .toSorted((a, b) => Number(isOwnPin(b)) - Number(isOwnPin(a)))
    .flatMap((remedy) => {
      const flight = byId.get(remedy.id);
      return flight ? [wayOut(remedy, flight, picture)] : [];
    });
  // The mildest of each kind come first: a conflict of a few aircraft has many ways out that are much alike.
  const foremost = waysOut.filter((way) => way === waysOut.find(({ kind }) => kind === way.kind));
  const others = waysOut.filter((way) => !foremost.includes(way));
  const go = verbFor(conflicting.map(({ aircraft }) => aircraft));
  const rules = scenario ? rulesBearingOn(scenario, picture.conflict ?? []) : [];
  return (
    <section className="inspector-conflict" aria-label="Conflict">
      <h2>
        <OctagonAlert aria-hidden /> No safe schedule
      </h2>
      <p>
        {conflicting.length === 1
          ? `This aircraft cannot ${go} within its rules, even with no other traffic.`
          : `These ${conflicting.length} aircraft cannot all ${go}, even with no other traffic.`}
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
      {rules.length > 0 && (
        <>
          <h3 className="caption">Rules to look at</h3>
          <ul className="rule-list" aria-label="Rules to look at">
            {rules.map(({ text, path }) => (
              <li key={path.join()}>
                <Button onPress={() => seek(path)}>{text}</Button>
              </li>
            ))}
          </ul>
        </>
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
