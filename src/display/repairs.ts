import {
  changesOfKind,
  type Repair,
  type RepairChange,
  totalWidening,
  type Widening,
} from '../engine/model/repair.ts';
import type { Scenario } from '../engine/model/scenario.ts';
import { type ClockFace, clockFace } from './clock.ts';
import { showCost } from './costs.ts';
import { type FlightNames, flightCount, flightNamesOf, joined, someOf } from './lists.ts';
import { named } from './names.ts';
import { capitalised, verbFor } from './operation-words.ts';

export interface RepairWords {
  /** As in "Let 12 flights land later". */
  action: string;
  /** How much it gives up, if the action does not say. */
  extent: string;
}

export function repairInWords(scenario: Scenario, repair: Repair): RepairWords {
  const [face, names] = [clockFace(scenario.clock), flightNamesOf(scenario)];
  const [unpinned, leftOut] = (['unpin', 'exclude'] as const).map((kind) =>
    changesOfKind(repair, kind).map(({ id }) => names.of(id)),
  );
  const reopened = changesOfKind(repair, 'reopen').map(
    ({ runway, from, to }) => `${named('runway', runway)} from ${face.short(from)} to ${face.short(to)}`,
  );
  const byName = (all: string[], ofOne: string, ofMany: string): RepairWords[] =>
    all.length === 0
      ? []
      : [all.length === 1 ? { action: ofOne, extent: '' } : { action: ofMany, extent: someOf(all) }];
  const parts = [
    ...byName(reopened, `reopen ${reopened[0]}`, `reopen ${reopened.length} closed periods`),
    ...changesOfKind(repair, 'shift').map(({ to }) => ({
      action: `raise the overtaking limit to ${to}`,
      extent: '',
    })),
    ...byName(unpinned, `drop the pin of ${unpinned[0]}`, `drop ${unpinned.length} pins`),
    ...byName(leftOut, `leave ${leftOut[0]} out`, `leave ${flightCount(leftOut.length)} out`),
    ...wideningInWords(changesOfKind(repair, 'widen'), names, face),
  ];
  return {
    action: capitalised(joined(parts.map(({ action }) => action))),
    extent: parts.flatMap(({ extent }) => (extent ? `${capitalised(extent)}.` : [])).join(' '),
  };
}

function wideningInWords(widenings: Widening[], names: FlightNames, face: ClockFace): RepairWords[] {
  if (widenings.length === 0) return [];
  const [{ id, edge, by }] = widenings;
  const how = `${verbFor(widenings.map((one) => names.flight(one.id)))} ${edge === 'latest' ? 'later' : 'earlier'}`;
  if (widenings.length === 1)
    return [
      {
        action: `let ${names.of(id)} ${how}`,
        extent: `its window ${newEdge(widenings[0], names, face)}, ${face.duration(by)} wider`,
      },
    ];
  const most = widenings.reduce((longest, one) => Math.max(longest, one.by), 0);
  const extent = `windows widen by ${lengthOf(totalWidening(widenings), face)} in all, and ${lengthOf(most, face)} at most`;
  return [{ action: `let ${flightCount(widenings.length)} ${how}`, extent }];
}

/** A sum of hours would read as a time of day. It is rounded up. */
const lengthOf = (length: number, face: ClockFace) =>
  face.zone && length >= 120 ? `${Math.ceil(length / 60)} min` : face.gap(length);

function newEdge({ id, edge, by }: Widening, names: FlightNames, face: ClockFace): string {
  const time = names.flight(id)[edge];
  return edge === 'latest' ? `closes at ${face.time(time + by)}` : `opens at ${face.time(time - by)}`;
}

/** One line for each flight that it changes. */
export function changedFlightsOf(scenario: Scenario, repair: Repair): { id: string; what: string }[] {
  const [face, names] = [clockFace(scenario.clock), flightNamesOf(scenario)];
  const whatOf = (change: RepairChange) =>
    change.kind === 'widen'
      ? `window ${newEdge(change, names, face)}`
      : change.kind === 'unpin'
        ? 'unpinned'
        : 'left out';
  const changed = new Map<string, string[]>();
  for (const change of repair)
    if ('id' in change) changed.set(change.id, [...(changed.get(change.id) ?? []), whatOf(change)]);
  return [...changed].map(([id, all]) => ({ id, what: all.join(', ') }));
}

/** The schedule that proves a repair may not be the cheapest, and a flight that is left out costs nothing in it. */
export function repairPriceInWords(
  { costUnit }: Scenario,
  repair: Repair,
  cost: number,
  plain = false,
): string {
  const who = changesOfKind(repair, 'exclude').length > 0 ? 'The rest then cost' : 'The plan then costs';
  return `${who} ${cost > 0 ? `at most ${showCost(cost, { unit: costUnit, plain })}` : 'nothing'}.`;
}
