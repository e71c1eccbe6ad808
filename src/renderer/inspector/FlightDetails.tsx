import { Pin, PinOff } from 'lucide-react';
import { useState } from 'react';
import { showCost } from '../../display/costs.ts';
import { named } from '../../display/names.ts';
import { capitalised, wordsFor } from '../../display/operation-words.ts';
import { className, schemeOf } from '../../engine/model/wake.ts';
import { type ChartFlight, isPlaced, type Picture, type PlacedFlight } from '../../display/chart/picture.ts';
import { deviationOf, timingOf, toLoseOrGain, windowOf } from '../../display/chart/wording.ts';
import { pinAt, unpin } from '../overrule/pins.ts';
import { useDesk } from '../state/store.ts';
import { Button } from '../ui/Button.tsx';
import { Select, TextField } from '../ui/fields.tsx';
import { Badge } from '../ui/messages.tsx';
import { Facts } from './Facts.tsx';
import { overtakingFacts } from './overtaking-facts.ts';
import { Why } from './Why.tsx';

export function FlightDetails({ flight, picture }: { flight: ChartFlight; picture: Picture }) {
  const { face, stale, costUnit: unit } = picture;
  const { aircraft, place, landing, fault } = flight;

  const scheme = useDesk(({ draft }) => draft && schemeOf(draft.separation));
  const wake = aircraft.class && (scheme ? className(aircraft.class, scheme) : `Class ${aircraft.class}`);
  const { noun, goes } = wordsFor(aircraft);
  const current = stale ? undefined : landing;
  const deviation = deviationOf(flight);
  return (
    <>
      <section>
        <div className="inspector-title">
          <h2 className="truncate">{flight.callsign}</h2>
          <span className="muted truncate">{[aircraft.type, wake].filter(Boolean).join(' · ')}</span>
          {aircraft.pin && (
            <Badge tone="accent" icon={Pin}>
              Pinned
            </Badge>
          )}
        </div>
        <p className="inspector-figure">
          {place && picture.hasTakeOffs && <span className="muted">{capitalised(goes)} </span>}
          {place ? face.time(place.time) : aircraft.excluded ? 'Left out' : `No ${noun} yet`}
          {place && <span className="muted"> on {named('runway', place.runway)}</span>}
        </p>
        <Facts
          facts={{
            Timing: place && (
              <span className={`timing ${timingOf(deviation)}`}>{toLoseOrGain(deviation, face)}</span>
            ),
            Cost: current && showCost(current.cost, { unit }),
            Target: face.time(flight.target),
            Window: windowOf(flight, face),
            Route: aircraft.route,
            Order: current && `${current.order} of ${picture.schedule.length}`,
            ...overtakingFacts(current),
          }}
        />
      </section>
      {landing && (
        <section aria-label="Why">
          <h3 className="caption">Why</h3>
          {current ? (
            <Why landing={current} picture={picture} />
          ) : (
            <p>
              {fault
                ? `No longer safe: ${fault}.`
                : `The scenario has changed since this ${noun} was planned.`}{' '}
              Solve to bring it up to date.
            </p>
          )}
        </section>
      )}
      {isPlaced(flight) && <PinForm key={flight.id} {...{ flight, picture }} />}
    </>
  );
}

/** Pins to the second, which a drag cannot. */
function PinForm({ flight, picture: { face, lanes } }: { flight: PlacedFlight; picture: Picture }) {
  const { place } = flight;
  // What has not been touched follows the landing, which a solve may be moving.
  const [{ text, runway = place.runway, error }, setEntry] = useState<{
    text?: string;
    runway?: string;
    error?: string;
  }>({});
  return (
    <section>
      <form
        className="pin-form"
        aria-label="Pin"
        onSubmit={(event) => {
          event.preventDefault();
          const time = text === undefined ? place.time : face.read(text, place.time);
          if (time === undefined || !Number.isInteger(time))
            return setEntry({ text, runway, error: `Enter a time such as ${face.time(place.time)}.` });
          setEntry({});
          pinAt(flight, { time, runway });
        }}
      >
        <TextField
          label="Pin at"
          value={text ?? face.time(place.time)}
          error={error}
          onChange={(typed) => setEntry({ text: typed, runway })}
        />
        <Select
          label="On runway"
          value={runway}
          onChange={(chosen) => setEntry({ text, runway: chosen })}
          options={lanes.map((lane) => ({ value: lane.runway, label: lane.runway }))}
        />
        <Button type="submit" icon={Pin}>
          Pin
        </Button>
        <Button icon={PinOff} isDisabled={!flight.aircraft.pin} onPress={() => unpin([flight.id])}>
          Unpin
        </Button>
      </form>
    </section>
  );
}
