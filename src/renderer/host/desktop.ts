import type { Host } from '../../planner/api.ts';
import { type Bridge, plannerOver } from '../../planner/wire.ts';
import { createListeners } from './common.ts';

export function desktopHost(bridge: Bridge): Host {
  const { listen, tell } = createListeners();
  let listening = false;
  return {
    kind: 'desktop',
    planner: plannerOver((name, args) => bridge.call(name, args)),
    listen(listener) {
      // Not sooner, or a file given at launch would arrive before anyone could open it.
      if (!listening) bridge.listen(tell);
      listening = true;
      return listen(listener);
    },
    saveFile: (file) => bridge.saveFile(file),
    protect: (work) =>
      bridge.beforeClose(async () => {
        await work.save();
        return !work.isUnsaved();
      }),
  };
}
