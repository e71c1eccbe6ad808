import { groups } from 'd3';
import type { WarningKind } from '../../display/warnings.ts';
import { duplicateFlights } from '../../engine/model/duplicates.ts';
import type { Flaw } from '../../engine/model/flaws.ts';
import { LIMITS } from '../../engine/model/limits.ts';
import {
  type Aircraft,
  type Draft,
  flightsLeftOut,
  flightsOutsideWindow,
  type MatrixKey,
  type Scenario,
} from '../../engine/model/scenario.ts';
import { type ThinGap, thinGapsOf, type ThinRule, thinRulesOf } from '../../engine/model/thin-gaps.ts';
import { overrule } from '../overrule/overrule.ts';
import { withNewRunway } from '../runways/changes.ts';
import { withGaps } from '../separation/matrix.ts';
import { type DraftAircraft, edit, editAircraft } from '../state/editing.ts';
import { seek } from '../state/seeking.ts';
import { select, showTab } from '../state/store.ts';

/** Buttons, by their labels. */
type Actions = Record<string, () => void>;

/** What can be done about each kind of warning. A change is one step of Undo, and is solved at once. */
export const WAYS_OUT: Record<WarningKind, (scenario: Scenario) => Actions> = {
  'thin-gap'(scenario) {
    const thin = thinGapsOf(scenario);
    const [first] = thin;
    const Show = () =>
      seek(
        first
          ? ['separation', first.key, first.row, first.column]
          : pathOf(thinRulesOf(scenario)[0], scenario),
      );
    if (!first || thin.some(({ usual }) => usual === undefined)) return { Show };
    const label = `Use the usual ${thin.length === 1 ? 'gap' : 'gaps'}`;
    const withUsual = (draft: Draft, [key, gaps]: [MatrixKey, ThinGap[]]) =>
      withGaps(
        draft,
        gaps.map(({ row, column, usual }) => ({ row, column, text: String(usual) })),
        key,
      );
    const change = () => edit(label, (draft) => groups(thin, ({ key }) => key).reduce(withUsual, draft));
    return { Show, [label]: () => overrule('Lengthening the separation', change) };
  },

  overload({ runways }): Actions {
    if (runways.length >= LIMITS.runways) return {};
    return { 'Add a runway': () => overrule('Adding a runway', () => edit('Add a runway', withNewRunway)) };
  },

  duplicate: (scenario) =>
    forFlights(duplicateFlights(scenario), 'Leave the repeats out', 'Leaving the repeats out', (flight) => ({
      ...flight,
      excluded: true,
    })),

  'target-outside-window': (scenario) =>
    forFlights(flightsOutsideWindow(scenario), 'Widen to the target', 'Widening to the target', (flight) => {
      const { earliest, target, latest } = flight as Aircraft;
      return { ...flight, earliest: Math.min(earliest, target), latest: Math.max(latest, target) };
    }),

  'left-out': (scenario) =>
    forFlights(flightsLeftOut(scenario), 'Put back', 'Putting flights back', (flight) => ({
      ...flight,
      excluded: undefined,
    })),
};

function pathOf(thin: ThinRule, { routes = [], runways, operationGaps = [] }: Scenario): Flaw['path'] {
  const nthIn = (rules: { gap: unknown }[] = []) => rules.findIndex(({ gap }) => gap === thin.gap);
  if (thin.rule === 'route') return ['routes', nthIn(routes), 'gap'];
  if (thin.rule === 'operation-gap') return ['operationGaps', nthIn(operationGaps), 'gap'];
  const at = runways.findIndex(({ id }) => id === thin.runway);
  return ['runways', at, 'spacings', nthIn(runways[at].spacings), 'gap'];
}

function forFlights(
  flights: Aircraft[],
  label: string,
  doing: string,
  change: (flight: DraftAircraft) => DraftAircraft,
): Actions {
  const ids = flights.map(({ id }) => id);
  return {
    Show() {
      showTab('aircraft');
      select(ids);
    },
    [label]: () => overrule(doing, () => editAircraft(label, ids, change)),
  };
}
