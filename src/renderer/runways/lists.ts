import type { DraftFigure } from '../../display/clock-typing.ts';
import type { Flaw } from '../../engine/model/flaws.ts';
import type { Closure, Draft, OperationGap, Route, RunwayGap, Spacing } from '../../engine/model/scenario.ts';
import { withRunway } from './changes.ts';

type DraftChange = (draft: Draft) => Draft;

/** The edits to one list of rules in a draft. */
export interface RuleList<Rule> {
  /** Where the list is, as a flaw gives it. */
  path: Flaw['path'];
  add: (rule: Rule) => DraftChange;
  change: (nth: number, changed: Partial<Rule>) => DraftChange;
  remove: (nth: number) => DraftChange;
}

function listAt<Rule>(
  path: Flaw['path'],
  editing: (change: (rules?: Rule[]) => Rule[]) => DraftChange,
): RuleList<Rule> {
  return {
    path,
    add: (rule) => editing((rules = []) => [...rules, rule]),
    change: (nth, changed) => editing((rules = []) => rules.with(nth, { ...rules[nth], ...changed })),
    remove: (nth) => editing((rules = []) => rules.toSpliced(nth, 1)),
  };
}

export const closuresOf = (at: number): RuleList<Closure<DraftFigure>> =>
  listAt(
    ['runways', at, 'closures'],
    (change) => (draft) =>
      withRunway(draft, at, (runway) => ({ ...runway, closures: change(runway.closures) })),
  );

export const spacingsOf = (at: number): RuleList<Spacing<DraftFigure>> =>
  listAt(
    ['runways', at, 'spacings'],
    (change) => (draft) =>
      withRunway(draft, at, (runway) => ({ ...runway, spacings: change(runway.spacings) })),
  );

export const RUNWAY_GAPS = listAt<RunwayGap<DraftFigure>>(['runwayGaps'], (change) => (draft) => ({
  ...draft,
  runwayGaps: change(draft.runwayGaps),
}));

export const OPERATION_GAPS = listAt<OperationGap<DraftFigure>>(['operationGaps'], (change) => (draft) => ({
  ...draft,
  operationGaps: change(draft.operationGaps),
}));

export const ROUTES = listAt<Route<DraftFigure>>(['routes'], (change) => (draft) => ({
  ...draft,
  routes: change(draft.routes),
}));
