import './inspector.css';
import { memo, useEffect, useRef } from 'react';
import { type Scene, useScene } from '../chart/usePicture.ts';
import { PriceNote } from '../overrule/PriceNote.tsx';
import { Moves } from '../update/Moves.tsx';
import { Conflict } from './Conflict.tsx';
import { FlightDetails } from './FlightDetails.tsx';
import { Summary } from './Summary.tsx';

export function Inspector() {
  const { scene, focusProps } = useScene();
  const root = useRef<HTMLDivElement>(null);
  const focused = useRef<Element>(undefined);
  // Most buttons here replace themselves when pressed, which would send the keyboard back to the top of the page.
  useEffect(() => {
    const element = focused.current;
    if (!element || (element.isConnected && !element.matches(':disabled'))) return;
    if ([document.body, element].includes(document.activeElement!))
      root.current?.focus({ preventScroll: true });
    else focused.current = undefined;
  });
  return (
    <div
      className="inspector"
      tabIndex={-1}
      ref={root}
      {...focusProps}
      onFocusCapture={({ target }) => void (focused.current = target)}
    >
      {scene.selection.length === 0 && <Moves />}
      <Details {...scene} />
      <PriceNote />
    </div>
  );
}

const Details = memo(function Details({ picture, selection }: Scene) {
  const chosen = selection.flatMap((id) => picture.byId.get(id) ?? []);
  return (
    <>
      {picture.conflict && <Conflict picture={picture} />}
      {chosen.length === 1 ? (
        <FlightDetails flight={chosen[0]} picture={picture} />
      ) : (
        !picture.conflict && <Summary {...{ picture, chosen }} />
      )}
    </>
  );
});
