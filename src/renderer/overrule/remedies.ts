import { named } from '../../display/names.ts';
import { wordsFor } from '../../display/operation-words.ts';
import type { Remedy } from '../../engine/model/result.ts';
import type { ChartFlight, Picture } from '../../display/chart/picture.ts';
import { type DraftAircraft, editAircraft } from '../state/editing.ts';
import { overrule } from './overrule.ts';
import { withoutPin } from './pins.ts';

export interface WayOut {
  kind: Remedy['kind'];
  label: string;
  /** Ends the sentence that the label begins. */
  detail: string;
  apply: () => void;
}

export function wayOut(remedy: Remedy, flight: ChartFlight, picture: Picture): WayOut {
  const { label, doing, detail, change } = meaningOf(remedy, flight, picture);
  return {
    kind: remedy.kind,
    label,
    detail,
    apply: () => overrule(doing, () => editAircraft(label, [flight.id], change)),
  };
}

function meaningOf(remedy: Remedy, flight: ChartFlight, { face, frozenUntil = -Infinity }: Picture) {
  const { go, noun } = wordsFor(flight.aircraft);
  const name = named('aircraft', flight.callsign);
  switch (remedy.kind) {
    case 'widen': {
      const { edge, by } = remedy;
      const time = flight[edge] + (edge === 'latest' ? by : -by);
      return {
        label: `Widen the window of ${name}`,
        doing: `Widening the window of ${name}`,
        detail: `by ${face.duration(by)}, to ${edge === 'latest' ? 'close' : 'open'} at ${face.time(time)}`,
        change: (aircraft: DraftAircraft) => ({ ...aircraft, [edge]: time }),
      };
    }
    case 'unpin':
      return {
        label: `Drop the pin of ${name}`,
        doing: `Unpinning ${name}`,
        detail: `to ${go} from ${face.time(Math.max(flight.earliest, frozenUntil))} to ${face.time(flight.latest)}`,
        change: withoutPin,
      };
    case 'exclude':
      return {
        label: `Leave ${name} out`,
        doing: `Leaving ${name} out`,
        detail: `and keep it in the list, with no ${noun}`,
        change: (aircraft: DraftAircraft) => ({ ...aircraft, excluded: true }),
      };
  }
}
