// Repairs that lift a rule: a pin, a closure or the shift limit.
import { periodsMetBy, strandingOf } from '../model/cause.ts';
import { applyRepair, type Reopening, type Repair } from '../model/repair.ts';
import type { Aircraft, Scenario } from '../model/scenario.ts';
import type { Landing } from '../model/schedule.ts';
import { type Effort, fewestThatServe, quickSchedule, type Witnessed } from './trial.ts';
import { TRIAL } from './tuning.ts';
import { laterWindows } from './widening.ts';

const scheduleAfter = (scenario: Scenario, effort: Effort) => (repair: Repair) =>
  quickSchedule(applyRepair(scenario, repair), effort);

export const isPinned = ({ pin, excluded }: Aircraft): boolean =>
  !excluded && (pin?.time !== undefined || pin?.runway !== undefined);

/** A flight that is pinned before the freeze has gone, so its pin is the last to doubt. */
const hasGone = ({ pin }: Aircraft, { frozenUntil = -Infinity }: Scenario): boolean =>
  (pin?.time ?? Infinity) < frozenUntil;

const unpinning = (flights: Aircraft[]): Repair => flights.map(({ id }) => ({ kind: 'unpin', id }));

/** Each of a few pins that is enough to drop, or else few that are together. `suspects` cannot all land. */
export function droppedPins(scenario: Scenario, suspects: readonly string[], effort: Effort): Witnessed[] {
  const scheduleWith = scheduleAfter(scenario, effort);
  const pins = unpinning(
    scenario.aircraft.filter((flight) => isPinned(flight) && !hasGone(flight, scenario)),
  );
  const fewest = fewestThatServe(pins, scheduleWith);
  if (!fewest) return [];
  const alone = pins
    .filter((pin) => pin.kind === 'unpin' && suspects.includes(pin.id))
    .filter((pin) => fewest.needed.length > 1 || pin !== fewest.needed[0])
    .slice(0, TRIAL.pinsTriedAlone)
    .flatMap((pin) => {
      const landings = scheduleWith([pin]);
      return landings ? [{ repair: [pin], landings }] : [];
    });
  const isBettered = alone.length > 0 && fewest.needed.length > 1;
  return isBettered ? alone : [{ repair: fewest.needed, landings: fewest.landings }, ...alone];
}

/** Where no later window can help a pin, or a flight without a runway: those are put right, and windows do the rest. */
export function mixture(scenario: Scenario, effort: Effort): Witnessed | undefined {
  const homeless: Repair = strandingOf(scenario).culprits.flatMap((culprit) =>
    culprit.kind === 'runways' ? [{ kind: 'exclude', id: culprit.id }] : [],
  );
  const rest = applyRepair(scenario, homeless);
  // After a stop, only the first pass is made, which is enough to tell whether windows can do it.
  const quickly = (repair: Repair) =>
    laterWindows(applyRepair(rest, repair), { ...effort, shouldStop: () => true })?.landings;
  const pins = rest.aircraft
    .filter(isPinned)
    .sort((a, b) => Number(hasGone(b, rest)) - Number(hasGone(a, rest)));
  const dropped = quickly([]) ? [] : (fewestThatServe(unpinning(pins), quickly)?.needed ?? []);
  const widened = laterWindows(applyRepair(rest, dropped), effort);
  if (!widened || dropped.length + widened.repair.length === 0) return undefined;
  return { ...widened, repair: [...homeless, ...dropped, ...widened.repair] };
}

/** Few closures, each ended as little before its time as was found to serve. */
export function reopenings(scenario: Scenario, effort: Effort): Witnessed | undefined {
  const scheduleWith = scheduleAfter(scenario, effort);
  // The longest are taken back first. A change of runway mode comes before any closure.
  const all = periodsMetBy(scenario, scenario.aircraft)
    .filter(({ kind }) => kind === 'closure')
    .sort((a, b) => Number(!a.operation) - Number(!b.operation) || b.to - b.from - (a.to - a.from))
    .map(({ runway, from, to }): Reopening => ({ kind: 'reopen', runway, from, to }));
  const fewest = fewestThatServe(all, scheduleWith);
  if (!fewest) return undefined;
  let { needed, landings } = fewest;
  const grain = scenario.clock ? 60 : 1;
  for (let at = 0, tries = 0; at < needed.length && tries < TRIAL.mostFailures; at++) {
    for (let fails = needed[at].to, halving = 0; halving < TRIAL.halvings; halving++, tries++) {
      const from = Math.floor((needed[at].from + fails) / 2 / grain) * grain;
      if (from <= needed[at].from) break;
      const shorter = needed.with(at, { ...needed[at], from });
      const found = scheduleWith(shorter);
      if (found) [needed, landings] = [shorter, found];
      else fails = from;
    }
  }
  return { repair: needed.flatMap((reopening) => asUsed(reopening, landings, scenario)), landings };
}

/** A closure that outlasts the traffic is reopened only while there is any. */
function asUsed(reopening: Reopening, landings: Landing[], { aircraft }: Scenario): Reopening[] {
  const { runway, from, to } = reopening;
  const isUsed = landings.some((one) => one.runway === runway && from <= one.time && one.time < to);
  const end = aircraft.reduce((last, { latest }) => Math.max(last, latest + 1), -Infinity);
  return isUsed ? [{ ...reopening, to: Math.min(to, end) }] : [];
}

/** The lowest limit that was found to serve. */
export function higherShiftLimit(scenario: Scenario, effort: Effort): Witnessed | undefined {
  const { maxShift, aircraft } = scenario;
  if (maxShift === undefined) return undefined;
  const raisedTo = (to: number): Witnessed | undefined => {
    const repair: Repair = [{ kind: 'shift', to }];
    const landings = scheduleAfter(scenario, effort)(repair);
    return landings && { repair, landings };
  };
  let [fails, works] = [maxShift, aircraft.length];
  let best = fails < works ? raisedTo(works) : undefined;
  // The answer is seldom far above the limit, so the steps up start small.
  for (let step = 1; best && works - fails > 1; step *= 2) {
    const middle = Math.min(fails + step, Math.floor((fails + works) / 2));
    const found = raisedTo(middle);
    if (found) [best, works] = [found, middle];
    else fails = middle;
  }
  return best;
}
