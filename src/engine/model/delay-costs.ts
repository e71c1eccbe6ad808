import { type Aircraft, type Draft, type Operation, operationOf, type WakeScheme } from './scenario.ts';
import { WAKE_TABLES } from './wake-tables.ts';
import { categoriesOf, designatorsIn } from './wake-types.ts';
import { schemeOf } from './wake.ts';

/** Wherever these costs are offered, the source, the year and the caveat go with them. */
export const EUROCONTROL_COSTS = {
  unit: 'EUR',
  year: 2022,
  source: "EUROCONTROL's Standard Inputs for Economic Analyses, edition 10",
  credit: 'CC BY 4.0, after the University of Westminster',
  caveat: 'The source means them as indicators, not for operational planning.',
  assumptions:
    'A type that it does not list takes one of like size, and a second early costs half of the first second late.',
} as const;

/** The source, the year and the caveat, in two sentences. */
export const EUROCONTROL_NOTICE = `Delay costs are in ${EUROCONTROL_COSTS.year} euros, from ${EUROCONTROL_COSTS.source} (${EUROCONTROL_COSTS.credit}). ${EUROCONTROL_COSTS.caveat}`;

const DELAYS = [300, 900, 1800];

/** The total cost of each of those delays: in "arrival management" for an arrival, and "taxi" for a departure. */
const TOTALS = {
  A319: { arrival: [262, 1057, 2982], departure: [154, 724, 2305] },
  A320: { arrival: [297, 1187, 3350], departure: [178, 844, 2672] },
  A321: { arrival: [333, 1343, 3873], departure: [201, 927, 3041] },
  A332: { arrival: [558, 2185, 6237], departure: [404, 1722, 5310] },
  AT43: { arrival: [83, 345, 986], departure: [71, 309, 915] },
  AT72: { arrival: [107, 440, 1295], departure: [83, 392, 1199] },
  B733: { arrival: [250, 1010, 2851], departure: [166, 749, 2317] },
  B734: { arrival: [297, 1164, 3243], departure: [178, 820, 2577] },
  B735: { arrival: [213, 879, 2483], departure: [166, 712, 2150] },
  B738: { arrival: [297, 1211, 3457], departure: [178, 856, 2745] },
  B744: { arrival: [844, 3279, 9242], departure: [546, 2400, 7484] },
  B752: { arrival: [345, 1402, 4062], departure: [237, 1093, 3445] },
  B763: { arrival: [570, 2173, 6022], departure: [345, 1497, 4656] },
  DH8D: { arrival: [130, 534, 1520], departure: [83, 404, 1272] },
  E190: { arrival: [213, 820, 2234], departure: [130, 558, 1722] },
} satisfies Record<string, Record<Operation, number[]>>;

export type PricedType = keyof typeof TOTALS;

const isPriced = (type: string): type is PricedType => Object.hasOwn(TOTALS, type);

/** A listed type of like size, by wake category. RECAT-EU tells sizes apart best, so it is asked first. */
const LIKE_SIZE: Record<'recat-eu' | 'icao', Record<string, PricedType>> = {
  'recat-eu': { A: 'B744', B: 'A332', C: 'B763', D: 'A320', E: 'E190', F: 'AT43' },
  icao: { J: 'B744', H: 'A332', M: 'A320', L: 'AT43' },
};
const COMMONEST: PricedType = 'A320';

/** The listed type whose costs a flight takes: its own, or one like its type or else its class. */
export function pricedTypeOf(flight: Aircraft<unknown>, scheme: WakeScheme | undefined): PricedType {
  const { type = '', class: letter = '' } = flight;
  const byType = (of: keyof typeof LIKE_SIZE) => LIKE_SIZE[of][categoriesOf(type, of).find(Boolean) ?? ''];
  const known = WAKE_TABLES[scheme ?? 'icao'].classes.find((one) => one.letter === letter);
  const byClass = known && (scheme === 'recat-eu' ? LIKE_SIZE[scheme][letter] : LIKE_SIZE.icao[known.icao]);
  return designatorsIn(type).find(isPriced) ?? byType('recat-eu') ?? byType('icao') ?? byClass ?? COMMONEST;
}

/** Euros for each second: the slopes between the totals. */
function penaltiesOf(type: PricedType, operation: Operation) {
  const totals = TOTALS[type][operation];
  const slopeTo = (at: number) => (totals[at] - (totals[at - 1] ?? 0)) / (DELAYS[at] - (DELAYS[at - 1] ?? 0));
  return {
    earlyPenalty: slopeTo(0) / 2,
    latePenalty: slopeTo(0),
    lateSteps: DELAYS.slice(0, -1).map((after, at) => ({ after, penalty: slopeTo(at + 1) })),
  };
}

/** Prices the chosen flights, or all, by type and operation. It needs a clock: the costs are for seconds. */
export function withEurocontrolCosts(
  draft: Draft,
  whichFlights: (flight: Draft['aircraft'][number], at: number) => boolean = () => true,
): Draft {
  const scheme = schemeOf(draft.separation);
  const aircraft = draft.aircraft.map((flight, at) =>
    whichFlights(flight, at)
      ? { ...flight, ...penaltiesOf(pricedTypeOf(flight, scheme), operationOf(flight)) }
      : flight,
  );
  const isChanged = aircraft.some((flight, at) => flight !== draft.aircraft[at]);
  return isChanged ? { ...draft, costUnit: EUROCONTROL_COSTS.unit, aircraft } : draft;
}
