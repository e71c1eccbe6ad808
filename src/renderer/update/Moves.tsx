import { useState } from 'react';
import { movesHeading, movesInWords } from '../../display/update-news.ts';
import { FlightList } from '../inspector/FlightList.tsx';
import { useDesk } from '../state/store.ts';
import { Button } from '../ui/Button.tsx';
import { useFollowed } from './following.ts';
import './update.css';

const MOST_LISTED = 8;

/** Whom to tell after an update: the flights whose time or runway changed. */
export function Moves() {
  const last = useFollowed((state) => state.last);
  const shown = useDesk((state) => (state.stale ? undefined : state.shown));
  const [openedFor, openFor] = useState<number>();
  if (!last?.before || !shown?.run || shown.run.id !== last.runId) return null;
  const moves = movesInWords(shown.scenario, last.before, shown.landings);
  const listed = openedFor === last.runId ? moves : moves.slice(0, MOST_LISTED);
  return (
    <section aria-label="Since the update" className="update-moves">
      <h3 className="caption">Since the update</h3>
      <p>{movesHeading(moves.length)}.</p>
      {moves.length > 0 && (
        <FlightList
          label="Flights that moved"
          flights={listed.map((move) => ({ ...move, detail: move.detail.replace(', ', '\n') }))}
        />
      )}
      {listed.length < moves.length && (
        <Button onPress={() => openFor(last.runId)}>Show all {moves.length}</Button>
      )}
    </section>
  );
}
