import type { Operation } from '../../engine/model/scenario.ts';
import {
  ACTUAL,
  COST,
  EARLIER,
  EARLY,
  ESTIMATED,
  ESTIMATED_TAKE_OFF,
  FIRST_NAMES,
  FIT,
  LANDING,
  LATE,
  type Name,
  NAMES,
  NO_MOMENT,
  OF_LANDING,
  PENALTY,
  PER_TIME,
  PINNED,
  PLAIN_COST,
  QUALIFIER,
  RUNWAY,
  SUM,
  TAKE_OFF,
  TIME_NAMES,
} from './header-words.ts';
import { any, wordsOf } from './words.ts';

export interface HeaderName {
  field: Name[0];
  fit: number;
}

const SCHEDULED_TAKE_OFF = any('std|sobt|sched*|crs*|plan*');

/** Every field that a header may name. One in two languages, as "Flug / Flight", names what its parts do. */
export function namesIn(header: string): HeaderName[] {
  const words = wordsOf(header);
  const names = namesInWords(words);
  if (names.some(({ fit }) => fit > FIT.weak) || isElsewhere(header) || NO_MOMENT.test(words)) return names;
  const parts = (/[/|]/.test(header) ? header.split(/[/|]/, 4).map(wordsOf) : words.split(' ', 4))
    .map((part) => namesInWords(part).filter(({ fit }) => fit > FIT.weak))
    .map((own) => own[0]);
  const agree = parts.length > 1 && parts.every((part) => part && part.field === parts[0].field);
  return agree ? [parts[0], ...names] : names;
}

function namesInWords(words: string): HeaderName[] {
  if (words === '' || words.startsWith('separation before ')) return [];
  if (PENALTY.test(words) || COST.test(words)) return penaltyNames(words);
  if (PINNED.test(words)) return [{ field: RUNWAY.test(words) ? 'pin.runway' : 'pin.time', fit: FIT.exact }];
  if (RUNWAY.test(words))
    return isOfTakeOff(words) || EARLIER.test(words) || ACTUAL.test(words)
      ? []
      : [{ field: 'runways', fit: FIT.usual }];

  const bare = words.replace(QUALIFIER, '').trim();
  const matching = (names: Name[]) =>
    names.flatMap(([field, fit, pattern]) =>
      pattern.test(words) || pattern.test(bare) ? [{ field, fit }] : [],
    );
  const first = matching(FIRST_NAMES);
  if (first.length > 0 || EARLIER.test(words)) return first;
  const named = matching(NAMES);
  const holdsMoment = !NO_MOMENT.test(words.replace(/(?:in|on|off) block time/, ''));
  if (
    isOfTakeOff(words) &&
    !named.some(({ field, fit }) => fit > FIT.weak && /callsign|type|excluded/.test(field))
  ) {
    const date = named.some(({ field }) => field === 'date')
      ? [{ field: 'date' as const, fit: FIT.actual }]
      : [];
    const fit = SCHEDULED_TAKE_OFF.test(words) ? FIT.weak : FIT.actual;
    return holdsMoment ? [{ field: 'departure', fit }, ...date] : [];
  }
  if (!holdsMoment) return named;
  if (ACTUAL.test(words)) return [{ field: 'target', fit: FIT.actual }];
  const times = matching(TIME_NAMES);
  // "Earliest ETA" is a window's edge, whatever else it says.
  const edges = times.filter(({ field, fit }) => field !== 'target' && fit > FIT.weak);
  return [...named, ...(edges.length > 0 ? edges : times)];
}

/** "STA/STD" heads the times of both, and the "de" of "hora de llegada" is no take-off. */
const isOfTakeOff = (words: string) =>
  TAKE_OFF.test(words.replace(/(?<=\S) de(?= )/, '')) && !LANDING.test(words);

/** The operation that a header is about, if it is about one alone. */
export function operationNamedIn(header: string): Operation | undefined {
  const words = wordsOf(header);
  const takesOff = TAKE_OFF.test(words.replace(/(?<=\S) de(?= )/, '')) || /(^| )sid( |$)/.test(words);
  return takesOff === OF_LANDING.test(words) ? undefined : takesOff ? 'departure' : 'arrival';
}

/** As `fitAs('target')`, for a column that may hold the time of a take-off. */
export function fitAsTakeOff(header: string): number {
  const words = wordsOf(header);
  if (!isOfTakeOff(words)) return fitAs('target', header);
  if (ACTUAL.test(words) || /(^| )(atd|aobt|atot)( |$)/.test(words)) return FIT.actual;
  if (ESTIMATED.test(words) || ESTIMATED_TAKE_OFF.test(words)) return FIT.estimate;
  return SCHEDULED_TAKE_OFF.test(words) ? FIT.usual : FIT.loose;
}

/** Whether a header is about what happened elsewhere or earlier, and so never about the landing. */
export const isElsewhere = (header: string): boolean =>
  isOfTakeOff(wordsOf(header)) || EARLIER.test(wordsOf(header));

function penaltyNames(words: string): HeaderName[] {
  if (SUM.test(words)) return [];
  const [early, late] = [EARLY, LATE].map((side) => side.test(words.replace(/ per h$/, '')));
  if (early !== late) return [{ field: early ? 'earlyPenalty' : 'latePenalty', fit: FIT.exact }];
  // A fuel bill or a fare is a cost too, but not that of a delay.
  const isOfDelay = early || [PENALTY, PER_TIME, PLAIN_COST].some((sign) => sign.test(words));
  return isOfDelay ? [{ field: 'penalty', fit: FIT.weak }] : [];
}

/** Whether a header says that its figures are penalties. */
export const namesPenalty = (header: string): boolean =>
  [PENALTY, COST].some((sign) => sign.test(wordsOf(header)));

/** How surely a header names this field; 0 if it does not. */
export const fitAs = (field: Name[0], header: string): number =>
  Math.max(0, ...namesIn(header).map((name) => (name.field === field ? name.fit : 0)));

/** How many fields a row names, if it is taken for a header. */
export function headerScore(cells: string[]): number {
  const best = cells
    .slice(0, 100)
    .flatMap((cell) => (/\p{L}|[#№]/u.test(cell) ? namesIn(cell).slice(0, 1) : []));
  return new Set(best.map(({ field }) => field)).size;
}
