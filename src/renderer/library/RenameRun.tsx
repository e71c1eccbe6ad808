import { useState } from 'react';
import { runTitle } from '../../display/run-names.ts';
import type { RunSummary } from '../../planner/api.ts';
import { host } from '../host.ts';
import { Button } from '../ui/Button.tsx';
import { TextField } from '../ui/fields.tsx';
import { Dialog } from '../ui/overlays.tsx';

export function RenameRun({ run, onClose }: { run: RunSummary; onClose: () => void }) {
  const [name, setName] = useState(runTitle(run));
  const [error, setError] = useState<string>();

  async function rename() {
    const outcome = await host.planner.renameRun(run.id, name);
    if (outcome.ok) onClose();
    else setError(outcome.failure.message);
  }

  return (
    <Dialog title={`Rename run ${run.number}`} onClose={onClose}>
      <form
        className="rename-run"
        onFocus={({ target }) => target instanceof HTMLInputElement && target.select()}
        onSubmit={(event) => {
          event.preventDefault();
          void rename();
        }}
      >
        <TextField
          label="Run name"
          autoFocus
          value={name}
          error={error}
          onChange={(typed) => {
            setName(typed);
            setError(undefined);
          }}
        />
        <Button type="submit" variant="primary">
          Rename
        </Button>
      </form>
    </Dialog>
  );
}
