import type { ReactNode } from 'react';
import type { ClockFace } from '../../display/clock.ts';
import { showCost } from '../../display/costs.ts';
import { capitalised, wordsFor } from '../../display/operation-words.ts';
import { reasonFor, refusalInWords } from '../../display/reasons.ts';
import { Facts } from '../inspector/Facts.tsx';
import { overtakingFacts } from '../inspector/overtaking-facts.ts';
import type { LandingMove } from '../overrule/useMove.ts';
import type { Layout } from '../../display/chart/layout.ts';
import type { ChartFlight } from '../../display/chart/picture.ts';
import { deviationOf, placeInWords, toLoseOrGain, windowOf } from '../../display/chart/wording.ts';

interface TipProps {
  at: [x: number, y: number];
  layout: Layout;
  face: ClockFace;
}

const TIP_WIDTH = 250;

/** Beside a point of the plot, on whichever side has room. */
function Tip({ at: [x, y], layout: { width }, children }: TipProps & { children: ReactNode }) {
  const before = x + TIP_WIDTH + 24 > width;
  const translate = `calc(${x}px ${before ? '- 100% - 16px' : '+ 16px'}) ${y + 16}px`;
  return (
    <div className="chart-tip" role="tooltip" style={{ translate, maxWidth: TIP_WIDTH }}>
      {children}
    </div>
  );
}

export function FlightTip({
  flight,
  stale,
  costUnit: unit,
  ...tip
}: TipProps & { flight: ChartFlight; stale: boolean; costUnit?: string }) {
  const { face } = tip;
  const { place, landing, fault } = flight;
  const facts = {
    [capitalised(wordsFor(flight.aircraft).goes)]: place && placeInWords(place, face),
    Target: face.time(flight.target),
    Window: windowOf(flight, face),
    Route: flight.aircraft.route,
    ...overtakingFacts(stale ? undefined : landing),
    Cost: !stale && landing && showCost(landing.cost, { unit }),
  };
  const why = stale
    ? place && 'Out of date.'
    : landing && landing.deviation !== 0 && reasonFor(landing, face);
  return (
    <Tip {...tip}>
      <p className="chart-tip-title">
        <strong className="truncate">{flight.callsign}</strong>
        {place && <span>{toLoseOrGain(deviationOf(flight), face)}</span>}
      </p>
      <Facts facts={facts} />
      {fault ? <p className="refusal">No longer safe: {fault}.</p> : why && <p>{why}</p>}
    </Tip>
  );
}

export function MoveTip({ move: { flight, place, refusal }, ...tip }: TipProps & { move: LandingMove }) {
  const { face } = tip;
  return (
    <Tip {...tip}>
      <p className="chart-tip-title">
        <strong>{placeInWords(place, face)}</strong>
        <span>{toLoseOrGain(place.time - flight.target, face)}</span>
      </p>
      {refusal && (
        <p className="refusal">Not here. {refusalInWords(refusal, { ...flight, ...place }, face)}</p>
      )}
    </Tip>
  );
}
