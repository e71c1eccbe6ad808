import { firstComeFirstServed } from '../../engine/construct/first-come.ts';
import { DEFAULT_WINDOW, defaultWindowOf } from '../../engine/model/filled-window.ts';
import { flawsOf } from '../../engine/model/flaws.ts';
import type { Draft, Scenario } from '../../engine/model/scenario.ts';
import { compileProblem } from '../../engine/problem/compile.ts';
import { cheapestTime } from '../../engine/problem/costs.ts';
import type { List } from './list.ts';
import type { RowTimes } from './timeline.ts';

const DEFAULT_EARLY = -DEFAULT_WINDOW.earliest;
/** The default grows in steps of this length. */
const DEFAULT_LATE = DEFAULT_WINDOW.latest;
const LONGEST_QUEUE = 7 * 86_400;

/** Gives each aircraft the edges of its window that its row lacks. `settleTraffic` runs before the queue is measured. */
export function fillWindows(
  draft: Draft,
  given: RowTimes[],
  { options, found }: List,
  settleTraffic: () => void,
): void {
  const unit = draft.clock ? ' s' : '';
  // An aircraft in the air can hurry. One at its gate waits for its passengers.
  const earlyOf = ({ operation }: Draft['aircraft'][number]) =>
    options.early ?? Math.abs(defaultWindowOf(operation).earliest);
  const departures = draft.aircraft.filter(({ operation }) => operation === 'departure').length;
  const goes = departures > 0 ? 'go' : 'land';
  const fill = (late: number) =>
    draft.aircraft.forEach((aircraft, at) => {
      const { earliest, target, latest } = given[at];
      const pin = typeof aircraft.pin?.time === 'number' ? [aircraft.pin.time] : [];
      const known = [target, earliest, latest, ...pin].filter((time) => typeof time === 'number');
      // An edge of our own making never shuts out a time that the row gives.
      const anchor = typeof target === 'number' ? target : known[0];
      const opens = typeof earliest === 'number' ? Math.max(earliest, anchor) : anchor;
      aircraft.earliest =
        earliest ?? (anchor === undefined ? '' : Math.min(anchor - earlyOf(aircraft), ...known));
      aircraft.latest = latest ?? (anchor === undefined ? '' : Math.max(opens + late, ...known));
    });

  const early = options.early ?? (departures < draft.aircraft.length ? DEFAULT_EARLY : 0);
  if (given.some(({ earliest }) => earliest === undefined)) {
    found.facts.early = early;
    const but = departures > 0 && options.early === undefined ? ', and a take-off not before it' : '';
    const who = but ? 'A landing' : 'A flight';
    const rule =
      but && early === 0
        ? 'A take-off with no earliest time does not go before its target'
        : `${who} with no earliest time may ${goes} up to ${early}${unit} before its target${but}`;
    found.note(`${rule}.${options.early === undefined ? ' To change that, set --early.' : ''}`);
  }
  fill(options.late ?? LONGEST_QUEUE);
  settleTraffic();
  if (given.every(({ latest }) => latest !== undefined)) return;

  const late = options.late ?? defaultLateFor(draft);
  fill(late);
  found.facts.late = late;
  if (options.late === undefined && late > DEFAULT_LATE) found.facts.stretchedFrom = DEFAULT_LATE;
  const why =
    options.late !== undefined
      ? ''
      : `${late > DEFAULT_LATE ? `, since this traffic does not fit first come, first served in ${DEFAULT_LATE}${unit}` : ''}. To change that, set --late`;
  found.note(`A flight with no latest time may ${goes} up to ${late}${unit} after its target${why}.`);
}

/** A limit that the user never gave should not make the list impossible, so it must outlast the queue. */
export const defaultLateFor = (draft: Draft): number =>
  DEFAULT_LATE * Math.max(1, Math.ceil(longestWait(draft) / DEFAULT_LATE));

function longestWait(draft: Draft): number {
  if (!flawsOf(draft).next().done) return 0;
  const problem = compileProblem(draft as Scenario);
  const times = firstComeFirstServed(problem)?.time ?? [];
  return [...times].reduce(
    (longest, time, at) => Math.max(longest, time - cheapestTime(problem.costs, at)),
    0,
  );
}
