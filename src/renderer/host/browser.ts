import { createBirpc } from 'birpc';
import type { DeskEvent, FileContent, Host, Outcome } from '../../planner/api.ts';
import { type DeskEnd, deserialize, type HostEnd, plannerOver, serialize } from '../../planner/wire.ts';
import { createListeners } from './common.ts';

const RETRY_MS = 1000;
const DOWNLOAD_START_MS = 60_000;

const OFFLINE: Outcome<never> = {
  ok: false,
  failure: {
    kind: 'offline',
    message:
      'The connection to Touchdown is lost. Keep this tab open, run "touchdown serve" again and open its new link: this tab then carries on.',
  },
};

export function browserHost(): Host {
  // The token is in a cookie by now, and has no place in the history or a screenshot.
  history.replaceState(null, '', location.pathname + location.hash);
  const { listen, tell } = createListeners();
  return {
    kind: 'browser',
    planner: plannerOver(stayConnected(tell)),
    listen,
    saveFile: download,
    protect: (work) =>
      addEventListener('beforeunload', (event) => {
        void work.save();
        if (work.isUnsaved()) event.preventDefault();
      }),
  };
}

/** Reconnects for as long as the page lives. Meanwhile every call fails as `offline`. */
function stayConnected(tell: (event: DeskEvent) => void): HostEnd['call'] {
  let wasConnected = true;
  let connection = connect();

  function report(connected: boolean): void {
    if (connected !== wasConnected) tell({ type: 'connection', connected });
    wasConnected = connected;
  }

  function connect(): Promise<HostEnd | undefined> {
    const socket = new WebSocket(`ws://${location.host}/`);
    const remote = createBirpc<HostEnd, DeskEnd>(
      { hear: tell },
      {
        post: (text: string) => socket.send(text),
        on: (receive) => socket.addEventListener('message', ({ data }) => receive(data)),
        serialize,
        deserialize,
        timeout: -1,
      },
    );
    return new Promise((resolve) => {
      socket.addEventListener('open', () => {
        resolve({ call: remote.call });
        report(true);
      });
      socket.addEventListener('close', () => {
        resolve(undefined);
        remote.$close();
        report(false);
        setTimeout(() => void (connection = connect()), RETRY_MS);
      });
    });
  }

  return async (name, args) => (await connection)?.call(name, args).catch(() => OFFLINE) ?? OFFLINE;
}

function download({ name, bytes }: FileContent): Promise<Outcome<boolean>> {
  const href = URL.createObjectURL(new Blob([bytes as Uint8Array<ArrayBuffer>]));
  Object.assign(document.createElement('a'), { href, download: name }).click();
  setTimeout(() => URL.revokeObjectURL(href), DOWNLOAD_START_MS);
  return Promise.resolve({ ok: true, value: true });
}
