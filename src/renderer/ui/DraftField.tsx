import type { ComponentProps } from 'react';
import type { Draft } from '../../engine/model/scenario.ts';
import { edit } from '../state/editing.ts';
import { CommitField } from './fields.tsx';

interface Props extends Omit<ComponentProps<typeof CommitField>, 'onCommit' | 'withText'> {
  /** The name of the edit, for Undo. */
  step: string;
  withText: (draft: Draft, text: string) => Draft;
}

/** A field whose text is part of the scenario. */
export function DraftField({ step, withText, ...rest }: Props) {
  return (
    <CommitField
      {...rest}
      withText={(draft, text) => withText(draft, text.trim())}
      onCommit={(text) => edit(step, (draft) => withText(draft, text.trim()))}
    />
  );
}
