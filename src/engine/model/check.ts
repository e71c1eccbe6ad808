import { overtakingOf } from './overtaking.ts';
import { type Breach, breachesOf } from './rules.ts';
import { type Aircraft, callsignOf, operationOf, type Scenario } from './scenario.ts';
import { type Landing, scheduleCost } from './schedule.ts';
import { type Clash, clashOf, type Placed, type RequiredGap, requiredGapsOf } from './required-gaps.ts';

// The one judge of safety. It shares no code with any solver, so that one mistake cannot pass both.

export type Rule =
  | 'landing'
  | 'window'
  | RequiredGap['rule']
  | 'closure'
  | 'runway'
  | 'pin'
  | 'frozen'
  | 'shift';

export interface Fault {
  rule: Rule;
  /** The aircraft concerned; for a pair, the leader first. */
  ids: string[];
  message: string;
}

export interface Verdict {
  cost: number;
  faults: Fault[];
}

type ShowTime = (time: number) => string;
type PlacedLanding = Landing & Placed;

/** A crowd of thousands at one instant breaks millions of pairs; nobody reads past these. */
const MOST_PAIR_FAULTS = 10_000;

/** The cost of a schedule for a valid scenario, and every rule that it breaks. */
export function checkSchedule(
  scenario: Scenario,
  landings: readonly Landing[],
  show: ShowTime = String,
): Verdict {
  const placeOf = new Map(scenario.aircraft.map(({ id }, at) => [id, at]));
  const placed = landings.flatMap((landing) => {
    const at = placeOf.get(landing.id);
    return at === undefined ? [] : [{ ...landing, at }];
  });
  const faults = [
    ...countFaults(scenario, landings),
    ...placed.flatMap((landing) => ownFaults(scenario, scenario.aircraft[landing.at], landing, show)),
    ...pairFaults(scenario, placed, show),
    ...shiftFaults(scenario, placed),
  ];
  return { cost: scheduleCost(scenario, landings), faults };
}

function* countFaults(scenario: Scenario, landings: readonly Landing[]): Generator<Fault> {
  const counts = new Map<string, number>();
  for (const { id } of landings) counts.set(id, (counts.get(id) ?? 0) + 1);
  for (const aircraft of scenario.aircraft) {
    const count = counts.get(aircraft.id) ?? 0;
    counts.delete(aircraft.id);
    if (aircraft.excluded) {
      if (count > 0) yield fault('landing', aircraft, 'is left out, yet has a landing');
    } else if (count !== 1) {
      yield fault('landing', aircraft, count === 0 ? 'has no landing' : `lands ${count} times`);
    }
  }
  for (const id of counts.keys()) {
    yield { rule: 'landing', ids: [id], message: `"${id}" lands, but is not in the scenario` };
  }
}

function ownFaults(scenario: Scenario, aircraft: Aircraft, landing: Landing, show: ShowTime): Fault[] {
  if (!Number.isInteger(landing.time))
    return [fault('window', aircraft, `${verbOf(aircraft)} at ${landing.time}, which is not a whole time`)];
  return breachesOf(scenario, aircraft, landing).map((breach) => faultOf(breach, aircraft, landing, show));
}

function faultOf(breach: Breach, aircraft: Aircraft, { time, runway }: Landing, show: ShowTime): Fault {
  const goes = verbOf(aircraft);
  switch (breach.kind) {
    case 'window': {
      const window = `${show(aircraft.earliest)} to ${show(aircraft.latest)}`;
      return fault('window', aircraft, `${goes} at ${show(time)}, outside its window of ${window}`);
    }
    case 'unknown-runway':
      return fault('runway', aircraft, `${goes} on "${runway}", which is not a runway of the scenario`);
    case 'barred-runway':
      return fault('runway', aircraft, `${goes} on ${runway}, but may use only ${breach.allowed.join(', ')}`);
    case 'runway-mode':
      return fault('runway', aircraft, `${goes} on ${runway}, which takes no ${operationOf(aircraft)}s`);
    case 'frozen':
      return fault(
        'frozen',
        aircraft,
        `${goes} at ${show(time)}, but the plan is frozen until ${show(breach.until)}`,
      );
    case 'closure': {
      const { from, to, operation } = breach.closure;
      const closed = `${runway} is closed${operation ? ` to ${operation}s` : ''} (${show(from)} to ${show(to)})`;
      return fault('closure', aircraft, `${goes} at ${show(time)}, while ${closed}`);
    }
    case 'pinned-time':
      return fault('pin', aircraft, `${goes} at ${show(time)}, but is pinned at ${show(breach.time)}`);
    case 'pinned-runway':
      return fault('pin', aircraft, `${goes} on ${runway}, but is pinned to ${breach.runway}`);
  }
}

function pairFaults(scenario: Scenario, placed: PlacedLanding[], show: ShowTime): Fault[] {
  const gaps = requiredGapsOf(scenario);
  const unit = scenario.clock ? ' s' : '';
  const inOrder = placed.filter(({ time }) => Number.isFinite(time)).sort((a, b) => a.time - b.time);

  function tooClose({ leader, follower, needed }: Clash<PlacedLanding>): Fault {
    const gap = follower.time - leader.time;
    const [ahead, behind] = [leader, follower].map(
      ({ at, runway }) => `${callsignOf(scenario.aircraft[at])} on ${runway}`,
    );
    const goes = verbOf(scenario.aircraft[follower.at]);
    return {
      rule: needed.rule,
      ids: [leader.id, follower.id],
      message: `${behind} ${goes} ${gap}${unit} after ${ahead}, and needs ${needed.gap}${unit}${groundOf(needed, show)}`,
    };
  }

  const faults: Fault[] = [];
  for (let first = 0; first < inOrder.length && faults.length < MOST_PAIR_FAULTS; first++) {
    const leader = inOrder[first];
    for (let second = first + 1; second < inOrder.length; second++) {
      const follower = inOrder[second];
      if (follower.time - leader.time >= gaps.longest) break;
      const clash = leader.at !== follower.at && clashOf(gaps, leader, follower);
      if (clash) faults.push(tooClose(clash));
    }
  }
  return faults;
}

function groundOf(needed: RequiredGap, show: ShowTime): string {
  if (needed.rule === 'route') return ` on route ${needed.route}`;
  return needed.rule === 'spacing' ? ` from ${show(needed.spacing.from)} to ${show(needed.spacing.to)}` : '';
}

function* shiftFaults(scenario: Scenario, placed: PlacedLanding[]): Generator<Fault> {
  const { maxShift, aircraft } = scenario;
  if (maxShift === undefined) return;
  const limit = `and the limit is ${maxShift}`;
  for (const [at, { overtakes, overtakenBy }] of overtakingOf(scenario, placed)) {
    if (overtakes > maxShift) yield fault('shift', aircraft[at], `overtakes ${overtakes}, ${limit}`);
    if (overtakenBy > maxShift)
      yield fault('shift', aircraft[at], `is overtaken by ${overtakenBy}, ${limit}`);
  }
}

const verbOf = (aircraft: Aircraft) => (operationOf(aircraft) === 'departure' ? 'takes off' : 'lands');

function fault(rule: Rule, aircraft: Aircraft, what: string): Fault {
  return { rule, ids: [aircraft.id], message: `${callsignOf(aircraft)} ${what}` };
}
