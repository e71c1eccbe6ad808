import { Clock } from 'lucide-react';
import { useState } from 'react';
import { dayOfDate } from '../../display/clock-zone.ts';
import { NO_DATE } from '../../display/clock.ts';
import { edit } from '../state/editing.ts';
import { useClockFace } from '../state/store.ts';
import { Button, Segments } from '../ui/Button.tsx';
import { Select, TextField } from '../ui/fields.tsx';
import { Flyout } from '../ui/overlays.tsx';
import { type ClockChoice, withClock } from './retime.ts';

const dates = new Intl.DateTimeFormat('en-GB', { dateStyle: 'medium', timeZone: 'UTC' });

const showDate = (date: string) =>
  date === NO_DATE ? 'No date' : dates.format(new Date(`${date}T00:00:00Z`));

const KINDS = [
  { value: 'clock', label: 'Clock times' },
  { value: 'plain', label: 'Plain units' },
] as const;

const KEEPS = [
  { value: 'moments', label: 'Convert them to the new zone' },
  { value: 'readings', label: 'Leave them reading as they do' },
] as const;

/** Always shows the date and zone of the times on the desk, and changes them. */
export function ClockButton() {
  const { date, zone } = useClockFace();
  const button = (
    <Button variant="quiet" icon={Clock}>
      {date ? `${showDate(date)} · ${zone}` : 'Plain time units'}
    </Button>
  );
  return (
    <Flyout label="Date and time zone" button={button}>
      {(close) => <ClockForm close={close} />}
    </Flyout>
  );
}

function ClockForm({ close }: { close: () => void }) {
  const face = useClockFace();
  const [kind, setKind] = useState<'clock' | 'plain'>(face.zone ? 'clock' : 'plain');
  const [date, setDate] = useState(() => face.date ?? new Date().toISOString().slice(0, 10));
  const [zone, setZone] = useState(face.zone ?? 'UTC');
  const [keep, setKeep] = useState<ClockChoice['keep']>('moments');
  const zones = [...new Set(['UTC', zone, ...Intl.supportedValuesOf('timeZone')])];
  const isBadDate = kind === 'clock' && dayOfDate(date) === undefined;
  const apply = () => {
    edit('Change the date and zone', (draft) =>
      withClock(draft, { date: kind === 'clock' ? date : undefined, zone, keep }),
    );
    close();
  };
  return (
    <>
      <Segments label="Kind of time" value={kind} options={KINDS} onChange={setKind} />
      {kind === 'plain' ? (
        <p className="field-hint">
          Times are whole numbers in a unit of your own, and penalties are per unit.
        </p>
      ) : (
        <>
          <TextField
            label="Date"
            value={date}
            onChange={setDate}
            hint={
              face.zone
                ? 'On another date, each flight keeps its time of day.'
                : 'The present times will count as seconds after midnight.'
            }
            error={isBadDate ? 'Type the year, month and day, as in 2026-03-01.' : undefined}
          />
          <Select
            label="Time zone"
            value={zone}
            options={zones.map((value) => ({ value, label: value }))}
            onChange={setZone}
          />
          {face.zone && zone !== face.zone && (
            <Select label="Times already entered" value={keep} options={KEEPS} onChange={setKeep} />
          )}
        </>
      )}
      <Button variant="primary" isDisabled={isBadDate} onPress={apply}>
        Apply
      </Button>
    </>
  );
}
