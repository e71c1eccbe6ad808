import './library.css';
import { DatabaseBackup, Keyboard, Monitor, Moon, Plus, Sun } from 'lucide-react';
import { useState } from 'react';
import { MenuItem } from 'react-aria-components';
import logo from '../../../resources/icon.svg';
import { backUpLibrary, restoreLibrary } from '../../planner/wire.ts';
import { withPageDialogs } from '../backup.ts';
import { runCommand } from '../state/commands.ts';
import { closeScenario } from '../state/library.ts';
import { type Theme, usePreferences } from '../state/preferences.ts';
import { useDesk } from '../state/store.ts';
import { Button, IconButton } from '../ui/Button.tsx';
import { SearchField } from '../ui/fields.tsx';
import { MenuButton } from '../ui/overlays.tsx';
import { Runs } from './Runs.tsx';
import { Scenarios } from './Scenarios.tsx';

const THEMES = {
  system: { label: 'Same as the system', icon: Monitor },
  light: { label: 'Light', icon: Sun },
  dark: { label: 'Dark', icon: Moon },
};

export function Library() {
  const [query, setQuery] = useState('');
  const isOpen = useDesk((state) => state.scenarioId !== undefined);
  const theme = usePreferences((state) => state.theme);
  return (
    <nav className="library" aria-label="Library">
      <div className="library-top">
        <Button
          variant="quiet"
          className="brand"

          aria-label="Touchdown: start page and examples"
          onPress={() => void closeScenario()}
        >
          <img src={logo} alt="" />
          Touchdown
        </Button>
        <IconButton icon={Plus} label="New scenario" onPress={() => runCommand('new')} />
      </div>
      <SearchField label="Search scenarios" placeholder="Search" value={query} onChange={setQuery} />
      <Scenarios query={query} />
      {isOpen && <Runs />}
      <div className="library-foot">
        <Button variant="quiet" onPress={() => void closeScenario()}>
          Examples
        </Button>
        <span className="spacer" />
        <MenuButton button={<IconButton icon={DatabaseBackup} label="Backup" />}>
          <MenuItem onAction={() => void withPageDialogs(backUpLibrary)}>Back up the library…</MenuItem>
          <MenuItem onAction={() => void withPageDialogs(restoreLibrary)}>Restore from a backup…</MenuItem>
        </MenuButton>
        <IconButton icon={Keyboard} label="Keyboard shortcuts" onPress={() => runCommand('shortcuts')} />
        <MenuButton button={<IconButton icon={THEMES[theme].icon} label="Theme" />}>
          {Object.entries(THEMES).map(([key, { label, icon: Icon }]) => (
            <MenuItem key={key} textValue={label} onAction={() => runCommand(`theme-${key as Theme}`)}>
              <Icon aria-hidden /> {label}
            </MenuItem>
          ))}
        </MenuButton>
      </div>
    </nav>
  );
}
