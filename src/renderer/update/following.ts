import { create } from 'zustand';
import { readTimeNow } from '../../display/time-now.ts';
import { InputError } from '../../engine/model/flaws.ts';
import { same } from '../../engine/model/same.ts';
import type { Draft, Scenario } from '../../engine/model/scenario.ts';
import type { Landing } from '../../engine/model/schedule.ts';
import type { NewerList } from '../../engine/model/update/newer-list.ts';
import { type Update, updateScenario } from '../../engine/model/update/update.ts';
import { edit } from '../state/editing.ts';
import { solve } from '../state/solving.ts';
import { desk, type DeskState, select, useDesk } from '../state/store.ts';

/** The last update in this window. */
interface Followed {
  scenarioId: number | undefined;
  /** As the update left it. */
  draft: Draft | undefined;
  /** The plan that it replaced. */
  before: Landing[] | undefined;
  /** The first safe plan after it, which may have needed a repair. */
  runId?: number;
}

export const useFollowed = create<{ last?: Followed }>(() => ({}));

/** The plan that is being flown. One that was solved by another clock says nothing of the draft's times. */
export const flownPlanOf = ({ plan, draft }: DeskState): Landing[] | undefined =>
  same(plan?.scenario.clock, draft?.clock) ? plan?.landings : undefined;

export interface UpdateForm {
  timeNow: string;
  dropMissing: boolean;
}

export interface Prospect {
  update?: Update;
  /** Why the time now cannot be read. The update then freezes nothing, and is only to be looked at. */
  timeFault?: string;
  refusal?: string;
}

/** What the update would do. It changes nothing. */
export function prospectOf(
  scenario: Scenario,
  list: NewerList,
  landings: Landing[] | undefined,
  { timeNow, dropMissing }: UpdateForm,
): Prospect {
  const time = landings && timeNow.trim() ? orRefusal(() => readTimeNow(timeNow, scenario)) : {};
  const past = landings && time.value !== undefined ? { until: time.value, landings } : undefined;
  const { value, refusal } = orRefusal(() => updateScenario(scenario, list, { past, dropMissing }));
  return { update: value, refusal, timeFault: time.refusal };
}

function orRefusal<Value>(make: () => Value): { value?: Value; refusal?: string } {
  try {
    return { value: make() };
  } catch (error) {
    if (error instanceof InputError) return { refusal: error.message };
    throw error;
  }
}

/** One undoable step, and then a solve that keeps the plan where it can. */
export function applyUpdate({ scenario }: Update, fileName: string): void {
  const before = flownPlanOf(desk());
  edit(`Update from ${fileName}`, () => scenario);
  const { scenarioId, draft } = desk();
  useFollowed.setState({ last: { scenarioId, draft, before } });
  select([]);
  solve();
}

useDesk.subscribe(({ shown, stale, draft, past }) => {
  const { last } = useFollowed.getState();
  if (!last || last.runId !== undefined || stale || !shown?.run || shown.cost === null) return;
  if (draft === last.draft || past.some((step) => step.draft === last.draft))
    useFollowed.setState({ last: { ...last, runId: shown.run.id } });
});
