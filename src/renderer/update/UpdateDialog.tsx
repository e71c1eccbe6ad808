import { type ReactNode, useMemo, useState } from 'react';
import { clockFace } from '../../display/clock.ts';
import { doubtsAbout, freezeInWords } from '../../display/update-news.ts';
import { same } from '../../engine/model/same.ts';
import type { Scenario } from '../../engine/model/scenario.ts';
import { Decisions } from '../import/Decisions.tsx';
import { closeImport, setPurpose, useImporting } from '../import/importing.ts';
import { Options } from '../import/Options.tsx';
import { Preview } from '../import/Preview.tsx';
import { inWindowWords } from '../import/wording.ts';
import { useDesk } from '../state/store.ts';
import { Button, Segments } from '../ui/Button.tsx';
import { counted } from '../ui/counts.ts';
import { Checkbox, TextField } from '../ui/fields.tsx';
import { Banner } from '../ui/messages.tsx';
import { Dialog } from '../ui/overlays.tsx';
import { applyUpdate, flownPlanOf, prospectOf } from './following.ts';
import { News } from './News.tsx';
import './update.css';

const VIEWS = [
  { value: 'news', label: 'What changes' },
  { value: 'file', label: 'How the file was read' },
] as const;

/** Previews a newer list over the open scenario. Nothing changes until Update is pressed. */
export function UpdateDialog(props: { scenario: Scenario; fileName: string; pickAnother: ReactNode }) {
  const { scenario, fileName, pickAnother } = props;
  const { preview, reading } = useImporting();
  const landings = useDesk(flownPlanOf);
  const [timeNow, setTimeNow] = useState('');
  const [dropMissing, setDropMissing] = useState(false);
  const [chosenView, setView] = useState<'news' | 'file'>('news');
  const list = preview?.list;
  const { update, refusal, timeFault } = useMemo(
    () => (list ? prospectOf(scenario, list, landings, { timeNow, dropMissing }) : {}),
    [scenario, list, landings, timeNow, dropMissing],
  );
  const doubts = useMemo(() => (update ? doubtsAbout(scenario, update) : []), [scenario, update]);
  const isReady = update && !timeFault && !reading && !same(update.scenario, scenario);
  const view = update ? chosenView : 'file';
  const { zone, time } = clockFace(scenario.clock);

  function apply(): void {
    if (!isReady) return;
    applyUpdate(update, fileName);
    closeImport();
  }

  const freezeHint = !landings
    ? 'There is no plan yet, so nothing can be frozen.'
    : timeNow.trim()
      ? update && freezeInWords(update.scenario)
      : scenario.frozenUntil === undefined
        ? 'Without it nothing is frozen, and flights that have gone may be planned again.'
        : `Without it the freeze stays at ${time(scenario.frozenUntil)}, and flights since then may be planned again.`;
  return (
    <Dialog
      title={`Update “${scenario.name}” from ${fileName}`}
      wide
      onClose={closeImport}
      footer={
        <>
          {pickAnother}
          <Button variant="quiet" onPress={() => setPurpose('import')}>
            Make a new scenario instead
          </Button>
          <span className="spacer" />
          <span role="status" aria-label="Update state" className="muted">
            {reading
              ? 'Reading…'
              : update && list
                ? `${update.matched} of ${counted(list.rows.length, 'row')} matched`
                : 'Cannot update as it stands'}
          </span>
          <Button onPress={closeImport}>Cancel</Button>
          <Button variant="primary" isDisabled={!isReady} onPress={apply}>
            {doubts.length > 0
              ? 'Update anyway'
              : landings && !timeNow.trim()
                ? 'Update without freezing'
                : 'Update'}
          </Button>
        </>
      }
    >
      <div className="update-choices">
        <TextField
          autoFocus
          label={zone ? `Time now (${zone})` : 'Time now'}
          value={timeNow}
          isDisabled={!landings}
          hint={freezeHint}
          error={timeFault}
          onChange={setTimeNow}
          onKeyDown={(event) => {
            // A doubt has to be answered with the button.
            if (event.key === 'Enter' && timeNow.trim() && doubts.length === 0) apply();
            else event.continuePropagation();
          }}
        />
        <Checkbox isSelected={dropMissing} onChange={setDropMissing}>
          Leave out flights that the list lacks
        </Checkbox>
        {update && <Segments label="Show" value={view} options={VIEWS} onChange={setView} />}
      </div>
      {refusal && <Banner tone="danger">{inWindowWords(refusal)}</Banner>}
      {doubts.map((doubt) => (
        <Banner key={doubt} tone="warning">
          {inWindowWords(doubt)}
        </Banner>
      ))}
      {view === 'file' && preview?.table && (
        <Decisions preview={preview} table={preview.table} newsOf={scenario} />
      )}
      <div className="import update-body" aria-busy={reading}>
        {view === 'news' && update && preview && <News before={scenario} update={update} preview={preview} />}
        {view === 'file' && preview && (
          <>
            <Preview preview={preview} />
            <Options preview={{ ...preview, refusal: preview.refusal ?? refusal }} newsOf={scenario} />
          </>
        )}
      </div>
    </Dialog>
  );
}
