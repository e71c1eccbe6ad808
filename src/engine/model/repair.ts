import type { Edge } from './filled-window.ts';
import type { Aircraft, Closure, Runway, Scenario } from './scenario.ts';
import type { Landing } from './schedule.ts';

export interface Widening {
  kind: 'widen';
  id: string;
  edge: Edge;
  by: number;
}

/** One change that lets the aircraft of a conflict land. The scenario may hold other conflicts. */
export type Remedy = Widening | { kind: 'unpin'; id: string } | { kind: 'exclude'; id: string };

/** No closure of the runway holds at `from <= time < to`. */
export interface Reopening {
  kind: 'reopen';
  runway: string;
  from: number;
  to: number;
}

export type RepairChange = Remedy | Reopening | { kind: 'shift'; to: number };

/** Applied whole, these changes give the whole scenario a safe schedule. */
export type Repair = RepairChange[];

/** A schedule of a repaired scenario. It has passed the rule checker, and may not be the cheapest. */
export interface RepairedSchedule {
  cost: number;
  landings: Landing[];
}

/** Whatever no change touches is shared with the old scenario. */
export function applyRepair(scenario: Scenario, repair: readonly RepairChange[]): Scenario {
  const repaired = { ...scenario, aircraft: [...scenario.aircraft] };
  const placeOf = new Map(scenario.aircraft.map(({ id }, at) => [id, at]));
  for (const change of repair) {
    if (change.kind === 'shift') repaired.maxShift = change.to;
    else if (change.kind === 'reopen')
      repaired.runways = repaired.runways.map((one) =>
        one.id === change.runway ? reopened(one, change) : one,
      );
    else {
      const at = placeOf.get(change.id);
      if (at !== undefined) repaired.aircraft[at] = remedied(repaired.aircraft[at], change);
    }
  }
  return repaired;
}

function remedied(flight: Aircraft, remedy: Remedy): Aircraft {
  if (remedy.kind === 'exclude') return { ...flight, excluded: true };
  if (remedy.kind === 'widen') {
    const { edge, by } = remedy;
    return { ...flight, [edge]: flight[edge] + (edge === 'latest' ? by : -by) };
  }
  const { pin: _pin, ...unpinned } = flight;
  return unpinned;
}

function reopened(runway: Runway, { from, to }: Reopening): Runway {
  const remainsOf = (closure: Closure) =>
    closure.to <= from || to <= closure.from
      ? [closure]
      : [
          { ...closure, to: from },
          { ...closure, from: to },
        ].filter((part) => part.from < part.to);
  return { ...runway, closures: runway.closures?.flatMap(remainsOf) };
}

export const changesOfKind = <Kind extends RepairChange['kind']>(
  repair: readonly RepairChange[],
  kind: Kind,
) => repair.filter((change): change is RepairChange & { kind: Kind } => change.kind === kind);

export const totalWidening = (repair: readonly RepairChange[]): number =>
  changesOfKind(repair, 'widen').reduce((sum, { by }) => sum + by, 0);

/** How many flights the repair that only leaves some out does leave out. */
export const fewestLeftOutBy = (repairs: readonly Repair[]): number | undefined =>
  repairs.findLast((repair) => repair.every(({ kind }) => kind === 'exclude'))?.length;
