import { fitted, widthOf } from './font.ts';

/** The text parted at its spaces into lines that fit the room. What does not fit the last is cut short. */
export function wrapped(
  text: string,
  size: number,
  room: number,
  mostLines: number,
  isBold = false,
): string[] {
  const [first, ...words] = text.split(' ');
  const lines = [first];
  for (const word of words) {
    const longer = `${lines.at(-1)} ${word}`;
    if (lines.length < mostLines && widthOf(longer, size, isBold) > room) lines.push(word);
    else lines[lines.length - 1] = longer;
  }
  return lines.map((line) => fitted(line, size, room, isBold));
}
