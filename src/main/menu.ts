import { app, Menu, type MenuItemConstructorOptions as Item } from 'electron';
import type { MenuCommand } from '../planner/api.ts';
import type { Planner } from '../planner/planner.ts';
import { backUpLibrary, restoreLibrary } from '../planner/wire.ts';
import { Desk, frontDesk } from './desk.ts';
import { withNativeDialogs } from './library.ts';
import { askAndOpen } from './opening.ts';

const onMac = process.platform === 'darwin';
const line: Item = { type: 'separator' };

const command = (id: MenuCommand, label: string, accelerator?: string): Item => ({
  id,
  label,
  accelerator,
  click: () => frontDesk().tell({ type: 'menu', command: id }),
});

const action = (id: string, label: string, run: () => unknown, accelerator?: string): Item => ({
  id,
  label,
  accelerator,
  click: () => void run(),
});

export function setMenu(planner: Planner): void {
  const file: Item[] = [
    command('new', '&New Scenario', 'CmdOrCtrl+N'),
    action('new-window', 'New &Window', () => new Desk(), 'CmdOrCtrl+Shift+N'),
    action('open', '&Open or Import…', askAndOpen, 'CmdOrCtrl+O'),
    command('duplicate', '&Duplicate Scenario'),
    line,
    command('save-scenario-file', '&Save Scenario File…', 'CmdOrCtrl+S'),
    command('export', '&Export…', 'CmdOrCtrl+E'),
    line,
    action('back-up', '&Back Up Library…', () =>
      withNativeDialogs(backUpLibrary, planner, 'The library was not backed up.'),
    ),
    action('restore', '&Restore from Backup…', () =>
      withNativeDialogs(restoreLibrary, planner, 'The backup was not restored.'),
    ),
    line,
    { role: 'close' },
    ...(onMac ? [] : [{ id: 'quit', role: 'quit' } as const]),
  ];
  const edit: Item[] = [
    command('undo', '&Undo', 'CmdOrCtrl+Z'),
    command('redo', '&Redo', 'CmdOrCtrl+Shift+Z'),
    line,
    { role: 'cut' },
    { role: 'copy' },
    { role: 'paste' },
    { role: 'selectAll' },
  ];
  const view: Item[] = [
    command('view-by-runway', 'Chart by &Runway', 'CmdOrCtrl+1'),
    command('view-by-aircraft', 'Chart by &Aircraft', 'CmdOrCtrl+2'),
    command('view-ladder', 'Chart as a &Ladder', 'CmdOrCtrl+3'),
    line,
    command('zoom-in', 'Zoom &In', 'CmdOrCtrl+='),
    command('zoom-out', 'Zoom &Out', 'CmdOrCtrl+-'),
    command('zoom-fit', '&Fit', 'CmdOrCtrl+0'),
    line,
    {
      label: '&Theme',
      submenu: [
        command('theme-system', '&System'),
        command('theme-light', '&Light'),
        command('theme-dark', '&Dark'),
      ],
    },
    { role: 'togglefullscreen' },
    ...(app.isPackaged ? [] : [{ role: 'toggleDevTools' } as const]),
  ];
  const solve = [command('solve', '&Solve', 'CmdOrCtrl+Enter'), command('stop', 'S&top', 'CmdOrCtrl+.')];
  const help: Item[] = [
    command('shortcuts', '&Keyboard Shortcuts', 'CmdOrCtrl+/'),
    ...(onMac ? [] : [{ role: 'about' } as const]),
  ];

  app.setAboutPanelOptions({
    applicationName: 'Touchdown',
    applicationVersion: app.getVersion(),
    copyright: 'A planning aid. Not certified for separating live traffic.',
  });
  Menu.setApplicationMenu(
    Menu.buildFromTemplate([
      ...(onMac ? [{ role: 'appMenu' } as const] : []),
      { label: '&File', submenu: file },
      { label: '&Edit', submenu: edit },
      { label: '&View', submenu: view },
      { label: '&Plan', submenu: solve },
      ...(onMac ? [{ role: 'windowMenu' } as const] : []),
      { label: '&Help', role: 'help', submenu: help },
    ]),
  );
}
