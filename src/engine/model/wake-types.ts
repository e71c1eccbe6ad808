import type { WakeScheme } from './scenario.ts';
import designators from './wake-data/designators.json' with { type: 'json' };
import iata from './wake-data/iata-codes.json' with { type: 'json' };
import { AIRLINER_MAKERS, LOOK_ALIKES, MODEL_NAMES } from './wake-data/model-names.ts';
import { WAKE_TABLES } from './wake-tables.ts';

/** Some codes mean one aircraft to ICAO and another to IATA. */
export type TypeCoding = 'icao' | 'iata';

const LETTER_AT: Record<WakeScheme, number> = { icao: 0, textbook: 0, 'recat-eu': 1, 'faa-cwt': 2 };

const LETTERS_OF_TYPE = new Map(Object.entries(designators.types));
// It is a glider's designator, but in a list of arrivals it is a header that has slipped.
LETTERS_OF_TYPE.delete('ETA');
const TYPES_OF_CODE = new Map(Object.entries(iata.codes));

const NAMES = MODEL_NAMES.map(
  ([name, types]) => [new RegExp(`(?<![A-Z\\d])${name.replaceAll(' ', ' ?')}(?![A-Z\\d])`), types] as const,
);

/** Russian lists spell makers and models in their own letters, some of which only look like ours. */
const CYRILLIC: [RegExp, string][] = [
  [/АН(?= ?\d)/g, 'AN'],
  [/ИЛ(?= ?\d)/g, 'IL'],
  [/ТУ(?= ?\d)/g, 'TU'],
  [/ЯК(?= ?\d)/g, 'YAK'],
  [/БОИНГ/g, 'BOEING'],
  [/СУПЕРДЖЕТ/g, 'SUPERJET'],
  [/А(?= ?\d)/g, 'A'],
  [/[БВ](?= ?\d)/g, 'B'],
];

const plain = (text: string) =>
  CYRILLIC.reduce(
    (spelt, [letters, latin]) => spelt.replace(letters, latin),
    text
      .slice(0, 200)
      .normalize('NFKC')
      .toUpperCase()
      .replace(/[\s\p{Pd}_()]+/gu, ' ')
      .trim(),
  );

/** Which table holds a bare code, if only one does. */
export function codingOf(text: string): TypeCoding | undefined {
  const [isIcao, isIata] = [LETTERS_OF_TYPE, TYPES_OF_CODE].map((table) => table.has(plain(text)));
  return isIcao === isIata ? undefined : isIcao ? 'icao' : 'iata';
}

/** Every designator that a text such as "b738", "73H", "H/B772/L" or "Boeing 777" may mean. */
export function designatorsIn(text: string, coding?: TypeCoding): string[] {
  const whole = plain(text);
  const asIcao = LETTERS_OF_TYPE.has(whole) ? [whole, LOOK_ALIKES[whole]].filter(Boolean) : [];
  const asIata = TYPES_OF_CODE.get(whole)?.split(' ') ?? [];
  if (asIcao.length > 0 && asIata.length > 0 && coding) return coding === 'icao' ? asIcao : asIata;
  const types = asIcao.length + asIata.length > 0 ? [...asIcao, ...asIata] : designatorsAmongWords(whole);
  return [...new Set(types)].filter((type) => LETTERS_OF_TYPE.has(type));
}

function designatorsAmongWords(whole: string): string[] {
  const types: string[] = [];
  let rest = whole;
  for (const [name, standsFor] of NAMES) {
    const match = name.exec(rest);
    if (!match) continue;
    types.push(...standsFor.replace(/\$(\d)/g, (_, nth: string) => match[Number(nth)]).split(' '));
    rest = rest.replace(name, '/');
  }
  const isNamed = types.length > 0;
  for (const word of rest.replace(/\b([A-Z]{1,2}) (?=\d)/g, '$1').split(/[^A-Z\d]+/)) {
    const letters = LETTERS_OF_TYPE.get(word);
    // Two thousand Light designators include many ordinary words, and a short one may name a variant.
    const isChance =
      letters?.[0] === 'L'
        ? isNamed || word.length < 4 || !/\d/.test(word) || AIRLINER_MAKERS.test(whole)
        : word.length < (isNamed ? 4 : 3);
    if (letters && !isChance) types.push(word, LOOK_ALIKES[word] ?? word);
  }
  return types;
}

/** The categories that a type may have, the heaviest first. Undefined stands for one that the scheme lacks. */
export function categoriesOf(type: string, scheme: WakeScheme, coding?: TypeCoding): (string | undefined)[] {
  const letters = new Set(
    designatorsIn(type, coding).map((one) => LETTERS_OF_TYPE.get(one)?.[LETTER_AT[scheme]]),
  );
  const known = WAKE_TABLES[scheme].classes
    .map(({ letter }) => letter)
    .filter((letter) => letters.has(letter));
  return known.length < letters.size ? [undefined, ...known] : known;
}

/** Undefined where the user must choose: for an unknown type, a mixed family, or one that the scheme lacks. */
export function classOfType(type: string, scheme: WakeScheme, coding?: TypeCoding): string | undefined {
  const categories = categoriesOf(type, scheme, coding);
  return categories.length === 1 ? categories[0] : undefined;
}
