import { type Draft, type Operation, type OperationGap, OPERATIONS } from '../../engine/model/scenario.ts';

interface RunwayLayout {
  label: string;
  hint: string;
  /** In seconds, by the leader's operation and then the follower's. It holds whichever runway leads. */
  gaps: Record<Operation, Partial<Record<Operation, OperationGap['gap']>>>;
}

/** Our own starting figures, and no regulation's. */
export const LAYOUTS = {
  'close-parallels': {
    label: 'Close parallels',
    hint: 'Landings on the two keep their separation as on one runway, and so do take-offs. A landing and a take-off are independent.',
    gaps: { arrival: { arrival: 'separation' }, departure: { departure: 'separation' } },
  },
  'dependent-approaches': {
    label: 'Dependent approaches',
    hint: 'Landings on the two stay 40 s apart, about 1.5 NM on the diagonal. Take-offs are independent.',
    gaps: { arrival: { arrival: 40 }, departure: {} },
  },
  crossing: {
    label: 'Crossing',
    hint: 'A take-off waits 35 s after a landing on the other, and a landing 45 s after a take-off. Two of a kind stay 60 s apart.',
    gaps: { arrival: { arrival: 60, departure: 35 }, departure: { arrival: 45, departure: 60 } },
  },
} satisfies Record<string, RunwayLayout>;

export type LayoutKey = keyof typeof LAYOUTS;

/** Replaces the one-way gaps between the two. It covers every operation, since a runway's use may be changed later. */
export function withLayout(draft: Draft, key: LayoutKey, pair: [string, string]): Draft {
  const { gaps }: RunwayLayout = LAYOUTS[key];
  const others = (draft.operationGaps ?? []).filter(
    ({ leader, follower }) => !pair.includes(leader.runway) || !pair.includes(follower.runway),
  );
  const made = [pair, pair.toReversed()].flatMap(([first, second]) =>
    OPERATIONS.flatMap((ahead) =>
      OPERATIONS.flatMap((behind) => {
        const gap = gaps[ahead][behind];
        if (gap === undefined) return [];
        return {
          leader: { runway: first, operation: ahead },
          follower: { runway: second, operation: behind },
          gap,
        };
      }),
    ),
  );
  return { ...draft, operationGaps: [...others, ...made] };
}
