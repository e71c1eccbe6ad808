export const CHART_TEXT_SIZE = 11;
/** From one baseline to the next, and how far a line reaches above its own. */
export const LINE = 14;
export const ASCENT = 11;

const WIDTHS: [letters: RegExp, width: number][] = [
  [/[ .,:;'!|iljI]/, 3.8],
  [/−/, 7.3],
  [/[MWmw@%жмфшщыюæœљњ]|[^ -~\p{Ll}]/u, 12],
  [/[A-Z]/, 8.6],
];
const USUAL_WIDTH = 7.3;

const known = new Map<string, number>();

function widthOfUnit(unit: string): number {
  let width = known.get(unit);
  if (width === undefined)
    known.set(unit, (width = WIDTHS.find(([letters]) => letters.test(unit))?.[1] ?? USUAL_WIDTH));
  return width;
}

/** An upper bound on a label's width in the chart's type, on the desk and on paper. Measuring would cost a layout. */
export function textWidth(text: string): number {
  let width = 0;
  for (let at = 0; at < text.length; at++) width += widthOfUnit(text[at]);
  return width;
}

/** The last resort for a name that would take much of the chart's width. It is cut in its middle, since names often differ at their ends. */
export function fitted(text: string, room: number): string {
  if (textWidth(text) <= room) return text;
  const letters = Array.from(text);
  const cut = (kept: number) =>
    `${letters.slice(0, Math.ceil(kept / 2)).join('')}…${letters.slice(letters.length - Math.floor(kept / 2)).join('')}`;
  let kept = 1;
  while (textWidth(cut(kept + 1)) <= room) kept++;
  return cut(kept);
}

export const widest = (texts: Iterable<string>): number => {
  let most = 0;
  for (const text of texts) most = Math.max(most, textWidth(text));
  return most;
};
