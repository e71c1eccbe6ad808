import './export.css';
import { useRef, useState } from 'react';
import { clockFace } from '../../display/clock.ts';
import { checkSchedule } from '../../engine/model/check.ts';
import type { Scenario } from '../../engine/model/scenario.ts';
import type { ExportedFile } from '../../planner/api.ts';
import { host } from '../host.ts';
import { useCommand } from '../state/commands.ts';
import { notify } from '../state/notices.ts';
import { committedDesk, type DeskState, useDesk } from '../state/store.ts';
import { Button } from '../ui/Button.tsx';
import { Banner } from '../ui/messages.tsx';
import { Dialog } from '../ui/overlays.tsx';
import { type ExportChoice, SCENARIO_CHOICES, SCHEDULE_CHOICES } from './choices.ts';

type ExportStep =
  | { is: 'closed' }
  | { is: 'choosing'; busyWith?: ExportChoice; failure?: string }
  | { is: 'warning'; exported: ExportedFile };

export function ExportDialog() {
  const [step, setStep] = useState<ExportStep>({ is: 'closed' });
  /** The file being made. Closing the dialog gives it up. */
  const awaited = useRef<Promise<unknown>>(undefined);

  function close(): void {
    awaited.current = undefined;
    setStep({ is: 'closed' });
  }

  async function save({ file }: ExportedFile): Promise<void> {
    const saved = await host.saveFile(file);
    if (!saved.ok) return setStep({ is: 'choosing', failure: saved.failure.message });
    if (!saved.value) return setStep((now) => (now.is === 'closed' ? now : { is: 'choosing' }));
    close();
    notify(host.kind === 'desktop' ? 'The file is saved.' : `Exported ${file.name}.`);
  }

  async function make(choice: ExportChoice): Promise<void> {
    setStep((now) => (now.is === 'closed' ? now : { is: 'choosing', busyWith: choice }));
    const making = choice.make();
    awaited.current = making;
    const made = await making;
    if (awaited.current !== making) return;
    if (!made.ok) setStep({ is: 'choosing', failure: made.failure.message });
    else if (made.value.losses.length > 0) setStep({ is: 'warning', exported: made.value });
    else await save(made.value);
  }

  useCommand('export', () => hasScenario() && setStep({ is: 'choosing' }));
  useCommand('save-scenario-file', () => hasScenario() && void make(SCENARIO_CHOICES[0]));

  if (step.is === 'closed') return null;
  if (step.is === 'choosing') {
    return (
      <Dialog key="choosing" title="Export" onClose={close}>
        {step.failure && <Banner tone="danger">{step.failure}</Banner>}
        <Choices busyWith={step.busyWith} onChoose={(choice) => void make(choice)} />
      </Dialog>
    );
  }
  const footer = (
    <>
      <Button onPress={() => setStep({ is: 'choosing' })}>Choose another format</Button>
      <Button variant="primary" onPress={() => void save(step.exported)}>
        Export anyway
      </Button>
    </>
  );
  return (
    <Dialog key="warning" title="Before you export" onClose={close} footer={footer}>
      <ul className="export-losses">
        {step.exported.losses.map((loss) => (
          <li key={loss}>{loss}</li>
        ))}
      </ul>
    </Dialog>
  );
}

function hasScenario(): boolean {
  const { draft } = committedDesk();
  if (!draft) notify('Open a scenario first.');
  return draft !== undefined;
}

function Choices({
  busyWith,
  onChoose,
}: {
  busyWith?: ExportChoice;
  onChoose: (choice: ExportChoice) => void;
}) {
  const obstacle = useDesk(scheduleObstacle);
  const stale = useDesk((state) => state.stale);
  const unfinished = useDesk((state) => state.flaws.length > 0);
  const button = (choice: ExportChoice, isDisabled: boolean) => (
    <Button
      key={choice.name}
      className="export-choice"
      isDisabled={isDisabled}
      isPending={busyWith !== undefined}
      onPress={() => onChoose(choice)}
    >
      <strong>{choice.name}</strong>
      <span>{busyWith === choice ? 'Preparing…' : choice.holds}</span>
    </Button>
  );
  return (
    <>
      <section className="export-group" aria-label="Schedule">
        <h3 className="caption">The schedule</h3>
        {obstacle && <p className="muted">{obstacle}</p>}
        {!obstacle && stale && (
          <Banner tone="warning">
            The schedule is out of date. It is exported with the scenario as it was when solved, and marked as
            out of date.
          </Banner>
        )}
        {SCHEDULE_CHOICES.map((choice) => button(choice, obstacle !== undefined))}
      </section>
      <section className="export-group" aria-label="Scenario">
        <h3 className="caption">The scenario</h3>
        {unfinished && <p className="muted">Only the scenario file can hold it while it has faults.</p>}
        {SCENARIO_CHOICES.map((choice, at) => button(choice, unfinished && at > 0))}
      </section>
    </>
  );
}

/** Why the shown schedule cannot be handed on, if it cannot. */
function scheduleObstacle({ shown, solving, stale, draft, flaws }: DeskState): string | undefined {
  if (solving && !shown?.run) return 'Wait for the solve to end, or stop it.';
  if (!shown?.run || shown.cost === null) return 'There is no schedule yet. Solve first.';
  if (!stale) return undefined;
  if (flaws.length > 0) return 'It cannot be checked against your edits until the marked entries are fixed.';
  const [fault] = checkSchedule(draft as Scenario, shown.landings, clockFace(draft?.clock).time).faults;
  return fault && `Since your edits, ${fault.message}. Solve again first.`;
}
