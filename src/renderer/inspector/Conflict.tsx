import { OctagonAlert } from 'lucide-react';
import { Button } from 'react-aria-components';

import { causeInWords } from '../../display/cause.ts';
import type { Picture } from '../chart/picture.ts';
import { windowOf } from '../chart/wording.ts';
import { impossibleRunIn } from '../state/impossible.ts';
import { seek } from '../state/seeking.ts';
import { useDesk } from '../state/store.ts';
import { rulesBearingOn } from './bearing-rules.ts';
import { FlightList } from './FlightList.tsx';
import { Repairs } from './Repairs.tsx';

const MOST_LISTED = 30;

export function Conflict({ picture }: { picture: Picture }) {
  const { flights, face } = picture;
  const run = useDesk(impossibleRunIn);
  if (!run) return null;
  const conflicting = flights.filter(({ inConflict }) => inConflict);
  const rules = rulesBearingOn(run.scenario, picture.conflict ?? []);
  return (
    <section className="inspector-conflict" aria-label="Conflict">
      <h2>
        <OctagonAlert aria-hidden /> No safe schedule
      </h2>
      <p>{causeInWords(run.scenario, run.result)}</p>
      <Repairs {...{ run, picture }} />
      <h3 className="caption">
        {run.result.cause?.stranded.length ? 'Stranded' : 'These cannot all be served'}
      </h3>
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
    </section>
  );
}
