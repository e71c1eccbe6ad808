/** Aircraft grouped so that the gap between two depends only on their groups. */
export interface SeparationClasses {
  readonly classCount: number;
  readonly classOf: Int32Array;
  /**
   * `separation[leaderClass * classCount + followerClass]`, at least 1. A class of one aircraft never
   * follows itself, and has 1 there.
   */
  readonly separation: Int32Array;
}

/**
 * Two aircraft share a class when they `mayShare` one and swapping them changes no gap. Those of one kind are
 * already known to be alike, which saves comparing every pair of a long list.
 */
export function groupIntoClasses(
  kindOf: ArrayLike<number>,
  gap: (leader: number, follower: number) => number,
  mayShare: (a: number, b: number) => boolean,
): SeparationClasses {
  const size = kindOf.length;
  const members = new Map<number, number[]>();
  for (let aircraft = 0; aircraft < size; aircraft++) {
    const known = members.get(kindOf[aircraft]);
    if (known) known.push(aircraft);
    else members.set(kindOf[aircraft], [aircraft]);
  }
  const witnesses = [...members.values()].flatMap((kind) => kind.slice(0, 2));
  const alike = (a: number, b: number) =>
    mayShare(a, b) &&
    gap(a, b) === gap(b, a) &&
    witnesses.every((c) => c === a || c === b || (gap(a, c) === gap(b, c) && gap(c, a) === gap(c, b)));

  const classes: number[][] = [];
  for (const kind of members.values()) {
    const same = classes.find(([first]) => alike(first, kind[0]));
    if (same) same.push(...kind);
    else classes.push(kind);
  }

  const classCount = classes.length;
  const classOf = new Int32Array(size);
  const separation = new Int32Array(classCount * classCount);
  classes.forEach((leaders, row) => {
    for (const aircraft of leaders) classOf[aircraft] = row;
    classes.forEach((followers, column) => {
      const follower = followers[row === column ? 1 : 0] as number | undefined;
      separation[row * classCount + column] = follower === undefined ? 1 : gap(leaders[0], follower);
    });
  });
  return { classCount, classOf, separation };
}

/** Past this many classes the cubic test costs more than its shortcut saves. */
const MOST_CLASSES_TO_TEST = 200;

/** True only if separating neighbours on a runway is sure to separate every pair. */
export function keepsTriangleInequality({ classCount, classOf, separation }: SeparationClasses): boolean {
  if (classCount > MOST_CLASSES_TO_TEST) return false;
  const sizes = new Int32Array(classCount);
  for (const group of classOf) sizes[group]++;
  for (let first = 0; first < classCount; first++) {
    for (let middle = 0; middle < classCount; middle++) {
      if (first === middle && sizes[first] < 2) continue;
      for (let last = 0; last < classCount; last++) {
        if (last === middle && sizes[last] < 2) continue;
        const viaMiddle = separation[first * classCount + middle] + separation[middle * classCount + last];
        if (viaMiddle < separation[first * classCount + last]) return false;
      }
    }
  }
  return true;
}
