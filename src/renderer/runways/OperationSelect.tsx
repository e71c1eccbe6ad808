import { capitalised, movementsOf } from '../../display/operation-words.ts';
import { type Operation, OPERATIONS } from '../../engine/model/scenario.ts';
import { Select } from '../ui/fields.tsx';

const BOTH = 'both';

export const runwayUseInWords = (only: Operation | undefined): string =>
  only ? `${capitalised(movementsOf(only))} only` : 'Landings and take-offs';

/** One operation, or with none, both. */
export function OperationSelect(props: {
  label: string;
  hideLabel?: boolean;
  value: Operation | undefined;
  labelOf: (operation: Operation | undefined) => string;
  onChange: (operation: Operation | undefined) => void;
}) {
  const { label, hideLabel = true, value, labelOf, onChange } = props;
  return (
    <Select<Operation | typeof BOTH>
      {...{ label, hideLabel }}
      className="words-field"
      value={value ?? BOTH}
      options={[undefined, ...OPERATIONS].map((operation) => ({
        value: operation ?? BOTH,
        label: labelOf(operation),
      }))}
      onChange={(chosen) => onChange(chosen === BOTH ? undefined : chosen)}
    />
  );
}
