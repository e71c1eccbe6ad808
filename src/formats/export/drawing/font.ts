import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { create, type Font } from 'fontkit';
import { type SystemFont, systemFontFor } from './system-fonts.ts';

const read = (name: string) =>
  readFileSync(createRequire(import.meta.url).resolve(`dejavu-fonts-ttf/ttf/${name}.ttf`));

/** It has Latin with Turkish, Cyrillic and Greek, and its digits are all one width. */
export const FONT = {
  family: 'DejaVu Sans Condensed',
  regular: read('DejaVuSansCondensed'),
  bold: read('DejaVuSansCondensed-Bold'),
};

const [regular, bold] = [FONT.regular, FONT.bold].map((bytes) => create(bytes) as Font);

/** A viewer without the font draws an SVG in a wider one. */
const SLACK = 1.1;

const hasGlyph = (letter: string) => regular.hasGlyphForCodePoint(letter.codePointAt(0)!);

export function widthOf(text: string, size: number, isBold = false): number {
  const font = isBold ? bold : regular;
  let ems = 0;
  for (const letter of text)
    ems += hasGlyph(letter)
      ? font.glyphForCodePoint(letter.codePointAt(0)!).advanceWidth / font.unitsPerEm
      : 1;
  return ems * size * SLACK;
}

export const oneLine = (text: string): string => text.replace(/[\p{Cc}\p{Cs}\uFFFE\uFFFF]+/gu, ' ');

/** The text on one line, cut short with an ellipsis if it is wider than the room. */
export function fitted(whole: string, size: number, room: number, isBold = false): string {
  const text = oneLine(whole);
  if (text.length < 500 && widthOf(text, size, isBold) <= room) return text;
  let kept = '';
  for (const letter of text) {
    if (widthOf(`${kept}${letter}…`, size, isBold) > room) break;
    kept += letter;
  }
  return `${kept}…`;
}

/** The computer's font for a letter that ours lacks, if it has one. */
const borrowedFor = (letter: string) =>
  hasGlyph(letter) || isUnseen(letter) ? undefined : systemFontFor(letter);

const isUnseen = (letter: string) => /\p{Cf}/u.test(letter);

/** The text in parts, each for one font: ours, or one that is borrowed. */
export function partsByFont(text: string): { text: string; borrowed?: SystemFont }[] {
  const parts: ReturnType<typeof partsByFont> = [];
  for (const letter of text) {
    const [borrowed, last] = [borrowedFor(letter), parts.at(-1)];
    if (last && last.borrowed === borrowed) last.text += letter;
    else parts.push({ text: letter, borrowed });
  }
  return parts;
}

const lettersIn = (texts: string[]) => [...new Set(texts.join(''))];

/** The computer's fonts that these texts need. */
export const fontsBorrowedFor = (texts: string[]): SystemFont[] => [
  ...new Set(lettersIn(texts).flatMap((letter) => borrowedFor(letter) ?? [])),
];

/** What to say first, if no font has some letter of these texts. */
export function lettersLacking(texts: string[]): string[] {
  const lacking = lettersIn(texts).filter(
    (letter) => !hasGlyph(letter) && !isUnseen(letter) && !borrowedFor(letter),
  );
  return lacking.length === 0
    ? []
    : [
        `No font was found for ${lacking.slice(0, 10).join(' ')}, which will show as boxes. SVG, CSV and Excel keep them.`,
      ];
}
