import { ArchiveRestore, Copy, Ellipsis, Pencil, Trash2 } from 'lucide-react';
import { Button as AriaButton, MenuItem, Toolbar } from 'react-aria-components';
import type { ScenarioSummary } from '../../planner/api.ts';
import { runCommand } from '../state/commands.ts';
import { openScenario } from '../state/library.ts';
import { desk, useDesk } from '../state/store.ts';
import { IconButton } from '../ui/Button.tsx';
import { countAircraft } from '../ui/counts.ts';
import { MenuButton } from '../ui/overlays.tsx';
import { deleteScenario, duplicateScenario, restoreScenario, titleOf } from './actions.ts';
import { showWhen } from './when.ts';

export function Scenarios({ query }: { query: string }) {
  const library = useDesk((state) => state.library);
  const words = query.toLowerCase().split(/\s+/);
  const found = library.filter(({ name }) =>
    words.every((word) => titleOf(name).toLowerCase().includes(word)),
  );
  const kept = found.filter(({ deleted }) => !deleted);
  const deleted = found.filter((scenario) => scenario.deleted);
  return (
    <div className="scenarios">
      <h2 className="caption">Scenarios</h2>
      {kept.length === 0 && <p className="library-note">{query ? 'None matches.' : 'None yet.'}</p>}
      {/* A toolbar is one stop for Tab, however long the list; the arrow keys move within it. */}
      <Toolbar aria-label="Scenarios" orientation="vertical">
        {kept.map((scenario) => (
          <Kept key={scenario.id} scenario={scenario} />
        ))}
      </Toolbar>
      {deleted.length > 0 && (
        <details>
          <summary className="caption">Deleted ({deleted.length})</summary>
          {deleted.map(({ id, name }) => (
            <div key={id} className="library-row deleted">
              <span className="truncate">{titleOf(name)}</span>
              <IconButton
                icon={ArchiveRestore}
                label={`Restore ${titleOf(name)}`}
                tip="Restore"
                onPress={() => void restoreScenario(id)}
              />
            </div>
          ))}
        </details>
      )}
    </div>
  );
}

const open = async (id: number) => id === desk().scenarioId || openScenario(id);

async function rename(id: number): Promise<void> {
  // The menu gives the focus back to its button a frame after it closes.
  if (await open(id)) setTimeout(() => runCommand('rename'), 50);
}

function Kept({ scenario }: { scenario: ScenarioSummary }) {
  const { id, name, aircraftCount, updatedAt } = scenario;
  const isOpen = useDesk((state) => state.scenarioId === id);
  return (
    <div className={isOpen ? 'library-row current' : 'library-row'}>
      <AriaButton className="library-item" aria-current={isOpen} onPress={() => void open(id)}>
        <span className="truncate" title={name}>
          {titleOf(name)}
        </span>
        <small>
          {countAircraft(aircraftCount)} · {showWhen(updatedAt)}
        </small>
      </AriaButton>
      <MenuButton
        button={<IconButton icon={Ellipsis} label={`Actions for ${titleOf(name)}`} tip="Actions" />}
      >
        <MenuItem textValue="Rename" onAction={() => void rename(id)}>
          <Pencil aria-hidden /> Rename
        </MenuItem>
        <MenuItem textValue="Duplicate" onAction={() => void duplicateScenario(id)}>
          <Copy aria-hidden /> Duplicate
        </MenuItem>
        <MenuItem textValue="Delete" onAction={() => void deleteScenario(scenario)}>
          <Trash2 aria-hidden /> Delete
        </MenuItem>
      </MenuButton>
    </div>
  );
}
