// What `touchdown/engine` exports: the engine, and the warnings, whose sentences show clock times.

export { type Warning, type WarningKind, warningsOf } from './display/warnings.ts';
export * from './engine/index.ts';
