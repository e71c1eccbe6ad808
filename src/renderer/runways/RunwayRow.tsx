import { Plus, Trash2, X } from 'lucide-react';
import type { Flaw } from '../../engine/model/flaws.ts';
import type { Closure, Draft } from '../../engine/model/scenario.ts';
import { edit } from '../state/editing.ts';
import { nameRefusal } from '../state/flaws.ts';
import { useClockFace, useDraft } from '../state/store.ts';
import { firstTime, readTime, showTime } from '../state/times.ts';
import { Button, IconButton } from '../ui/Button.tsx';
import { DraftField } from '../ui/DraftField.tsx';
import { type DraftRunway, withoutRunway, withRunway, withRunwayRenamed } from './changes.ts';

export interface FormTools {
  reasonAt: (...path: Flaw['path']) => string | undefined;
  /** Makes the edit, and puts the focus in the field at that path. */
  add: (label: string, change: (draft: Draft) => Draft, firstField: Flaw['path']) => void;
}

type DraftClosures = Closure<number | string>[];

const withClosures = (at: number, change: (closures: DraftClosures) => DraftClosures) => (draft: Draft) =>
  withRunway(draft, at, (runway) => ({ ...runway, closures: change(runway.closures ?? []) }));

export function RunwayRow({
  runway: { id, closures = [] },
  at,
  reasonAt,
  add,
}: FormTools & { runway: DraftRunway; at: number }) {
  const { runways } = useDraft();
  const others = runways.toSpliced(at, 1).map((other) => other.id);
  return (
    <div className="runway" role="group" aria-label={`Runway ${id}`}>
      <DraftField
        label="Name"
        hideLabel
        className="runway-name"
        name={`runways.${at}.id`}
        value={id}
        error={reasonAt('runways', at, 'id')}
        refuse={(text) => nameRefusal(text, others)}
        step="Rename a runway"
        withText={(draft, text) => withRunwayRenamed(draft, id, text)}
      />
      <div className="closures">
        {closures.map((closure, nth) => (
          <ClosureRow key={nth} closure={closure} at={at} nth={nth} reasonAt={reasonAt} />
        ))}
        <Button
          variant="quiet"
          icon={Plus}
          onPress={() =>
            add(
              'Add a closure',
              withClosures(at, (all) => [...all, { from: '', to: '' }]),
              ['runways', at, 'closures', closures.length, 'from'],
            )
          }
        >
          Close for a period
        </Button>
      </div>
      <IconButton
        icon={Trash2}
        label={`Remove runway ${id}`}
        isDisabled={others.length === 0}
        onPress={() => edit('Remove a runway', (draft) => withoutRunway(draft, id))}
      />
    </div>
  );
}

function ClosureRow({
  closure,
  at,
  nth,
  reasonAt,
}: Pick<FormTools, 'reasonAt'> & { closure: DraftClosures[number]; at: number; nth: number }) {
  const { aircraft } = useDraft();
  const face = useClockFace();
  const errorAt = (end: string) => reasonAt('runways', at, 'closures', nth, end);

  function withEnd(draft: Draft, end: 'from' | 'to', text: string): Draft {
    // A closure is meant for the traffic, so it takes the day on which that is closest.
    const targets = aircraft.flatMap(({ target }) => firstTime(target) ?? []);
    const distance = (target: number) => Math.abs((face.read(text, target) ?? 0) - target);
    const nearest = targets.reduce<number | undefined>(
      (best, target) => (best === undefined || distance(target) < distance(best) ? target : best),
      undefined,
    );
    const time = readTime(
      text,
      face,
      end === 'to' ? firstTime(closure.from, nearest) : nearest,
      closure[end],
    );
    return withClosures(at, (all) => all.with(nth, { ...all[nth], [end]: time }))(draft);
  }

  const field = (end: 'from' | 'to', label: string) => (
    <DraftField
      label={label}
      hideLabel
      name={`runways.${at}.closures.${nth}.${end}`}
      placeholder={face.zone && 'hh:mm'}
      value={showTime(closure[end], face)}
      error={errorAt(end)}
      step="Change a closure"
      withText={(draft, text) => withEnd(draft, end, text)}
    />
  );
  return (
    <div className="sentence">
      <span>Closed</span>
      {field('from', 'Closed from')}
      <span>until</span>
      {field('to', 'Closed until')}
      <IconButton
        icon={X}
        label="Remove the closure"
        onPress={() =>
          edit(
            'Remove a closure',
            withClosures(at, (all) => all.toSpliced(nth, 1)),
          )
        }
      />
      <p aria-hidden>{errorAt('from') ?? errorAt('to')}</p>
    </div>
  );
}
