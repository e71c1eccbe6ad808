import { RULE_NAMES } from '../../display/airport-rules.ts';
import { sum } from 'd3';
import { MousePointerClick, Pin, PinOff } from 'lucide-react';
import { nounFor } from '../../display/operation-words.ts';
import type { ChartFlight, Picture } from '../../display/chart/picture.ts';
import { toLoseOrGain } from '../../display/chart/wording.ts';
import { FairnessPrice } from '../fairness/FairnessPrice.tsx';
import { pinInPlace, unpin, unpinAll } from '../overrule/pins.ts';

import { showCost, withCostUnit } from '../../display/costs.ts';
import { useDesk } from '../state/store.ts';
import { Button } from '../ui/Button.tsx';
import { countAircraft, counted } from '../ui/counts.ts';
import { Empty } from '../ui/messages.tsx';
import { Facts } from './Facts.tsx';
import { FlightList } from './FlightList.tsx';

const MOST_LISTED = 6;

const showCount = (count: number) => count.toLocaleString('en-GB');

/** The chosen flights in a few figures; with none chosen, the whole schedule. */
export function Summary({ picture, chosen }: { picture: Picture; chosen: ChartFlight[] }) {
  const { face, stale, costUnit: unit } = picture;
  const maxShift = useDesk(({ draft }) => draft?.maxShift);
  const solving = useDesk((state) => !!state.solving);
  const some = chosen.length > 0;
  const flights = some ? chosen : picture.flights;
  const landings = flights.flatMap(({ landing }) => landing ?? []);
  const pinned = flights.filter(({ aircraft }) => aircraft.pin).map(({ id }) => id);
  if (!some && landings.length === 0) {
    return (
      <Empty icon={MousePointerClick} title={solving ? 'Looking for a safe schedule' : 'No schedule yet'}>
        Once there is one, select a landing to see what holds it there.
      </Empty>
    );
  }

  const count = (sign: number) =>
    showCount(landings.filter(({ deviation }) => Math.sign(deviation) === sign).length);
  const noun = nounFor(landings.map(({ aircraft }) => aircraft));
  const takeOffs = landings.filter(({ aircraft }) => aircraft.operation === 'departure').length;
  const dearest = landings.filter(({ cost }) => cost > 0).sort((a, b) => b.cost - a.cost);
  return (
    <>
      <section>
        <div className="inspector-title">
          <h2>{some ? `${countAircraft(chosen.length)} selected` : counted(landings.length, noun)}</h2>
          {stale && <span className="muted">as last solved</span>}
        </div>
        {landings.length > 0 && (
          <Facts
            facts={{
              Landings: noun === 'movement' && showCount(landings.length - takeOffs),
              'Take-offs': noun === 'movement' && showCount(takeOffs),
              'On target': count(0),
              Early: count(-1),
              Late: count(1),
              Pinned: pinned.length > 0 && showCount(pinned.length),
              Cost:
                some &&
                showCost(
                  sum(landings, ({ cost }) => cost),
                  { unit },
                ),
            }}
          />
        )}
        <div className="inspector-actions">
          {some && landings.length > 0 && (
            <Button icon={Pin} onPress={() => pinInPlace(chosen.map(({ id }) => id))}>
              Pin these
            </Button>
          )}
          {pinned.length > 0 && (
            <Button icon={PinOff} onPress={() => (some ? unpin(pinned) : unpinAll())}>
              {some ? 'Unpin these' : 'Unpin all'}
            </Button>
          )}
        </div>
      </section>
      {!some && typeof maxShift === 'number' && (
        <section aria-label={RULE_NAMES.maxShift}>
          <h3 className="caption">{RULE_NAMES.maxShift}</h3>
          <Facts facts={{ 'Overtaking limit': String(maxShift) }} />
          <FairnessPrice />
        </section>
      )}
      {dearest.length > 0 && (
        <section>
          <h3 className="caption">{withCostUnit('Costliest', unit)}</h3>
          <FlightList
            label="Costliest landings"
            flights={dearest.slice(0, MOST_LISTED).map((landing) => ({
              ...landing,
              detail: toLoseOrGain(landing.deviation, face),
              figure: showCost(landing.cost),
            }))}
          />
        </section>
      )}
      {!some && (
        <section>
          <p className="muted">
            Select a {noun} to see what holds it there. Drag one, or move it with the arrow keys, to pin it.
          </p>
        </section>
      )}
    </>
  );
}
