/** The room that a label takes along its line. */
export interface LabelExtent {
  from: number;
  to: number;
}

/**
 * The labels to draw on one line, left to right, so that any two are at least `gap` apart. Those in
 * `first` get their room before the rest, in the order given; of the rest, as many as can fit.
 */
export function thinLabels<Label extends LabelExtent>(
  labels: readonly Label[],
  gap: number,
  first: readonly Label[] = [],
): Label[] {
  const clash = (a: Label, b: Label) => a === b || (a.from < b.to + gap && b.from < a.to + gap);
  const favoured: Label[] = [];
  for (const label of first) if (!favoured.some((other) => clash(label, other))) favoured.push(label);

  const kept: Label[] = [];
  let freeFrom = -Infinity;
  for (const label of labels.toSorted((a, b) => a.to - b.to)) {
    if (label.from < freeFrom || favoured.some((other) => clash(label, other))) continue;
    kept.push(label);
    freeFrom = label.to + gap;
  }
  return [...favoured, ...kept].sort((a, b) => a.from - b.from);
}
