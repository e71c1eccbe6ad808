import { RULE_NAMES, periodOf, spacingInWords } from '../../../display/airport-rules.ts';
import { closureInWords, freezeInWords } from '../../../display/reasons.ts';
import type { ExplainedLanding } from '../../../engine/model/explain.ts';
import type { Runway } from '../../../engine/model/scenario.ts';
import type { Report } from '../report.ts';

/** A flight, numbered on its own runway, or a note on what holds from there on. */
export type OrderRow = { landing: ExplainedLanding } | { note: string; isClosure?: boolean };

/** A runway's flights in order, with each period that touches them noted where it begins. */
export function orderRowsOf({ scenario, landings, face }: Report, runway: Runway): OrderRow[] {
  const { id, closures = [], spacings = [] } = runway;
  const own = landings.filter((landing) => landing.runway === id);
  if (own.length === 0) return [{ note: 'No flight uses this runway.' }];
  const { frozenUntil: until } = scenario;
  const notes = [
    ...closures.map((closure) => ({ ...closure, note: closureInWords(id, closure, face), isClosure: true })),
    ...spacings.map((spacing) => ({
      ...spacing,
      note: `${RULE_NAMES.spacing} ${periodOf(spacing, face)}: ${spacingInWords(spacing, face)}.`,
    })),
    ...(until === undefined ? [] : [{ from: until, to: until, note: freezeInWords(until, face) }]),
  ].filter(({ to }) => to >= own[0].time);
  const flights = own.map((landing, nth) => ({
    from: landing.time,
    landing: { ...landing, order: nth + 1 },
  }));
  return [...notes, ...flights].sort((a, b) => a.from - b.from);
}
