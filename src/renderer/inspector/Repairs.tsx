import { useMemo } from 'react';
import { Button } from 'react-aria-components';
import { changedFlightsOf, repairInWords, repairPriceInWords } from '../../display/repairs.ts';
import type { Repair } from '../../engine/model/repair.ts';
import type { Run } from '../../planner/api.ts';
import type { Picture } from '../chart/picture.ts';
import { takeRepair } from '../state/impossible.ts';
import { solve } from '../state/solving.ts';
import { useDesk } from '../state/store.ts';
import { FlightList } from './FlightList.tsx';

export function Repairs({ run, picture }: { run: Run; picture: Picture }) {
  const inHand = useDesk((state) => state.selection[0]);
  const { repairs, repaired } = run.result;
  // The pin of the flight in hand is the likeliest to have just caused this.
  const isOwnPin = ([first]: Repair) => Number(first.kind === 'unpin' && first.id === inHand);
  if (!repairs || !repaired)
    return (
      <ul className="ways-out">
        <li>
          <Button onPress={solve}>Solve again, to find repairs</Button>
        </li>
      </ul>
    );
  return (
    <>
      <h3 className="caption">Any one of these repairs the whole day</h3>
      <ul className="ways-out" aria-label="Repairs">
        {[...repairs.keys()]
          .sort((a, b) => isOwnPin(repairs[b]) - isOwnPin(repairs[a]))
          .map((nth) => (
            <Offer key={nth} repair={repairs[nth]} cost={repaired[nth].cost} {...{ run, nth, picture }} />
          ))}
      </ul>
    </>
  );
}

interface OfferProps {
  run: Run;
  nth: number;
  repair: Repair;
  cost: number;
  picture: Picture;
}

function Offer({ run, nth, repair, cost, picture }: OfferProps) {
  const { scenario } = run;
  const { action, extent } = repairInWords(scenario, repair);
  const changed = useMemo(() => changedFlightsOf(scenario, repair), [scenario, repair]);
  return (
    <li>
      <Button onPress={() => takeRepair(run, nth)}>
        <span>{action}</span>{' '}
        <span className="muted">
          {extent} {repairPriceInWords(scenario, repair, cost)}
        </span>
      </Button>
      {changed.length > 1 && (
        <details>
          <summary>Which flights</summary>
          <FlightList
            label={action}
            flights={changed.map(({ id, what }) => ({
              id,
              callsign: picture.byId.get(id)?.callsign ?? id,
              detail: what,
            }))}
          />
        </details>
      )}
    </li>
  );
}
