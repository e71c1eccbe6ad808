import { Plus, X } from 'lucide-react';
import type { DraftFigure } from '../../display/clock-typing.ts';
import type { Flaw } from '../../engine/model/flaws.ts';
import type { Draft } from '../../engine/model/scenario.ts';
import { readGap } from '../separation/units.ts';
import { edit } from '../state/editing.ts';
import { useDraft } from '../state/store.ts';
import { Button, IconButton } from '../ui/Button.tsx';
import { DraftField } from '../ui/DraftField.tsx';
import { Select } from '../ui/fields.tsx';
import type { RuleList } from './lists.ts';

// The parts that the sentences of the Runways tab share.

export interface FormTools {
  reasonAt: (...path: Flaw['path']) => string | undefined;
  /** Makes the edit, and puts the focus in the field at that path. */
  add: (label: string, change: (draft: Draft) => Draft, firstField: Flaw['path']) => void;
  /** Whether to offer the rules that are not yet in use. */
  offersAll: boolean;
}

/** One rule of a list. */
export interface RuleProps<Rule> extends Pick<FormTools, 'reasonAt'> {
  list: RuleList<Rule>;
  nth: number;
  rule: Rule;
  /** As in "closure". It names the rule's edits and buttons. */
  noun: string;
}

export function AddButton(props: { children: string; isDisabled?: boolean; onPress: () => void }) {
  return <Button variant="quiet" icon={Plus} {...props} />;
}

export function RemoveButton({
  label,
  step,
  change,
}: {
  label: string;
  step: string;
  change: (draft: Draft) => Draft;
}) {
  return <IconButton icon={X} label={label} onPress={() => edit(step, change)} />;
}

export function RunwaySelect(props: {
  label: string;
  hideLabel?: boolean;
  value: string;
  onChange: (id: string) => void;
}) {
  const ids = new Set([...useDraft().runways.map(({ id }) => id), props.value]);
  return <Select hideLabel {...props} options={[...ids].map((id) => ({ value: id, label: id }))} />;
}

/** A gap, with its unit after it. */
export function GapField<Rule extends { gap: DraftFigure }>({
  list,
  nth,
  rule: { gap },
  noun,
  reasonAt,
  read = readGap,
}: RuleProps<Rule> & { read?: typeof readGap }) {
  const { clock } = useDraft();
  const path = [...list.path, nth, 'gap'];
  const isWord = gap === 'separation';
  return (
    <>
      <DraftField
        label="Gap"
        hideLabel
        className={isWord ? undefined : 'figure-field'}
        name={path.join('.')}
        value={String(gap)}
        error={reasonAt(...path)}
        step={`Change a ${noun}`}
        withText={(draft, text) => list.change(nth, { gap: read(text, draft) } as Partial<Rule>)(draft)}
      />
      {clock && !isWord && <span>s</span>}
    </>
  );
}
