import { RULE_NAMES } from '../../display/airport-rules.ts';
import type { Field, ImportOptions } from '../../planner/api.ts';

export const FIELD_LABELS: Record<Field, string> = {
  id: 'Id',
  callsign: 'Callsign',
  airline: 'Airline',
  type: 'Type',
  class: 'Wake class',
  date: 'Date',
  earliest: 'Earliest',
  target: 'Target',
  latest: 'Latest',
  scheduled: 'Scheduled time',
  departure: 'Take-off time',
  zone: 'Time zone',
  earlyPenalty: 'Early penalty',
  latePenalty: 'Late penalty',
  runways: 'Runways',
  'pin.time': 'Pinned time',
  'pin.runway': 'Pinned runway',
  status: 'Status',
  excluded: 'Left out',
  cancelled: 'Cancelled',
  diverted: 'Diverted',
  operation: 'Arrival or departure',
  codeShare: 'Code-share',
  separation: 'Separation list',
  route: 'Route or fix',
  lateSteps: 'Late steps',
  departureEstimate: 'Take-off estimate',
  departureCallsign: 'Take-off callsign',
  departureDate: 'Take-off date',
  departureRunways: 'Take-off runways',
  departureRoute: 'Take-off route (SID)',
};

export type Option = Exclude<keyof ImportOptions, 'map'>;

export const OPTION_LABELS: Record<Option, string> = {
  sheet: 'Sheet',
  separation: 'Separation',
  unknownClass: 'Class if unknown',
  runways: 'Runways',
  early: 'Minutes early',
  late: 'Minutes late',
  penaltyPer: 'Penalties per',
  zone: 'Time zone',
  dateOrder: 'Date order',
  times: 'Bare numbers',
  dayStart: 'Day starts at',
  dateOf: 'Date is that of',
  codeShares: 'Code-shares',
  duplicates: 'Duplicates',
  operation: 'Flights are',
  takeOffs: 'Take-off times are',
  routeGap: 'Seconds apart on a route',
  costs: 'Penalties',
  maxShift: RULE_NAMES.maxShift,
  decimal: 'Decimal mark',
  encoding: 'Encoding',
};

export const inMinutes = (seconds: number): number => Number((seconds / 60).toFixed(2));

const optionOf = (flag: string) => flag.replace(/-(\w)/g, (_, letter: string) => letter.toUpperCase());

/** The readers name a remedy by its flag. Here it goes by the name of its control. */
export function inWindowWords(message: string): string {
  const reworded = message
    .replace('set --costs to steps', 'tick “Rising in steps”')
    .replace(/ To change that, set --[a-z-]+\.$/, '')
    .replace(/--map \S+=\w+/g, 'the menus over the columns')
    .replace(/ to (dmy or mdy|merge or keep|here or origin)/, '')
    .replace(/(?<=up to |served in )\d+ s\b/g, (length) => `${inMinutes(parseInt(length))} min`)
    .replace(' to icao, recat-eu, faa-cwt, textbook or a file', '')
    .replace(/--([a-z]+(?:-[a-z]+)?)/g, (flag, name: string) => {
      const label = OPTION_LABELS[optionOf(name) as Option];
      return label ? `“${label}”` : flag;
    })
    .replace(/\b(early|late)Penalty\b/g, '$1 penalty')
    .replace(
      /\b(departure[A-Z][a-z]+|lateSteps)\b/g,
      (field) => FIELD_LABELS[field as Field]?.toLowerCase() ?? field,
    );
  return reworded.charAt(0).toUpperCase() + reworded.slice(1);
}

/** The options that these messages ask to be set. */
export const optionsAskedFor = (messages: string[]): Set<string> =>
  new Set(
    messages.flatMap((message) => [...message.matchAll(/--([a-z-]+)/g)].map(([, flag]) => optionOf(flag))),
  );
