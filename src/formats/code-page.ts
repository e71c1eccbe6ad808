import iconv from 'iconv-lite';
import { detectAll } from 'jschardet';
import { InputError } from '../engine/model/flaws.ts';
import { quoted } from './file.ts';
import { namesIn } from './words/header-names.ts';

/** The commonest first. A short list guesses better than a long one. */
const USUAL = [
  ...['1252', '1251', '1254', '1250', '1253'].map((page) => `windows-${page}`),
  'koi8-r',
  'ibm866',
  'gb18030',
  'big5',
  'cp932',
  'cp949',
];

/** What real words never show. */
const GARBLED = [
  /\uFFFD/,
  // Latin letters with those of another script.
  /[A-Za-z][^\P{L}\p{sc=Latn}]+[A-Za-z]|[A-Za-z][\p{sc=Cyrl}\p{sc=Grek}]|[\p{sc=Cyrl}\p{sc=Grek}][A-Za-z]/u,
  // Nothing but accents, or a capital after a small letter.
  /[À-ž]{4}|^[^A-Za-z]*[À-ž]{2}[^A-Za-z]*$|[^\P{Ll}a-z][^\P{Lu}A-Z]/u,
  // Signs among the letters.
  /[¡-ª¬-º¼-¿†‡•ƒ─-▓][^\p{ASCII}]|[^\p{ASCII}][¡-ª¬-º¼-¿†‡•ƒ─-▓]/u,
  // What the first bytes of Japanese letters look like in the other code pages.
  /[‚ˆ‰‹›˜•─-▓■⌠]|^[–—’”™][^ ]|^[„‘“][^“”’]*$|[ЂЃѓђЌќЏџЅѕҐґ][^\p{ASCII}а-я]|[\x80-\x9F]/u,
];

/** For the code pages of two bytes a letter: the pairs that hold everyday letters. Others are rare in names. */
const EVERYDAY: Record<string, RegExp> = {
  gb18030: /[\xA1-\xA3\xB0-\xD7][\xA1-\xFE]/g,
  big5: /[\xA1\xA4-\xC6][\x40-\x7E\xA1-\xFE]/g,
  cp932: /[\x81-\x83\x88-\x98][\x40-\xFC]/g,
  cp949: /[\xA1\xA3\xB0-\xC8][\xA1-\xFE]/g,
};
/** Korean uses some of the pairs that Chinese does. Read as Korean, Chinese has syllables that names seldom do. */
const SYLLABLE = { usual: 0.015, odd: -0.04 };
const ODD_SOUND = /[ᄁᄄᄈᄊ쨰ᅨᅫᅰᆩᆪᆬ-ᆮᆰ-ᆶᆹ-ᆻᆽ-ᇂ]/;
/** Whole pairs seldom come by chance, so these code pages all rank here. */
const RANK_OF_PAIRS = 3;
/** Readings that score this alike cannot be told apart. */
const TOO_CLOSE = 0.015;
const WORDS_JUDGED = 300;

/** Guesses the code page of some lines. A list has too few words for the detector alone, so sense comes first. */
export function codePageOf(lines: Buffer): string {
  const cells = lines
    .toString('latin1')
    .split(/[\t\r\n,;"]+/)
    .filter((cell) => /[\x80-\xFF]/.test(cell));
  const sample = Buffer.from([...new Set(cells)].slice(0, WORDS_JUDGED).join('\n'), 'latin1');
  const detected = detectAll(sample, { detectEncodings: USUAL, minimumThreshold: 0 });
  const raw = sample.toString('latin1').split('\n');
  const [best, second] = USUAL.map((encoding, rank) => {
    const read = iconv.decode(sample, encoding).split('\n');
    const everyday = EVERYDAY[encoding];
    const isOdd = (cell: string, at: number) =>
      everyday
        ? /\uFFFD/.test(cell) || !areMostlyPairs(raw[at] ?? '', everyday)
        : GARBLED.some((sign) => sign.test(cell));
    const headers = read.slice(0, 30).filter((cell) => namesIn(cell).length > 0).length;
    const garbled = read.filter(isOdd).length / read.length;
    const confidence = detected.find((guess) => guess.encoding?.toLowerCase() === encoding)?.confidence ?? 0;
    const korean = [...new Set(read.join('').match(/[가-힣]/g))]
      .slice(0, 10)
      .reduce(
        (sum, syllable) => sum + SYLLABLE[ODD_SOUND.test(syllable.normalize('NFD')) ? 'odd' : 'usual'],
        0,
      );
    const rarity = (everyday ? RANK_OF_PAIRS : rank) / 50;
    return { encoding, read, score: headers - 4 * garbled + confidence + korean - rarity };
  }).sort((a, b) => b.score - a.score);
  if (!EVERYDAY[best.encoding] || best.score - second.score >= TOO_CLOSE) return best.encoding;
  const [one, other] = [best, second].map(({ encoding, read }) => `${quoted(read[0])} in ${encoding}`);
  throw new InputError(`the text may be ${one}, or ${other}. Set --encoding.`);
}

/** A lone accent among Latin letters also makes a pair, with the letter after it. */
function areMostlyPairs(bytes: string, everyday: RegExp): boolean {
  const marked = bytes.replace(everyday, '\0');
  const [pairs, strays] = [/\0/g, /[\x80-\xFF]/g].map((kind) => marked.match(kind)?.length ?? 0);
  return strays <= pairs && !/[A-Za-z]\0+[A-Za-z]/.test(marked);
}
