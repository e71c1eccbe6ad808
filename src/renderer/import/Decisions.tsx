import { hasTakeOffs, verbFor } from '../../display/operation-words.ts';
import { DUPLICATE_MINUTES } from '../../engine/model/duplicates.ts';
import { LIMITS } from '../../engine/model/limits.ts';
import type { Scenario } from '../../engine/model/scenario.ts';
import type { ImportPreview } from '../../planner/api.ts';
import { Button } from '../ui/Button.tsx';
import { counted } from '../ui/counts.ts';
import { Checkbox, NumberField, Select } from '../ui/fields.tsx';
import { chooseColumn, columnOf, columnTitle, type PreviewTable } from './columns.ts';
import { Decision, Plain } from './Decision.tsx';
import { setOptions, useImporting } from './importing.ts';
import { Penalties } from './Penalties.tsx';
import { inMinutes, OPTION_LABELS } from './wording.ts';

type Props = { preview: ImportPreview; table: PreviewTable; newsOf?: Scenario };

/** The few choices that change the plan most, each with what it comes to for this list. */
export function Decisions(props: Props) {
  return (
    <div className="import-decisions" role="group" aria-label="What shapes the plan">
      <Target {...props} />
      {props.newsOf ? <Plain name="Runways">As in the scenario.</Plain> : <Runways {...props} />}
      <Window {...props} />
      <Penalties {...props} />
      <Duplicates {...props} />
    </div>
  );
}

function Target({ table, preview: { draft } }: Props) {
  const go = verbFor(draft?.aircraft ?? []);
  const map = useImporting((state) => state.options.map);
  const [target, scheduled] = [columnOf(table, map, 'target'), columnOf(table, map, 'scheduled')];
  const example = table.rows.map(({ cells }) => cells[target ?? -1]).find((cell) => /\d/.test(cell ?? ''));
  const otherwise = scheduled === undefined ? '' : ` Without one, ${columnTitle(table, scheduled)}.`;
  const takeOff = columnOf(table, map, 'departureEstimate') ?? columnOf(table, map, 'departure');
  const forTakeOffs =
    go !== 'land' && takeOff !== undefined ? ` Take-offs use ${columnTitle(table, takeOff)}.` : '';
  return (
    <Decision
      name="Target"
      warns={target === undefined}
      says={
        target === undefined
          ? 'Which column says when each flight is due to land?'
          : `When each flight is due to ${go === 'go' ? 'land or take off' : go}${example ? `, as in ${example}` : ''}.${otherwise}${forTakeOffs}`
      }
    >
      <Select
        label="Target time"
        value={String(target ?? '')}
        options={[
          ...(target === undefined ? [{ value: '', label: 'Choose a column' }] : []),
          ...table.headers.map((_, column) => ({ value: String(column), label: columnTitle(table, column) })),
        ]}
        onChange={(column) => chooseColumn(table, Number(column), 'target')}
      />
    </Decision>
  );
}

function Runways({ preview: { draft, facts }, table }: Props) {
  const chosen = useImporting((state) => state.options.runways);
  const names = draft?.runways.map(({ id }) => id) ?? [];
  const areNamed = names.some((name, at) => name !== String(at + 1));
  const column = facts?.runwayColumn;
  const says =
    column !== undefined ? (
      <>
        A column seems to name them.{' '}
        <Button onPress={() => chooseColumn(table, column, 'runways')}>
          Use {columnTitle(table, column)}
        </Button>
      </>
    ) : areNamed ? (
      `${names.join(', ')}, as the list says.`
    ) : chosen ? (
      'Any flight may use any of them.'
    ) : (
      'The list does not say.'
    );
  return (
    <Decision name="Runways" warns={column !== undefined} says={says}>
      <NumberField
        label={OPTION_LABELS.runways}
        value={chosen ?? (names.length || 1)}
        range={[1, LIMITS.runways]}
        onCommit={(count) => setOptions({ runways: Math.round(count) })}
        onClear={() => setOptions({ runways: undefined })}
      />
    </Decision>
  );
}

function Window({ preview: { draft, facts = {} }, table, newsOf }: Props) {
  const options = useImporting((state) => state.options);
  const unit = facts.hasClock === false ? 1 : 60;
  const edge = (side: 'early' | 'late', own: number | undefined) => {
    const length = options[side] ?? facts[side];
    return (
      <NumberField
        label={unit === 60 ? OPTION_LABELS[side] : `Units ${side}`}
        value={length === undefined || unit === 1 ? length : inMinutes(length)}
        range={[0, Math.floor(LIMITS.timeSpan / unit)]}
        placeholder={own === undefined ? 'Default' : 'As listed'}
        onCommit={(typed) => setOptions({ [side]: Math.round(typed * unit) })}
        onClear={() => setOptions({ [side]: undefined })}
      />
    );
  };
  const count = draft?.runways.length ?? 1;
  const canAdd = count < LIMITS.runways && table.columns.runways === undefined;
  const says = facts.stretchedFrom ? (
    <>
      Stretched from {facts.stretchedFrom / unit}: this traffic overloads {counted(count, 'runway')}.{' '}
      {canAdd && <Button onPress={() => setOptions({ runways: count + 1 })}>Add a runway</Button>}
    </>
  ) : newsOf ? (
    'For new flights. The window of any other moves with its target.'
  ) : draft && hasTakeOffs(draft) ? (
    `How far from its target a flight may go, where its row does not say.${options.early === undefined ? ' No take-off goes early.' : ''}`
  ) : (
    'How far from its target a flight may land, where its row does not say.'
  );
  return (
    <Decision name="Window" warns={facts.stretchedFrom !== undefined} says={says}>
      {edge('early', table.columns.earliest)}
      {edge('late', table.columns.latest)}
    </Decision>
  );
}

function Duplicates({ preview: { facts } }: Props) {
  const drops = useImporting((state) => state.options.duplicates === 'drop');
  const count = facts?.duplicates;
  if (!count) return <Plain name={OPTION_LABELS.duplicates}>{count === 0 && 'None.'}</Plain>;
  return (
    <Decision
      name={OPTION_LABELS.duplicates}
      warns={!drops}
      says={`${counted(count, 'row repeats', 'rows repeat')} a callsign within ${DUPLICATE_MINUTES} minutes.`}
    >
      <div className="field">
        <span className="field-label">{OPTION_LABELS.duplicates}</span>
        <Checkbox
          isSelected={drops}
          onChange={(drop) => setOptions({ duplicates: drop ? 'drop' : undefined })}
        >
          Leave them out
        </Checkbox>
      </div>
    </Decision>
  );
}
