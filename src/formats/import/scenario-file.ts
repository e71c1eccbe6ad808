import type * as z from 'zod';
import { InputError } from '../../engine/model/flaws.ts';
import { type Draft, neededMatrices, SCENARIO_HEADER } from '../../engine/model/scenario.ts';
import { NEWEST_VERSION } from '../../engine/model/version.ts';
import { quoted } from '../file.ts';
import type { Findings } from '../findings.ts';
import { parseJson } from '../json.ts';
import { draftSchema } from '../scenario-schema.ts';
import { dropForeignKeys, type Fields, isFields, placeOf } from './scenario-keys.ts';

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
  const ignored = dropForeignKeys(file).map(quoted);
  if (ignored.length > 0) found.note(`Ignored the unknown keys ${ignored.slice(0, 20).join(', ')}.`);

  // Python writes a space for the T, and often no colon in the offset.
  if (isFields(file.clock) && typeof file.clock.origin === 'string')
    file.clock.origin = file.clock.origin.replace(' ', 'T').replace(/([+-]\d\d)(\d\d)$/, '$1:$2');

  const parsed = draftSchema.safeParse({ name: fallbackName, ...file }, { reportInput: true, error: wanted });
  if (parsed.success) return file.version === 1 ? withOneMatrixForAll(parsed.data, found) : parsed.data;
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

const wanted: z.core.$ZodErrorMap = (issue) => {
  if (issue.code === 'invalid_type') return TYPE_NAMES[issue.expected];
  if (issue.code === 'invalid_value') return issue.values.map(shown).join(' or ');
  return issue.code === 'too_big' || issue.code === 'too_small' ? 'a list of two runways' : undefined;
};

function shown(value: unknown): string {
  const text = typeof value === 'number' ? String(value) : JSON.stringify(value);
  return text.length > 60 ? `${text.slice(0, 57)}...` : text;
}

/** Version 1 kept every pair of flights apart by its one matrix, whatever they were marked as. So it still does. */
function withOneMatrixForAll(draft: Draft, found: Findings): Draft {
  const { separation } = draft;
  if (separation.by === 'pair') return draft;
  const lacking = neededMatrices(draft.aircraft).filter(({ key }) => !separation[key]);
  if (lacking.length === 0) return draft;
  found.note('The file has departures, but no gaps of their own. They keep those of arrivals.');
  const copies = lacking.map(({ key }) => [key, structuredClone(separation.matrix)] as const);
  return { ...draft, separation: { ...separation, ...Object.fromEntries(copies) } };
}
