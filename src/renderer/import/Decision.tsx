import { TriangleAlert } from 'lucide-react';
import type { ReactNode } from 'react';

export function Decision(props: {
  name: string;
  says?: ReactNode;
  warns?: boolean;
  below?: ReactNode;
  children: ReactNode;
}) {
  return (
    <div className={`import-decision ${props.warns ? 'warns' : ''}`} role="group" aria-label={props.name}>
      <div className="import-controls">{props.children}</div>
      <p>
        {props.warns && <TriangleAlert role="img" aria-hidden={false} aria-label="Warning" />}
        {props.says}
      </p>
      {props.below}
    </div>
  );
}

/** A decision that this list does not call for. */
export const Plain = ({ name, children }: { name: string; children: ReactNode }) => (
  <Decision name={name} says={children}>
    <span className="field-label">{name}</span>
  </Decision>
);
