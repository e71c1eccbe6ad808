import { type Cause, type Culprit, strandingOf } from '../model/cause.ts';
import { same } from '../model/same.ts';
import type { Scenario } from '../model/scenario.ts';
import { closuresMet, hasGone, isPinned } from './lifting.ts';
import { fewestThatServe, quickSchedule, type RepairJob } from './trial.ts';

/** Blames a rule only if it shuts a flight out, or if the whole scenario is seen to have a schedule without it. */
export function findCause({ scenario, seed }: RepairJob, shouldStop: () => boolean): Cause {
  const stranding = strandingOf(scenario);
  if (stranding.stranded.length > 0) return stranding;
  const blamedAmong = (suspects: Culprit[]) =>
    fewestThatServe(suspects, (lifted) => quickSchedule(without(scenario, lifted), { seed, shouldStop }))?.needed ?? [];
  const { passing, standing } = suspectsIn(scenario);
  const eachAlone = passing.flatMap(blamedAmong);
  const culprits = eachAlone.length > 0 ? eachAlone : blamedAmong([...standing, ...passing.flat()]);
  return { culprits, stranded: [] };
}

/** What a planner sets for the day, by kind, is likelier to be news than what always holds. */
function suspectsIn(scenario: Scenario): { passing: Culprit[][]; standing: Culprit[] } {
  const { aircraft, runways, routes = [], maxShift, frozenUntil } = scenario;
  const pins = (gone: boolean): Culprit[] =>
    aircraft.filter((one) => isPinned(one) && hasGone(one, scenario) === gone).map(({ id }) => ({ kind: 'pin', id }));
  return {
    passing: [
      closuresMet(scenario),
      runways.flatMap(({ id, spacings = [] }) => spacings.map((one) => ({ kind: 'spacing' as const, runway: id, ...one }))),
      pins(false),
      maxShift === undefined ? [] : [{ kind: 'shift' }],
      frozenUntil === undefined ? [] : [{ kind: 'freeze' }],
    ],
    standing: [...pins(true), ...routes.map(({ id }) => ({ kind: 'route' as const, route: id }))],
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
    routes: scenario.routes?.map((one) => (keeps({ kind: 'route', route: one.id }) ? one : { ...one, gap: 0 })),
    maxShift: keeps({ kind: 'shift' }) ? scenario.maxShift : undefined,
    frozenUntil: keeps({ kind: 'freeze' }) ? scenario.frozenUntil : undefined,
    aircraft: scenario.aircraft.map((flight) => (unpinned.has(flight.id) ? { ...flight, pin: undefined } : flight)),
  };
}
