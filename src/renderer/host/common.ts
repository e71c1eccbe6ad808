import type { DeskEvent, Host } from '../../planner/api.ts';

export function createListeners(): { listen: Host['listen']; tell: (event: DeskEvent) => void } {
  const listeners = new Set<(event: DeskEvent) => void>();
  return {
    listen(listener) {
      listeners.add(listener);
      return () => void listeners.delete(listener);
    },
    tell: (event) => listeners.forEach((listener) => listener(event)),
  };
}
