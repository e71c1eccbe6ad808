import type { Draft } from '../../engine/model/scenario.ts';
import { asWritten } from '../../engine/model/version.ts';

export const writeScenarioFile = (draft: Draft): string => writeJson(asWritten(draft));

/** JSON with an aircraft, a landing or a matrix row to a line, so that it can be read, edited and compared. */
export const writeJson = (value: object): string => `${laidOut(value, '')}\n`;

function laidOut(value: unknown, indent: string): string {
  const inner = `${indent}  `;
  if (Array.isArray(value)) {
    if (typeof value[0] !== 'object') return JSON.stringify(value);
    return `[\n${value.map((item) => inner + JSON.stringify(item)).join(',\n')}\n${indent}]`;
  }
  if (typeof value !== 'object' || value === null) return JSON.stringify(value);
  const lines = Object.entries(value)
    .filter(([, field]) => field !== undefined)
    .map(([key, field]) => `${inner}${JSON.stringify(key)}: ${laidOut(field, inner)}`);
  return `{\n${lines.join(',\n')}\n${indent}}`;
}
