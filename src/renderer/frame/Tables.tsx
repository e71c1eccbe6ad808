import type { ComponentType, KeyboardEvent } from 'react';
import { AircraftTab } from '../aircraft/AircraftTab.tsx';
import { RunwaysTab } from '../runways/RunwaysTab.tsx';
import { ScheduleTab } from '../schedule/ScheduleTab.tsx';
import { ProgressTab } from '../progress/ProgressTab.tsx';
import { SeparationTab } from '../separation/SeparationTab.tsx';
import { tabOf } from '../state/seeking.ts';
import { showTab, type Tab, TABS, useDesk } from '../state/store.ts';
import { Boundary } from './Boundary.tsx';

const PANELS: Record<Tab, { label: string; Panel: ComponentType }> = {
  aircraft: { label: 'Aircraft', Panel: AircraftTab },
  separation: { label: 'Separation', Panel: SeparationTab },
  runways: { label: 'Runways', Panel: RunwaysTab },
  schedule: { label: 'Schedule', Panel: ScheduleTab },
  progress: { label: 'Progress', Panel: ProgressTab },
};

/** Not react-aria's tabs, whose panel searches its contents at every change, and so slows each keystroke in a sheet. */
export function Tables() {
  const tab = useDesk((state) => state.tab);
  const { label, Panel } = PANELS[tab];

  function onKeyDown({ key, currentTarget }: KeyboardEvent): void {
    const at = TABS.indexOf(tab);
    const to = { ArrowLeft: at - 1, ArrowRight: (at + 1) % TABS.length, Home: 0, End: -1 }[key];
    if (to === undefined) return;
    showTab(TABS.at(to)!);
    [...currentTarget.querySelectorAll('button')].at(to)?.focus();
  }

  return (
    <div className="tables-pane">
      <div role="tablist" aria-label="Tables" onKeyDown={onKeyDown}>
        {TABS.map((name) => (
          <button
            key={name}
            role="tab"
            aria-selected={name === tab}
            aria-controls="table-panel"
            tabIndex={name === tab ? 0 : -1}
            onClick={() => showTab(name)}
          >
            {PANELS[name].label}
            <FlawMark tab={name} />
          </button>
        ))}
      </div>
      <div role="tabpanel" id="table-panel" aria-label={label}>
        <Boundary key={tab}>
          <Panel />
        </Boundary>
      </div>
    </div>
  );
}

function FlawMark({ tab }: { tab: Tab }) {
  const isFlawed = useDesk((state) => state.flaws.some(({ path }) => tabOf(path) === tab));
  return (
    isFlawed && (
      <span className="flaw-mark" role="img" aria-label="has entries to fix">
        !
      </span>
    )
  );
}
