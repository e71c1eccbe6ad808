// Runs the same command again on Node 24.
import { spawn } from 'node:child_process';
import { findNode } from './find-node.js';

const node = findNode();
if (!node) {
  console.error(
    `error: serve needs Node 22 or newer. This is ${process.version}, and npm could not fetch another. ` +
      'Update Node, or try again when npm can reach its registry.',
  );
  process.exit(2);
}

// The IPC channel closes when this process ends, however it ends, and that stops the other.
const child = spawn(node, process.argv.slice(1), {
  stdio: ['inherit', 'inherit', 'inherit', 'ipc'],
});
for (const signal of ['SIGINT', 'SIGTERM', 'SIGHUP']) {
  process.on(signal, () => child.connected && child.disconnect());
}
child.on('exit', (code) => process.exit(code ?? 1));
