import { movementsOf } from '../../display/operation-words.ts';
import type { Mode } from './layout.ts';
import { markShape } from './marks.tsx';
import { PERIOD_KINDS } from './periods.tsx';
import type { Picture } from '../../display/chart/picture.ts';

interface LegendKey {
  name: string;
  className?: string;
  /** None where the name says it all. */
  d?: string;
  only?: Mode;
}

const BAR = 'M0 4h16v10H0z';
const PATCH = 'M0 2h16v14H0z';

const USUAL_KEYS: LegendKey[] = [
  { name: 'Window', className: 'window', d: BAR, only: 'aircraft' },
  { name: 'Target', className: 'target', d: 'M8 3v12' },
  { name: 'Early', className: 'span early', d: 'M0 9h16' },
  { name: 'Late', className: 'span late', d: 'M0 9h16' },
  { name: 'Separation', className: 'separation', d: BAR, only: 'runway' },
  { name: 'Pinned', className: 'mark pinned on-time', d: markShape('pinned', 'arrival', 8, 9, 4) },
];

const SHAPE_KEYS: LegendKey[] = [
  { name: 'Landing', className: 'mark on-time', d: markShape('landing', 'arrival', 8, 9) },
  { name: 'Take-off', className: 'mark on-time', d: markShape('landing', 'departure', 8, 10) },
];

/** The keys to a whole airport's rules: only those that this picture draws. */
function ruleKeys({ lanes, frozenUntil }: Picture, mode: Mode): LegendKey[] {
  const periods = PERIOD_KINDS.filter(
    ({ name, on }) => name !== 'Closed' && lanes.some((lane) => on(lane).length > 0),
  );
  return [
    ...periods.map(({ name, className }) => ({ name, className: `${className} patch`, d: PATCH })),
    ...(frozenUntil === undefined ? [] : [{ name: 'Frozen', className: 'frozen-past patch', d: PATCH }]),
    // A lane has its use under its name, and a row has no room for it.
    ...lanes.flatMap(({ runway, operation }) =>
      operation && mode === 'aircraft' ? { name: `${runway}: ${movementsOf(operation)} only` } : [],
    ),
  ];
}

/** The toolbar has room for no more. */
const MOST_RULES_IN_TOOLBAR = 1;

function Keys({ keys, mode }: { keys: LegendKey[]; mode: Mode }) {
  return keys.map(
    ({ name, only = mode, ...path }) =>
      only === mode && (
        <li key={name}>
          {path.d && (
            <svg width={16} height={18} aria-hidden>
              <path {...path} />
            </svg>
          )}
          {name}
        </li>
      ),
  );
}

/** A line of its own, for the rules that the toolbar cannot hold. */
export function RulesLegend({ picture, mode }: { picture: Picture; mode: Mode }) {
  const keys = ruleKeys(picture, mode);
  return (
    keys.length > MOST_RULES_IN_TOOLBAR && (
      <ul className="legend rules-legend" aria-label="Rules drawn">
        <Keys {...{ keys, mode }} />
      </ul>
    )
  );
}

/** Gives way to the keys while the chart has the keyboard. */
export function Legend({ picture, mode, showKeys }: { picture: Picture; mode: Mode; showKeys: boolean }) {
  const rules = ruleKeys(picture, mode);
  const added = [
    ...(picture.hasTakeOffs ? SHAPE_KEYS : []),
    ...(rules.length > MOST_RULES_IN_TOOLBAR ? [] : rules),
  ];
  return (
    <>
      <ul className={added.length > 0 ? 'legend long' : 'legend'} aria-label="Legend" hidden={showKeys}>
        <Keys keys={[...added, ...USUAL_KEYS]} mode={mode} />
      </ul>
      <p className="legend" id="chart-keys" hidden={!showKeys}>
        <span>
          <kbd>N</kbd> <kbd>P</kbd> select
        </span>
        <span>
          <kbd>←</kbd> <kbd>→</kbd> time
        </span>
        <span>
          {mode === 'aircraft' && <kbd>Shift</kbd>} <kbd>↑</kbd> <kbd>↓</kbd> runway
        </span>
        <span>
          <kbd>Del</kbd> unpin
        </span>
      </p>
    </>
  );
}
