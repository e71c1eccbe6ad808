// Which keys of a scenario file are ours, which are slips for ours, and which are another program's.
import { InputError } from '../../engine/model/flaws.ts';
import { LIMITS } from '../../engine/model/limits.ts';
import { OPERATIONS } from '../../engine/model/scenario.ts';
import { quoted } from '../file.ts';
import { draftSchema } from '../scenario-schema.ts';

export type Fields = Record<string, unknown>;

export const isFields = (value: unknown): value is Fields =>
  typeof value === 'object' && value !== null && !Array.isArray(value);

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
const RULE_KEY =
  /clos|gap|^pin|exclu|runway|separat|^(max.?shift|frozen.?until|late.?steps|spacings)$|^(arrival|departure).?(arrival|departure)$/i;
const VERSION_2_RULE_KEY =
  /^(max|position).*shift|^shift|froz|freez|spacing|steps?$|^(routes?|operations?|mode|sid)$/i;

/** Version 1 had no use for these everyday words, so its files may hold them, or their like, in another sense. */
const EVERYDAY_KEYS = ['operation', 'route', 'routes', 'costUnit'];

const isListOfFields = (value: unknown): value is Fields[] => Array.isArray(value) && value.every(isFields);
const areRoutes = (value: unknown) => isListOfFields(value) && value.every((route) => 'gap' in route);

/** In a version 1 file, a key of version 2 is ours only if its value is of our kind. */
const IS_OURS: Record<string, (value: unknown, file: Fields) => boolean> = {
  operation: (value) => OPERATIONS.some((operation) => operation === value),
  route: (_, { routes }) => areRoutes(routes),
  routes: areRoutes,
  spacings: isListOfFields,
  lateSteps: isListOfFields,
  maxShift: Number.isFinite,
  frozenUntil: Number.isFinite,
  costUnit: (value) => typeof value === 'string',
};

/** Drops nulls and foreign keys, and refuses a key that looks like a slip for one of ours. Returns the foreign keys. */
export function dropForeignKeys(file: Fields): string[] {
  const isOld = file.version === 1;
  const foreign = new Set<string>();

  function refuseSlip(key: string, known: string[], path: PropertyKey[]): void {
    const meant = known.find((name) => !(isOld && EVERYDAY_KEYS.includes(name)) && isSlipFor(key, name));
    const isRule = RULE_KEY.test(key) || (!isOld && VERSION_2_RULE_KEY.test(key));
    if (!meant && !isRule && path.at(-1) !== 'pin') return;
    const remedy = meant ? `Write "${meant}".` : `Use one of: ${known.join(', ')}.`;
    throw new InputError(`${placeOf(path)}: ${quoted(key)} is not a known key. ${remedy}`);
  }

  function tidy(fields: Fields, path: PropertyKey[]): void {
    const known = KEYS[path.findLast((step) => typeof step === 'string') ?? ''];
    for (const [key, value] of Object.entries(fields)) {
      if (value === null) delete fields[key];
      else if (!known.includes(key) || (isOld && IS_OURS[key]?.(value, file) === false)) {
        if (!known.includes(key)) refuseSlip(key, known, path);
        foreign.add(key);
        delete fields[key];
      } else if (Array.isArray(value)) {
        if (value.length > LIMITS.aircraft) {
          const reason = `there are ${value.length}, and the limit is ${LIMITS.aircraft}. Split the scenario.`;
          throw new InputError(`${placeOf([...path, key])}: ${reason}`);
        }
        if (key in KEYS) value.forEach((item, at) => isFields(item) && tidy(item, [...path, key, at]));
      } else if (key in KEYS && isFields(value)) tidy(value, [...path, key]);
    }
  }

  tidy(file, []);
  return [...foreign];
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

export function placeOf(path: PropertyKey[]): string {
  const steps = path.map((step) => (typeof step === 'number' ? ` ${step + 1}` : `, ${String(step)}`));
  return steps.join('').slice(2) || 'the scenario';
}
