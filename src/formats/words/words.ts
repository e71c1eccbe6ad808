/** Lower case, without accents. */
export const fold = (text: string): string =>
  withoutAccents(text.toLowerCase().replaceAll('ı', 'i').replaceAll('ß', 'ss'));

const withoutAccents = (text: string) =>
  text
    .normalize('NFKD')
    .replace(/(?<!и)\p{M}/gu, '')
    .normalize();

/** Lower-case words without accents or punctuation: "penaltyBef" and "PENALTY_BEF" give "penalty bef". */
export function wordsOf(text: string): string {
  const parted = text
    .slice(0, 200)
    .replace(/(\p{Ll})(\p{Lu})/gu, '$1 $2')
    .replace(/[#№]/g, ' no ');
  return fold(parted)
    .replace(/[^\p{L}\p{N}]+/gu, ' ')
    .trim();
}

/** The tables list their words as the choices of a pattern, in which `*` stands for the rest of a word. */
export const choiceOf = (lists: string[]): string =>
  `(?:${withoutAccents(lists.join('|')).replaceAll('*', '\\S*')})`;

/** Finds one of these among the words of a text. */
export const any = (...lists: string[]): RegExp => new RegExp(`(?:^| )${choiceOf(lists)}(?= |$)`);

/** Matches a text that is one of these, and no more. */
export const just = (...lists: string[]): RegExp => new RegExp(`^${choiceOf(lists)}$`);
