import type { DraftFigure } from '../../display/clock-typing.ts';
import { OPERATION_WORDS, wordsFor } from '../../display/operation-words.ts';
import { type Draft, type OperationGap, OPERATIONS, type RunwayUse } from '../../engine/model/scenario.ts';
import { readGap } from '../separation/units.ts';
import { edit } from '../state/editing.ts';
import { Select } from '../ui/fields.tsx';
import { GapField, RemoveButton, type RuleProps, RunwaySelect } from './form.tsx';

const KINDS = OPERATIONS.map((value) => ({ value, label: OPERATION_WORDS[value].noun }));

const inWords = (use: RunwayUse) => `${wordsFor(use).noun} on ${use.runway}`;

const read = (text: string, draft: Draft) =>
  /^sep(aration)?$/i.test(text) ? 'separation' : readGap(text, draft);

/** "After a landing on 27L, a take-off on 27R waits 35 s." */
export function OperationGapRow(props: RuleProps<OperationGap<DraftFigure>>) {
  const { list, nth, rule, noun, reasonAt } = props;
  function fieldsOf(side: 'leader' | 'follower') {
    const change = (changed: Partial<RunwayUse>) =>
      edit(`Change a ${noun}`, list.change(nth, { [side]: { ...rule[side], ...changed } }));
    return (
      <>
        <Select
          label={`The ${side}’s operation`}
          hideLabel
          className="words-field"
          value={rule[side].operation}
          options={KINDS}
          onChange={(operation) => change({ operation })}
        />
        <span>on</span>
        <RunwaySelect
          label={`The ${side}’s runway`}
          value={rule[side].runway}
          onChange={(runway) => change({ runway })}
        />
      </>
    );
  }
  return (
    <div
      className="sentence runway-gap one-way"
      role="group"
      aria-label={`Gap for a ${inWords(rule.follower)} after a ${inWords(rule.leader)}`}
    >
      <div className="sentence runway-gap">
        <span className="lead-in">After a</span>
        {fieldsOf('leader')}
      </div>
      <div className="sentence runway-gap">
        <span className="lead-in">a</span>
        {fieldsOf('follower')}
      </div>
      <span className="lead-in">waits</span>
      <GapField {...props} read={read} />
      <RemoveButton label={`Remove the ${noun}`} step={`Remove a ${noun}`} change={list.remove(nth)} />
      <p>{reasonAt(...list.path, nth, 'follower') ?? reasonAt(...list.path, nth, 'gap')}</p>
    </div>
  );
}
