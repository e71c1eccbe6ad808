const WIDE = /[MWmw@%жмфшщыюæœљњ]|[^ -~\p{Ll}]/u;
const CAPITAL = /[A-Z]/;

/** An upper bound on a label's width in the chart's 11 px type. Measuring each would cost a layout. */
export function textWidth(text: string): number {
  let width = 0;
  for (const unit of text.split('')) width += WIDE.test(unit) ? 12 : CAPITAL.test(unit) ? 8.6 : 7.3;
  return width;
}

/** The text, cut to fit in its middle, since callsigns often differ only at their ends. */
export function fitted(text: string, room: number): string {
  if (textWidth(text) <= room) return text;
  const letters = Array.from(text);
  const cut = (kept: number) =>
    `${letters.slice(0, Math.ceil(kept / 2)).join('')}…${letters.slice(letters.length - Math.floor(kept / 2)).join('')}`;
  let kept = 1;
  while (textWidth(cut(kept + 1)) <= room) kept++;
  return cut(kept);
}
