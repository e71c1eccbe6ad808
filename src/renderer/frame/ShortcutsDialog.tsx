import { useState } from 'react';
import { useCommand } from '../state/commands.ts';
import { MOD } from '../ui/keys.ts';
import { Dialog } from '../ui/overlays.tsx';

const GROUPS: Record<string, [action: string, ...keys: string[]][]> = {
  Everywhere: [
    ['Solve', `${MOD} Enter`],
    ['Stop', `${MOD} .`],
    ['Undo, redo', `${MOD} Z`, `${MOD} Shift Z`],
    ['Import, export', `${MOD} O`, `${MOD} E`],
    ['Save a scenario file', `${MOD} S`],
    ['Next part of the window', 'F6'],
    ['Go to a tab', 'Alt 1 to 5'],
    ['Next entry to fix', 'F8'],
    ['This list', `${MOD} /`],
  ],
  'In a table': [
    ['Edit a cell, or just type', 'Enter', 'F2'],
    ['Select a block', 'Shift Arrows'],
    ['Select rows, or all', 'Shift Space', `${MOD} A`],
    ['Copy, paste', `${MOD} C`, `${MOD} V`],
    ['Fill down', `${MOD} D`],
    ['Clear cells', 'Delete'],
    ['Delete aircraft', `${MOD} Delete`],
    ['Sort, on a heading', 'Enter'],
    ['Leave the table', 'Esc', 'Tab'],
  ],
  'In the chart': [
    ['Next, previous landing', 'N', 'P'],
    ['Move and pin', 'Left', 'Right'],
    ['In large or small steps', 'Shift', 'Alt'],
    ['Change runway', 'Up', 'Down'],
    ['On the ladder, move and pin', 'Up', 'Down'],
    ['On the ladder, change runway', 'Left', 'Right'],
    ['Pin, unpin', 'Enter', 'Delete'],
    ['Cancel a move', 'Esc'],
    ['Zoom in, out, to fit', '+', '-', '0'],
    ['Pan', `${MOD} Left`, `${MOD} Right`],
  ],
};

export function ShortcutsDialog() {
  const [isOpen, setOpen] = useState(false);
  useCommand('shortcuts', () => setOpen(true));
  if (!isOpen) return null;
  return (
    <Dialog title="Keyboard shortcuts" wide onClose={() => setOpen(false)}>
      <div className="shortcuts">
        {Object.entries(GROUPS).map(([group, shortcuts]) => (
          <div key={group}>
            <h3 className="caption">{group}</h3>
            <dl>
              {shortcuts.map(([action, ...keys]) => (
                <div key={action}>
                  <dt>{action}</dt>
                  <dd>
                    {keys.map((key) => (
                      <kbd key={key}>{key}</kbd>
                    ))}
                  </dd>
                </div>
              ))}
            </dl>
          </div>
        ))}
      </div>
    </Dialog>
  );
}
