import { RULE_NAMES } from '../../display/airport-rules.ts';
import { readNumber } from '../../display/clock-typing.ts';
import { FairnessPrice } from '../fairness/FairnessPrice.tsx';
import { useClockFace, useDraft } from '../state/store.ts';
import { nearestTarget, readTime, showTime } from '../state/times.ts';
import { DraftField } from '../ui/DraftField.tsx';
import type { FormTools } from './form.tsx';

// The rules that hold across all runways.

export function FairOrder({ reasonAt }: FormTools) {
  const { maxShift } = useDraft();
  return (
    <section>
      <h2 className="caption">{RULE_NAMES.maxShift}</h2>
      <div className="sentence">
        <span>No flight overtakes more than</span>
        <DraftField
          label="Overtaking limit"
          hideLabel
          className="limit-field"
          name="maxShift"
          placeholder="No limit"
          value={String(maxShift ?? '')}
          error={reasonAt('maxShift')}
          step="Change the overtaking limit"
          withText={(draft, text) => ({ ...draft, maxShift: text ? (readNumber(text) ?? text) : undefined })}
        />
        <p aria-hidden>{reasonAt('maxShift')}</p>
      </div>
      <p className="field-hint">
        Nor is any overtaken by more. Landings and take-offs count apart, and pinned times not at all.
      </p>
      <FairnessPrice />
    </section>
  );
}

export function FrozenPast({ reasonAt }: FormTools) {
  const { frozenUntil } = useDraft();
  const face = useClockFace();
  return (
    <section>
      <h2 className="caption">{RULE_NAMES.frozenUntil}</h2>
      <div className="sentence">
        <span>Only pinned times go before</span>
        <DraftField
          label="Frozen until"
          hideLabel
          name="frozenUntil"
          placeholder="Not frozen"
          value={showTime(frozenUntil ?? '', face)}
          error={reasonAt('frozenUntil')}
          step="Change the freeze"
          withText={(draft, text) => ({
            ...draft,
            frozenUntil: text
              ? readTime(text, face, nearestTarget(text, face, draft), frozenUntil)
              : undefined,
          })}
        />
        <p aria-hidden>{reasonAt('frozenUntil')}</p>
      </div>
      <p className="field-hint">
        This pins nothing. To keep a plan as it stands, use Freeze above the chart.
      </p>
    </section>
  );
}
