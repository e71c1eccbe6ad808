import { type DraftFigure, readNumber } from '../../display/clock-typing.ts';
import type { ClockFace } from '../../display/clock.ts';
import { shownPenalty, typedPenalty } from '../../display/rates.ts';
import type { LateStep } from '../../engine/model/scenario.ts';
import { stepsFault } from '../../engine/model/value-faults.ts';
import { readLength } from '../separation/units.ts';

// A flight's late steps as one cell of text: `5 min: 120; 15 min: 240`.

type DraftSteps = LateStep<DraftFigure>[];

export const stepsForm = ({ zone }: ClockFace): string =>
  zone
    ? '"5 min: 120; 15 min: 240" makes each minute cost 120 from 5 minutes late, and 240 from 15.'
    : '"5: 2; 15: 4" makes each unit cost 2 from 5 units late, and 4 from 15.';

const isRead = (step: DraftSteps[number]): step is LateStep =>
  typeof step.after === 'number' && typeof step.penalty === 'number';

export function showSteps(steps: DraftSteps, face: ClockFace): string {
  const showAfter = (after: number) =>
    face.zone && after % 60 === 0 ? `${after / 60} min` : face.gap(after);
  return steps
    .map((step) =>
      isRead(step)
        ? `${showAfter(step.after)}: ${shownPenalty(step.penalty, face)}`
        : [step.after, step.penalty].filter((figure) => figure !== '').join(': '),
    )
    .join('; ');
}

/** Text that does not read as steps is kept whole, in place of a first step's time. */
export function readSteps(text: string, face: ClockFace): DraftSteps {
  const steps = text
    .split(/;|,\s/)
    .filter((part) => part.trim())
    .map((part) => readStep(part.trim(), face));
  return steps.length > 0 && steps.every((step) => step !== undefined)
    ? steps
    : [{ after: text, penalty: '' }];
}

function readStep(text: string, face: ClockFace): LateStep | undefined {
  const [, when = '', cost = ''] = /^(.+?)\s*[:=]\s*([^:=]+)$/.exec(text) ?? [];
  // The penalty beside it is for a minute, so a bare time is in minutes too.
  const after = face.zone
    ? readLength(readNumber(when) === undefined ? when : `${when} min`)
    : readNumber(when);
  const penalty = readNumber(cost);
  return after === undefined || penalty === undefined
    ? undefined
    : { after, penalty: typedPenalty(penalty, face) };
}

/** What is wrong with steps that have a flaw, in the units in which they were typed. */
export function stepsReason(
  steps: DraftSteps,
  latePenalty: DraftFigure,
  face: ClockFace,
): string | undefined {
  if (!steps.every(isRead)) return `These are not steps. ${stepsForm(face)}`;
  const timesAlone = steps.map(({ after }) => ({ after, penalty: 0 }));
  if (face.zone && stepsFault(timesAlone, 0)?.startsWith('in step'))
    return 'Each step must begin after 0, and later than the one before.';
  const shown = (penalty: DraftFigure) =>
    typeof penalty === 'number' ? shownPenalty(penalty, face) : penalty;
  return stepsFault(
    steps.map(({ after, penalty }) => ({ after, penalty: shown(penalty) })),
    shown(latePenalty),
  );
}
