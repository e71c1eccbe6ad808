import { TriangleAlert } from 'lucide-react';
import { useMemo } from 'react';
import type { Warning } from '../../display/warnings.ts';
import type { Scenario } from '../../engine/model/scenario.ts';
import { Button } from '../ui/Button.tsx';
import { WAYS_OUT } from './ways-out.ts';

/** What is probably not meant in the open scenario, each with its ways out. */
export function Warnings({ scenario, warnings }: { scenario: Scenario; warnings: Warning[] }) {
  const rows = useMemo(
    () => warnings.map((warning) => ({ ...warning, actions: WAYS_OUT[warning.kind](scenario) })),
    [scenario, warnings],
  );
  return (
    <section className="warnings" aria-label="Warnings" aria-live="polite">
      {rows.map(({ kind, message, actions }) => (
        <div key={kind} className={`banner tone-${kind === 'thin-gap' ? 'danger' : 'warning'}`}>
          <TriangleAlert aria-hidden />
          <p title={message}>{message}</p>
          {Object.entries(actions).map(([label, act]) => (
            <Button key={label} onPress={act}>
              {label}
            </Button>
          ))}
        </div>
      ))}
    </section>
  );
}
