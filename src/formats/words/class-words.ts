import { just, wordsOf } from './words.ts';

/** The ICAO letter for each word by which people call a weight class. Airports add J, T or P for the engines. */
const WEIGHTS: [string, RegExp][] = [
  ['J', just('super(?: ?heavy)?|jumbo|сверх ?тяжел*|супер*')],
  ['H', just('heavy|hvy|h[jt]|тяж*|agir|schwer|lourd|pesad[oa]|pesante|zwaar|重型')],
  ['M', just('medium|med|large|m[jtp]|средн*|orta|mittel|moyen|medi[oa]|中型')],
  ['L', just('light|lgt|small|l[jtp]|легк*|hafif|leicht|leger|liger[oa]|leggero|leve|licht|轻型')],
];
const ENGINES = / (jet|turbo ?prop|prop|piston|aircraft|weight)$/;

/** Russian initials, and Cyrillic letters that look like ICAO's. */
const CYRILLIC: Record<string, string> = { т: 'H', с: 'M', л: 'L', н: 'H', м: 'M' };

/** A class without its trimmings: "CAT-B" gives "b", and "Heavy." gives "heavy". */
export const classWords = (cell: string): string =>
  wordsOf(cell.toLowerCase()).replace(/^(cat|category|class|wtc|recat|кат|категория) (?=\S)/, '');

export const isClassLetter = (cell: string): boolean => /^[a-jlmтслнм]$/.test(classWords(cell));

/** The ICAO letter that a word such as "Heavy", "M (Medium)" or "средний" stands for. A Latin letter alone is no word. */
export function weightIn(cell: string): string | undefined {
  const words = classWords(cell)
    .replace(ENGINES, '')
    .replace(/^[a-z] (?=\S\S)|(?<=\S\S) [a-z]$/, '');
  return (
    WEIGHTS.find(([, names]) => names.test(words))?.[0] ?? (words.length === 1 ? CYRILLIC[words] : undefined)
  );
}
