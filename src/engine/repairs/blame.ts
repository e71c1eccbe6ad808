import { type Cause, type Culprit, periodsMetBy, strandingOf } from '../model/cause.ts';
import { changesOfKind } from '../model/repair.ts';
import { same } from '../model/same.ts';
import type { Scenario } from '../model/scenario.ts';
import { isPinned } from './lifting.ts';
import { fewestThatServe, quickSchedule, type RepairJob, type Witnessed } from './trial.ts';

const ON_ANY_RUNWAY = new Set(['runway']);

/** Blames a rule only if it shuts a flight out, or if the whole scenario is seen to have a schedule without it. */
export function findCause(
  { scenario, seed, lifted }: RepairJob & { lifted: Witnessed[] },
  shouldStop: () => boolean,
): Cause {
  const stranding = strandingOf(scenario);
  if (stranding.stranded.length > 0) return stranding;
  const blamedAmong = (suspects: Culprit[]) =>
    fewestThatServe(suspects, (some) => quickSchedule(without(scenario, some), { seed, shouldStop }))
      ?.needed ?? [];
  const { passing, standing } = suspectsIn(scenario);
  const pins = lifted
    .flatMap(({ repair }) => changesOfKind(repair, 'unpin'))
    .map(({ id }): Culprit => ({ kind: 'pin', id }));
  const eachAlone = [...pins, ...passing.flatMap(blamedAmong)];
  const blamed = eachAlone.length > 0 ? eachAlone : blamedAmong([...standing, ...passing.flat()]);
  // Lifting a closure of both runways from one may be enough, yet both are to blame.
  const twins = passing
    .flat()
    .filter((one) => !blamed.includes(one) && blamed.some((other) => same(one, other, ON_ANY_RUNWAY)));
  const culprits = [...blamed, ...twins];
  return { culprits, stranded: [] };
}

/** `passing` has, by kind, what a planner sets for the day. The rest is blamed only if no one kind is enough. */
function suspectsIn(scenario: Scenario): { passing: Culprit[][]; standing: Culprit[] } {
  const { aircraft, routes = [], maxShift, frozenUntil } = scenario;
  const pins = aircraft.filter(isPinned).map(({ id }): Culprit => ({ kind: 'pin', id }));
  const periods = periodsMetBy(scenario, aircraft);
  return {
    passing: [
      periods.filter(({ kind }) => kind === 'closure'),
      periods.filter(({ kind }) => kind === 'spacing'),
      maxShift === undefined ? [] : [{ kind: 'shift' }],
      frozenUntil === undefined ? [] : [{ kind: 'freeze' }],
    ],
    standing: [...pins, ...routes.map(({ id }) => ({ kind: 'route' as const, route: id }))],
  };
}

function without(scenario: Scenario, lifted: Culprit[]): Scenario {
  const keeps = (rule: Culprit) => !lifted.some((culprit) => same(culprit, rule));
  const unpinned = new Set(lifted.flatMap((culprit) => (culprit.kind === 'pin' ? culprit.id : [])));
  return {
    ...scenario,
    runways: scenario.runways.map(({ closures, spacings, ...runway }) => ({
      ...runway,
      closures: closures?.filter((one) => keeps({ kind: 'closure', runway: runway.id, ...one })),
      spacings: spacings?.filter((one) => keeps({ kind: 'spacing', runway: runway.id, ...one })),
    })),
    routes: scenario.routes?.map((one) =>
      keeps({ kind: 'route', route: one.id }) ? one : { ...one, gap: 0 },
    ),
    maxShift: keeps({ kind: 'shift' }) ? scenario.maxShift : undefined,
    frozenUntil: keeps({ kind: 'freeze' }) ? scenario.frozenUntil : undefined,
    aircraft: scenario.aircraft.map((flight) =>
      unpinned.has(flight.id) ? { ...flight, pin: undefined } : flight,
    ),
  };
}
