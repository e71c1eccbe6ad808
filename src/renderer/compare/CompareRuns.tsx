import './compare.css';
import { GitCompareArrows } from 'lucide-react';
import { useEffect, useState } from 'react';
import { showCost } from '../../display/costs.ts';
import { runTitle } from '../../display/run-names.ts';
import { standingBeside } from '../../display/standing.ts';
import type { Outcome, Run, RunSummary } from '../../planner/api.ts';
import { host } from '../host.ts';
import { titleOf } from '../library/actions.ts';
import { useUnitOfRun } from '../state/runs.ts';
import { desk, useDesk } from '../state/store.ts';
import { Button } from '../ui/Button.tsx';
import { Select } from '../ui/fields.tsx';
import { Banner, Empty } from '../ui/messages.tsx';
import { Dialog } from '../ui/overlays.tsx';
import { Comparison } from './Comparison.tsx';

/** A run of a scenario; without a `runId`, its newest. */
interface RunChoice {
  scenarioId: number;
  runId?: number;
}

const when = new Intl.DateTimeFormat('en-GB', {
  day: 'numeric',
  month: 'short',
  hour: '2-digit',
  minute: '2-digit',
});

export function CompareRuns() {
  const [isOpen, setOpen] = useState(false);
  const isPossible = useDesk(
    ({ runs, library }) => runs.length > (library.filter(({ deleted }) => !deleted).length > 1 ? 0 : 1),
  );
  return (
    <>
      <Button variant="quiet" icon={GitCompareArrows} isDisabled={!isPossible} onPress={() => setOpen(true)}>
        Compare
      </Button>
      {isOpen && <CompareDialog onClose={() => setOpen(false)} />}
    </>
  );
}

function CompareDialog({ onClose }: { onClose: () => void }) {
  const [[first, second]] = useState(firstChoices);
  const [before, after] = [useRunChoice(first), useRunChoice(second)];
  const failure = before.failure ?? after.failure;
  return (
    <Dialog title="Compare runs" wide onClose={onClose}>
      <div className="compare">
        <div className="compare-sides">
          <Side name="Before" {...before} />
          <Side name="After" {...after} />
        </div>
        {failure && <Banner tone="danger">{failure}</Banner>}
        {before.run && after.run && <Comparison before={before.run} after={after.run} />}
        {(before.runs?.length === 0 || after.runs?.length === 0) && (
          <Empty title="That scenario has no runs yet" />
        )}
      </div>
    </Dialog>
  );
}

/** The run on the desk against the one before it, or against the newest if it is not that. */
function firstChoices(): [RunChoice, RunChoice] {
  const { runs, shown, library } = desk();
  const [newest, previous] = runs;
  const older = shown?.run && shown.run.id !== newest.id ? shown.run : previous;
  const other = library.find(({ id, deleted }) => !deleted && id !== newest.scenarioId);
  const choiceOf = ({ scenarioId, id }: RunSummary) => ({ scenarioId, runId: id });
  return [older ? choiceOf(older) : { scenarioId: other?.id ?? newest.scenarioId }, choiceOf(newest)];
}

function useRunChoice(initial: RunChoice) {
  const [{ scenarioId, runId: chosen }, choose] = useState(initial);
  const listed = useAnswer(scenarioId, listRuns);
  const runId = chosen ?? listed.value?.[0]?.id;
  const opened = useAnswer(runId, openRun);
  return {
    scenarioId,
    runId,
    choose,
    runs: listed.value,
    run: opened.value,
    failure: listed.failure ?? opened.failure,
  };
}

const listRuns = (scenarioId: number) => host.planner.listRuns(scenarioId);
const openRun = (id: number): Promise<Outcome<Run>> => host.planner.openRun(id);

/** The planner's answer for an id; never that for an id asked about earlier. */
function useAnswer<Value>(id: number | undefined, ask: (id: number) => Promise<Outcome<Value>>) {
  const [answer, setAnswer] = useState<{ id: number; outcome: Outcome<Value> }>();
  useEffect(() => {
    let wanted = true;
    if (id !== undefined) void ask(id).then((outcome) => wanted && setAnswer({ id, outcome }));
    return () => void (wanted = false);
  }, [id, ask]);
  const outcome = answer?.id === id ? answer?.outcome : undefined;
  return outcome?.ok ? { value: outcome.value } : { failure: outcome?.failure.message };
}

function Side({
  name,
  scenarioId,
  runId,
  runs = [],
  choose,
}: { name: string } & ReturnType<typeof useRunChoice>) {
  const library = useDesk((state) => state.library);
  const unitOf = useUnitOfRun();
  const labelOf = (run: RunSummary) =>
    [
      run.cost === null ? 'No schedule' : showCost(run.cost, { unit: unitOf(run) }),
      runTitle(run),
      when.format(new Date(run.finishedAt)),
    ].join(' · ');
  const chosen = runs.find(({ id }) => id === runId);
  return (
    <fieldset>
      <legend>
        {name} <span className="muted">{chosen && standingBeside(chosen, chosen.thinGap)}</span>
      </legend>
      <Select
        label="Scenario"
        value={String(scenarioId)}
        options={library
          .filter(({ deleted }) => !deleted)
          .map((each) => ({ value: String(each.id), label: titleOf(each.name) }))}
        onChange={(id) => choose({ scenarioId: Number(id) })}
      />
      <Select
        label="Run"
        value={String(runId)}
        options={runs.map((run) => ({ value: String(run.id), label: labelOf(run) }))}
        onChange={(id) => choose({ scenarioId, runId: Number(id) })}
      />
    </fieldset>
  );
}
