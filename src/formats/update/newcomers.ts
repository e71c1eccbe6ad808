import { clockFace } from '../../display/clock.ts';
import { defaultWindowOf } from '../../engine/model/filled-window.ts';
import { type Aircraft, operationOf, type Scenario } from '../../engine/model/scenario.ts';
import type { ListedFlight } from '../../engine/model/update/newer-list.ts';
import type { Findings } from '../findings.ts';
import type { List } from '../import/list.ts';
import { DEFAULT_PENALTY, withCostsAskedFor } from '../import/penalties.ts';
import { defaultLateFor } from '../import/windows.ts';

/** The flight that each row would add, with an import's defaults for what it does not give. */
export function newcomersOf(
  rows: Omit<ListedFlight, 'asNew'>[],
  classes: (string | undefined)[],
  list: List,
  scenario: Scenario,
  defaults: Findings,
): Aircraft[] {
  const { options, found } = list;
  const late = options.late ?? defaultLateFor(scenario);
  const earlyOf = (flight: Partial<Aircraft>) =>
    options.early ?? Math.abs(defaultWindowOf(flight.operation).earliest);
  const { gap } = clockFace(scenario.clock);
  if (rows.some(({ given }) => given.earliest === undefined)) found.facts.early = earlyOf({});
  if (rows.some(({ given }) => given.latest === undefined)) {
    found.facts.late = late;
    defaults.note(
      `A flight with no latest time may go up to ${gap(late)} after its target. To change that, set --late.`,
    );
  }
  const allLeave =
    scenario.aircraft.length > 0 && scenario.aircraft.every((one) => operationOf(one) === 'departure');
  const heaviest = scenario.separation.by === 'class' ? scenario.separation.classes[0] : undefined;
  // For a cancelled row that has no time.
  const standIn = scenario.aircraft[0]?.target ?? 0;

  const aircraft = rows.map(({ given, soughtAs }, at): Aircraft => {
    const { target = standIn, id, callsign, type, operation: _said, ...rest } = given;
    const operation = soughtAs ?? (allLeave ? 'departure' : 'arrival');
    const wakeClass = given.class ?? classes[at] ?? (given.excluded ? heaviest : undefined);
    const known = [target, given.earliest ?? target, given.latest ?? target, given.pin?.time ?? target];
    return {
      id: id ?? callsign ?? '1',
      ...(callsign && { callsign }),
      ...(type && { type }),
      ...(wakeClass && { class: wakeClass }),
      ...(operation === 'departure' && { operation }),
      earliest: Math.min(target - earlyOf({ operation }), ...known),
      target,
      latest: Math.max(Math.max(target, given.earliest ?? target) + late, ...known),
      earlyPenalty: given.latePenalty ?? DEFAULT_PENALTY,
      latePenalty: given.earlyPenalty ?? DEFAULT_PENALTY,
      ...rest,
    };
  });
  defaults.facts.unpriced = found.facts.unpriced;
  return withCostsAskedFor({ ...list, found: defaults }, { ...scenario, aircraft }).aircraft as Aircraft[];
}
