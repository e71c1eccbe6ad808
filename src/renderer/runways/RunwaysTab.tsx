import './runways.css';
import { ChevronsDownUp, ChevronsUpDown } from 'lucide-react';
import { useMemo, useRef, useState } from 'react';
import { flushSync } from 'react-dom';
import { hasTakeOffs } from '../../display/operation-words.ts';
import type { Flaw } from '../../engine/model/flaws.ts';
import { LIMITS } from '../../engine/model/limits.ts';
import type { Draft } from '../../engine/model/scenario.ts';
import { edit } from '../state/editing.ts';
import { reasonsByPath } from '../state/flaws.ts';
import { useSeeking } from '../state/seeking.ts';
import { useDesk, useDraft } from '../state/store.ts';
import { Button } from '../ui/Button.tsx';
import { withNewRunway } from './changes.ts';
import { FairOrder, FrozenPast } from './DayRules.tsx';
import { AddButton } from './form.tsx';
import { Gaps } from './Gaps.tsx';
import { RouteList } from './RouteList.tsx';
import { RunwayRow } from './RunwayRow.tsx';

export function RunwaysTab() {
  const draft = useDraft();
  const { runways, routes = [], maxShift, frozenUntil } = draft;
  const [isAskedFor, setAskedFor] = useState(false);
  const offersAll = isAskedFor || hasTakeOffs(draft);
  const flaws = useDesk((state) => state.flaws);
  const reasonAt = useMemo(() => reasonsByPath(flaws), [flaws]);
  const form = useRef<HTMLDivElement>(null);
  // A fault in a choice, such as a runway paired with itself, leads to the first field of its rule.
  function focus(path: Flaw['path']): void {
    const named = (test: string) => form.current?.querySelector<HTMLInputElement>(`[name${test}]`);
    const field = named(`="${path.join('.')}"`) ?? named(`^="${path.slice(0, -1).join('.')}."`);
    field?.focus();
    field?.select();
  }
  useSeeking('runways', focus);

  const editor = {
    reasonAt,
    offersAll,
    add(label: string, change: (draft: Draft) => Draft, firstField: Flaw['path']) {
      flushSync(() => edit(label, change));
      focus(firstField);
    },
  };
  return (
    <>
      {!hasTakeOffs(draft) && (
        <div className="tab-tools">
          <Button
            variant="quiet"
            icon={isAskedFor ? ChevronsDownUp : ChevronsUpDown}
            aria-expanded={isAskedFor}
            onPress={() => setAskedFor(!isAskedFor)}
          >
            More rules
          </Button>
        </div>
      )}
      <div className="runways" ref={form}>
        <div>
          <section>
            <h2 className="caption">Runways and closures</h2>
            {runways.map((runway, at) => (
              <RunwayRow key={at} runway={runway} at={at} {...editor} />
            ))}
            <AddButton
              isDisabled={runways.length >= LIMITS.runways}
              onPress={() => editor.add('Add a runway', withNewRunway, ['runways', runways.length, 'id'])}
            >
              Add a runway
            </AddButton>
          </section>
          {(offersAll || routes.length > 0) && <RouteList {...editor} />}
          {(offersAll || frozenUntil !== undefined) && <FrozenPast {...editor} />}
        </div>
        <div>
          {(offersAll || maxShift !== undefined) && <FairOrder {...editor} />}
          <Gaps {...editor} />
        </div>
      </div>
    </>
  );
}
