import { OPERATIONS, type WakeScheme } from '../engine/model/scenario.ts';
import type { NamedBytes } from './file.ts';

/** What a list may say of a take-off from here, beside the same of a landing. */
export const TAKE_OFF_FIELDS = [
  'departureEstimate',
  'departureCallsign',
  'departureDate',
  'departureRunways',
  'departureRoute',
] as const;

/** What a column of a list may hold. `separation` is a matrix row as a list in one cell. */
export const FIELDS = [
  'id',
  'callsign',
  'type',
  'class',
  'date',
  'earliest',
  'target',
  'latest',
  'earlyPenalty',
  'latePenalty',
  'runways',
  'pin.time',
  'pin.runway',
  'excluded',
  'separation',
  'airline',
  'scheduled',
  'departure',
  'zone',
  'status',
  'cancelled',
  'diverted',
  'operation',
  'codeShare',
  'route',
  'lateSteps',
  ...TAKE_OFF_FIELDS,
] as const;
export type Field = (typeof FIELDS)[number];

export const CHOICES = {
  penaltyPer: ['second', 'minute'],
  dateOrder: ['dmy', 'mdy'],
  decimal: ['point', 'comma'],
  times: ['clock', 'ddhhmm', 'minutes', 'hours', 'plain'],
  dateOf: ['arrival', 'departure', 'duty'],
  codeShares: ['merge', 'keep'],
  duplicates: ['keep', 'drop'],
  operation: OPERATIONS,
  takeOffs: ['here', 'origin'],
  costs: ['eurocontrol', 'steps'],
} as const;

/** Two minutes, as between take-offs on one track. A starting point. */
export const DEFAULT_ROUTE_GAP = 120;

type ImportChoices = { -readonly [Name in keyof typeof CHOICES]?: (typeof CHOICES)[Name][number] };

/** Each settles one guess or default. Messages name them by their flags, such as `--date-order`. */
export interface ImportOptions extends ImportChoices {
  runways?: number;
  /** A column by its header or its number from 1, or `none`. */
  map?: Partial<Record<Field, string | number>>;
  separation?: WakeScheme | NamedBytes;
  /** The window before and after the target, where a list has none. */
  early?: number;
  late?: number;
  unknownClass?: string;
  /** Between two flights on one of the routes that a list names. */
  routeGap?: number;
  maxShift?: number;
  zone?: string;
  /** In a list without dates, earlier times of day fall on the next day. Seconds after midnight. */
  dayStart?: number;
  encoding?: string;
  /** By name, or by number from 1. */
  sheet?: string;
}
