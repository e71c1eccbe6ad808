import { type Breach, breachesOf } from './rules.ts';
import { type Aircraft, callsignOf, type Scenario } from './scenario.ts';
import { type Landing, scheduleCost } from './schedule.ts';
import { spacingOf } from './spacing.ts';

// The one judge of safety. It shares no code with any solver, so that one mistake cannot pass both.

export type Rule = 'landing' | 'window' | 'separation' | 'runway-gap' | 'closure' | 'runway' | 'pin';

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
type PlacedLanding = Landing & { at: number };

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
    ...pairFaults(scenario, placed),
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
    return [fault('window', aircraft, `lands at ${landing.time}, which is not a whole time`)];
  return breachesOf(scenario, aircraft, landing).map((breach) => faultOf(breach, aircraft, landing, show));
}

function faultOf(breach: Breach, aircraft: Aircraft, { time, runway }: Landing, show: ShowTime): Fault {
  switch (breach.kind) {
    case 'window': {
      const window = `${show(aircraft.earliest)} to ${show(aircraft.latest)}`;
      return fault('window', aircraft, `lands at ${show(time)}, outside its window of ${window}`);
    }
    case 'unknown-runway':
      return fault('runway', aircraft, `lands on "${runway}", which is not a runway of the scenario`);
    case 'barred-runway':
      return fault('runway', aircraft, `lands on ${runway}, but may use only ${breach.allowed.join(', ')}`);
    case 'closure': {
      const closed = `${runway} is closed (${show(breach.closure.from)} to ${show(breach.closure.to)})`;
      return fault('closure', aircraft, `lands at ${show(time)}, while ${closed}`);
    }
    case 'pinned-time':
      return fault('pin', aircraft, `lands at ${show(time)}, but is pinned at ${show(breach.time)}`);
    case 'pinned-runway':
      return fault('pin', aircraft, `lands on ${runway}, but is pinned to ${breach.runway}`);
  }
}

function pairFaults(scenario: Scenario, placed: PlacedLanding[]): Fault[] {
  const spacing = spacingOf(scenario);
  const unit = scenario.clock ? ' s' : '';
  const inOrder = placed.filter(({ time }) => Number.isFinite(time)).sort((a, b) => a.time - b.time);
  const faults: Fault[] = [];
  for (let first = 0; first < inOrder.length && faults.length < MOST_PAIR_FAULTS; first++) {
    const leader = inOrder[first];
    for (let second = first + 1; second < inOrder.length; second++) {
      const follower = inOrder[second];
      const gap = follower.time - leader.time;
      if (gap >= spacing.longest) break;
      const needed = spacing.between(leader.at, leader.runway, follower.at, follower.runway);
      if (gap >= needed || leader.at === follower.at) continue;
      const [ahead, behind] = [leader, follower].map(
        ({ at, runway }) => `${callsignOf(scenario.aircraft[at])} on ${runway}`,
      );
      faults.push({
        rule: leader.runway === follower.runway ? 'separation' : 'runway-gap',
        ids: [leader.id, follower.id],
        message: `${behind} lands ${gap}${unit} after ${ahead}, and needs ${needed}${unit}`,
      });
    }
  }
  return faults;
}

function fault(rule: Rule, aircraft: Aircraft, what: string): Fault {
  return { rule, ids: [aircraft.id], message: `${callsignOf(aircraft)} ${what}` };
}
