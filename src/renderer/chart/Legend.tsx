import { memo } from 'react';
import type { ChartLayout, Mode } from '../../display/chart/drawing.ts';
import { type LegendKey, ruleKeys, SWATCH, trafficKeys } from '../../display/chart/legend.ts';
import { Figures } from './Figures.tsx';

const Keys = memo(
  function Keys({ label, keys }: { label: string; keys: LegendKey[] }) {
    return (
      keys.length > 0 && (
        <ul aria-label={label}>
          {keys.map(({ name, traces }) => (
            <li key={name}>
              <svg {...SWATCH} aria-hidden>
                <Figures figures={traces} />
              </svg>
              {name}
            </li>
          ))}
        </ul>
      )
    );
  },
  (last, next) => JSON.stringify(last.keys) === JSON.stringify(next.keys),
);

/** The keyboard's keys cover it while they are in use, so that the chart keeps its height. */
export function Legend({ layout, showKeys }: { layout: ChartLayout; showKeys: boolean }) {
  return (
    <div className="legend">
      <Keys label="Legend" keys={trafficKeys(layout)} />
      <Keys label="Rules drawn" keys={ruleKeys(layout.picture)} />
      <KeyHints mode={layout.mode} shown={showKeys} />
    </div>
  );
}

function KeyHints({ mode, shown }: { mode: Mode; shown: boolean }) {
  const sideways = (
    <>
      <kbd>←</kbd> <kbd>→</kbd>
    </>
  );
  const upAndDown = (
    <>
      <kbd>↑</kbd> <kbd>↓</kbd>
    </>
  );
  return (
    <p className="legend key-hints" id="chart-keys" hidden={!shown}>
      <span>
        <kbd>N</kbd> <kbd>P</kbd> select
      </span>
      <span>{mode === 'ladder' ? upAndDown : sideways} time</span>
      <span>
        {mode === 'aircraft' && <kbd>Shift</kbd>} {mode === 'ladder' ? sideways : upAndDown} runway
      </span>
      <span>
        <kbd>Del</kbd> unpin
      </span>
    </p>
  );
}
