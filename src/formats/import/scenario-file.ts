import type * as z from 'zod';
import { InputError } from '../../engine/model/flaws.ts';
import { LIMITS } from '../../engine/model/limits.ts';
import { type Draft, SCENARIO_HEADER } from '../../engine/model/scenario.ts';
import { NEWEST_VERSION } from '../../engine/model/version.ts';
import { quoted } from '../file.ts';
import type { Findings } from '../findings.ts';
import { parseJson } from '../json.ts';
import { draftSchema } from '../scenario-schema.ts';

type Fields = Record<string, unknown>;

/** The keys of each kind of object, by the key under which that object stands. */
const KEYS: Record<string, string[]> = {
  '': Object.keys(draftSchema.shape),
  clock: ['origin', 'zone'],
  runways: Object.keys(draftSchema.shape.runways.element.shape),
  closures: ['from', 'to', 'operation'],
  spacings: ['from', 'to', 'gap', 'operation'],
  runwayGaps: ['between', 'gap'],
  operationGaps: ['leader', 'follower', 'gap'],
  routes: ['id', 'gap'],
  separation: Object.keys(draftSchema.shape.separation.options[0].shape),
  aircraft: Object.keys(draftSchema.shape.aircraft.element.shape),
  lateSteps: ['after', 'penalty'],
  pin: ['time', 'runway'],
};

/** Keys that carry a rule. Dropping one, misspelt or misplaced, could make a schedule unsafe. */
const RULE_KEY = /clos|gap|^pin|exclu|runway|separat/i;

const TYPE_NAMES: Record<string, string> = {
  string: 'text in quotes',
  array: 'a list',
  tuple: 'a list',
  object: 'an object',
  record: 'an object',
  boolean: 'true or false',
  number: 'a number',
};

/** Reads the shape of a scenario file. Keys that it ignores are noted. */
export function readScenarioFile(text: string, fallbackName: string, found: Findings): Draft {
  const file = parseJson(text);
  checkHeader(file);
  const ignored = new Set<string>();
  tidy(file, [], ignored);
  if (ignored.size > 0) found.note(`Ignored the unknown keys ${[...ignored].slice(0, 20).join(', ')}.`);

  // Python writes a space for the T, and often no colon in the offset.
  if (isFields(file.clock) && typeof file.clock.origin === 'string')
    file.clock.origin = file.clock.origin.replace(' ', 'T').replace(/([+-]\d\d)(\d\d)$/, '$1:$2');

  const parsed = draftSchema.safeParse({ name: fallbackName, ...file }, { reportInput: true, error: wanted });
  if (parsed.success) return parsed.data;
  const [issue] = parsed.error.issues;
  if (issue.code === 'unrecognized_keys')
    throw new InputError(
      `${placeOf(issue.path)}: the key ${quoted(issue.keys[0])} has no use here. Remove it.`,
    );
  const input = issue.path.at(-1) === 'by' && isFields(issue.input) ? issue.input.by : issue.input;
  const fault = input === undefined ? 'it is missing' : `it is ${shown(input)}`;
  throw new InputError(`${placeOf(issue.path)}: ${fault}. Give ${issue.message}.`);
}

function checkHeader(file: unknown): asserts file is Fields {
  const { format, version } = isFields(file) ? file : ({} as Fields);
  if (format !== SCENARIO_HEADER.format) {
    const found = format === undefined ? 'it is missing' : `it is ${shown(format)}`;
    throw new InputError(`format: ${found}. A scenario file has "format": "${SCENARIO_HEADER.format}".`);
  }
  if (typeof version === 'number' && version > NEWEST_VERSION) {
    throw new InputError(
      `version: the file is version ${version}, from a newer Touchdown; this one reads up to version ${NEWEST_VERSION}. Update Touchdown.`,
    );
  }
}

/** Drops nulls and foreign keys, and refuses a key that looks like a slip for one of ours. */
function tidy(fields: Fields, path: PropertyKey[], ignored: Set<string>): void {
  const known = KEYS[path.findLast((step) => typeof step === 'string') ?? ''];
  for (const [key, value] of Object.entries(fields)) {
    if (value === null) delete fields[key];
    else if (!known.includes(key)) {
      const meant = known.find((name) => isSlipFor(key, name));
      if (meant || RULE_KEY.test(key) || path.at(-1) === 'pin') {
        const remedy = meant ? `Write "${meant}".` : `Use one of: ${known.join(', ')}.`;
        throw new InputError(`${placeOf(path)}: ${quoted(key)} is not a known key. ${remedy}`);
      }
      ignored.add(quoted(key));
      delete fields[key];
    } else if (Array.isArray(value)) {
      if (value.length > LIMITS.aircraft) {
        const reason = `there are ${value.length}, and the limit is ${LIMITS.aircraft}. Split the scenario.`;
        throw new InputError(`${placeOf([...path, key])}: ${reason}`);
      }
      if (key in KEYS) value.forEach((item, at) => isFields(item) && tidy(item, [...path, key, at], ignored));
    } else if (key in KEYS && isFields(value)) tidy(value, [...path, key], ignored);
  }
}

/** Whether two keys differ only in case and punctuation, or by one slip of the hand. */
function isSlipFor(key: string, known: string): boolean {
  const [typed, meant] = [key, known].map((name) => name.toLowerCase().replace(/[^a-z]/g, ''));
  const shorter = Math.min(typed.length, meant.length);
  let [head, tail] = [0, 0];
  while (head < shorter && typed[head] === meant[head]) head++;
  while (head + tail < shorter && typed.at(-1 - tail) === meant.at(-1 - tail)) tail++;
  const differing = Math.max(typed.length, meant.length) - head - tail;
  return differing <= (meant.length > 4 ? 2 : meant.length > 2 ? 1 : 0);
}

const wanted: z.core.$ZodErrorMap = (issue) => {
  if (issue.code === 'invalid_type') return TYPE_NAMES[issue.expected];
  if (issue.code === 'invalid_value') return issue.values.map(shown).join(' or ');
  return issue.code === 'too_big' || issue.code === 'too_small' ? 'a list of two runways' : undefined;
};

const isFields = (value: unknown): value is Fields =>
  typeof value === 'object' && value !== null && !Array.isArray(value);

function shown(value: unknown): string {
  const text = typeof value === 'number' ? String(value) : JSON.stringify(value);
  return text.length > 60 ? `${text.slice(0, 57)}...` : text;
}

function placeOf(path: PropertyKey[]): string {
  const steps = path.map((step) => (typeof step === 'number' ? ` ${step + 1}` : `, ${String(step)}`));
  return steps.join('').slice(2) || 'the scenario';
}
