import { Check, CircleAlert, FileDown, FileUp, PanelLeft, Redo2, Undo2 } from 'lucide-react';
import { useRef } from 'react';
import { titleOf } from '../library/actions.ts';
import { Advanced, SolveButton } from '../solve/SolveButton.tsx';
import { runCommand, useCommand } from '../state/commands.ts';
import { redo, undo } from '../state/editing.ts';
import { usePreferences } from '../state/preferences.ts';
import { useDesk } from '../state/store.ts';
import { Button, IconButton } from '../ui/Button.tsx';
import { DraftField } from '../ui/DraftField.tsx';

const SAVE_WORDS = { saved: 'Saved', saving: 'Saving', failed: 'Not saved', conflict: 'Not saved' };

export function TitleBar() {
  const name = useDesk((state) => state.draft?.name ?? '');
  const saving = useDesk((state) => state.saving.state);
  const toUndo = useDesk((state) => state.past.at(-1)?.label);
  const toRedo = useDesk((state) => state.future.at(-1)?.label);
  const libraryHidden = usePreferences((state) => state.libraryHidden);
  const title = useRef<HTMLDivElement>(null);
  useCommand('rename', () => title.current?.querySelector('input')?.select());
  return (
    <div className="title-bar toolbar">
      <IconButton
        icon={PanelLeft}
        label={libraryHidden ? 'Show the library' : 'Hide the library'}
        onPress={() => usePreferences.setState({ libraryHidden: !libraryHidden })}
      />
      <h1 className="visually-hidden">{titleOf(name)}</h1>
      <div className="title" ref={title}>
        <DraftField
          label="Scenario name"
          hideLabel
          placeholder="Untitled"
          value={name}
          step="Rename"
          withText={(draft, text) => ({ ...draft, name: text })}
        />
      </div>
      <span className={`save-state ${saving}`} role="status" aria-label="Save state" aria-live="off">
        {saving === 'saved' || saving === 'saving' ? <Check aria-hidden /> : <CircleAlert aria-hidden />}
        {SAVE_WORDS[saving]}
      </span>
      <span className="spacer" />
      <IconButton icon={Undo2} label="Undo" tip={`Undo: ${toUndo}`} isDisabled={!toUndo} onPress={undo} />
      <IconButton icon={Redo2} label="Redo" tip={`Redo: ${toRedo}`} isDisabled={!toRedo} onPress={redo} />
      <span className="divider" />
      <Button variant="quiet" icon={FileUp} onPress={() => runCommand('import')}>
        Import
      </Button>
      <Button variant="quiet" icon={FileDown} onPress={() => runCommand('export')}>
        Export
      </Button>
      <span className="divider" />
      <Advanced />
      <SolveButton />
    </div>
  );
}
