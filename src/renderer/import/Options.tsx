import { FileTrigger } from 'react-aria-components';
import { isZone, twoDigits } from '../../display/clock-zone.ts';
import { LIMITS } from '../../engine/model/limits.ts';
import { type Scenario, WAKE_SCHEMES } from '../../engine/model/scenario.ts';
import { WAKE_TABLES } from '../../engine/model/wake-tables.ts';
import { className, lettersOf, schemeOf } from '../../engine/model/wake.ts';
import type { ImportPreview } from '../../planner/api.ts';
import { Button } from '../ui/Button.tsx';
import { CommitField, NumberField, Select } from '../ui/fields.tsx';
import { contentOf, setOptions, useImporting } from './importing.ts';
import { type Option, OPTION_LABELS, optionsAskedFor } from './wording.ts';

type LabelledValues = [value: string, label: string][];

const AUTOMATIC = 'Automatic';

const ENCODINGS: LabelledValues = [
  ['utf-8', 'UTF-8'],
  ['utf-16le', 'UTF-16'],
  ['windows-1252', 'Western'],
  ['windows-1250', 'Central European'],
  ['windows-1251', 'Cyrillic'],
  ['koi8-r', 'Cyrillic, KOI8'],
  ['cp866', 'Cyrillic, DOS'],
  ['windows-1254', 'Turkish'],
  ['windows-1253', 'Greek'],
  ['windows-1257', 'Baltic'],
  ['windows-1256', 'Arabic'],
  ['macintosh', 'Mac Roman'],
  ['gb18030', 'Chinese'],
  ['cp932', 'Japanese'],
  ['cp949', 'Korean'],
];

const HOURS: LabelledValues = Array.from({ length: 24 }, (_, hour) => [
  String(hour * 3600),
  `${twoDigits(hour)}:00`,
]);

/** A control for each lesser guess and default. One that a problem asks for is marked. */
export function Options({ preview, newsOf }: { preview: ImportPreview; newsOf?: Scenario }) {
  const options = useImporting((state) => state.options);
  const { kind, sheets = [], draft = newsOf, refusal = '', problems, notes, facts } = preview;
  const asked = optionsAskedFor([refusal, ...problems.map(({ message }) => message)]);
  // Few lists raise these, so their controls show only then.
  const isAtIssue = (option: Option) =>
    asked.has(option) || options[option] !== undefined || optionsAskedFor(notes).has(option);
  const common = (option: Option, wide = false) => ({
    label: OPTION_LABELS[option],
    className: `${asked.has(option) ? 'asked' : ''} ${wide ? 'wide' : ''}`,
  });
  const choice = (option: Option, choices: LabelledValues, { unset = AUTOMATIC, wide = false } = {}) => (
    <Select
      {...common(option, wide)}
      value={typeof options[option] === 'object' ? 'file' : String(options[option] ?? '')}
      options={[['', unset], ...choices].map(([value, label]) => ({ value, label }))}
      onChange={(value) =>
        setOptions({
          // Another sheet has other columns, and another scheme other classes.
          ...(option === 'sheet' && { map: undefined }),
          ...(option === 'separation' && { unknownClass: undefined }),
          [option]: value === '' ? undefined : option === 'dayStart' ? Number(value) : value,
        })
      }
    />
  );
  const runways = (
    <NumberField
      {...common('runways')}
      value={options.runways}
      range={[1, LIMITS.runways]}
      placeholder={AUTOMATIC}
      onCommit={(count) => setOptions({ runways: Math.round(count) })}
      onClear={() => setOptions({ runways: undefined })}
    />
  );
  const encoding = sheets.length === 0 && choice('encoding', ENCODINGS);
  if (kind !== 'list') {
    const controls =
      kind === 'or-library' ? runways : (asked.has('encoding') || options.encoding) && encoding;
    return controls && <div className="import-options">{controls}</div>;
  }

  const { separation } = options;
  const scheme = draft ? schemeOf(draft.separation) : typeof separation === 'string' ? separation : 'icao';
  const classes =
    draft?.separation.by === 'class' ? draft.separation.classes : scheme ? lettersOf(scheme) : [];
  const schemes: LabelledValues = WAKE_SCHEMES.map((name) => [name, WAKE_TABLES[name].title]);
  const takeMatrix = async (picked: FileList | null) => {
    const file = picked?.[0] && (await contentOf(picked[0]));
    if (file) setOptions({ separation: file, unknownClass: undefined });
  };
  return (
    <div className="import-options" role="group" aria-label="Import options">
      {sheets.length > 1 &&
        choice(
          'sheet',
          sheets.map((name) => [name, name]),
          { wide: true },
        )}
      {!newsOf &&
        choice(
          'separation',
          typeof separation === 'object' ? [...schemes, ['file', separation.name]] : schemes,
        )}
      {!newsOf && (
        <FileTrigger onSelect={(picked) => void takeMatrix(picked)}>
          <Button>Matrix file…</Button>
        </FileTrigger>
      )}
      {choice(
        'unknownClass',
        classes.map((name) => [name, scheme ? `${name} ${className(name, scheme)}` : name]),
        { unset: 'Ask', wide: true },
      )}
      <CommitField
        {...common('zone', true)}
        value={options.zone ?? ''}
        placeholder={newsOf?.clock?.zone ?? 'UTC'}
        refuse={(text) =>
          text.trim() === '' || isZone(text.trim()) ? undefined : 'Enter a zone such as Europe/London.'
        }
        onCommit={(text) => setOptions({ zone: text.trim() || undefined })}
      />
      {(isAtIssue('operation') || (facts?.mayBeEither && Boolean(facts.unpriced))) &&
        choice(
          'operation',
          [
            ['arrival', 'Arrivals'],
            ['departure', 'Departures'],
          ],
          { wide: true },
        )}
      {isAtIssue('takeOffs') &&
        choice(
          'takeOffs',
          [
            ['here', 'From here, after the landing'],
            ['origin', "At each flight's origin"],
          ],
          { wide: true },
        )}
      {isAtIssue('routeGap') && (
        <NumberField
          {...common('routeGap', true)}
          value={options.routeGap ?? draft?.routes?.map(({ gap }) => Number(gap))[0]}
          range={[0, LIMITS.separation]}
          onCommit={(gap) => setOptions({ routeGap: Math.round(gap) })}
          onClear={() => setOptions({ routeGap: undefined })}
        />
      )}
      {isAtIssue('dateOf') &&
        choice(
          'dateOf',
          [
            ['arrival', 'The arrival'],
            ['departure', 'The departure'],
            ['duty', 'The duty, which runs past midnight'],
          ],
          { wide: true },
        )}
      {isAtIssue('codeShares') &&
        choice(
          'codeShares',
          [
            ['merge', 'Merge: one aircraft lands once'],
            ['keep', 'Keep: each row lands'],
          ],
          { wide: true },
        )}
      {choice('dateOrder', [
        ['dmy', 'Day first'],
        ['mdy', 'Month first'],
      ])}
      {choice('times', [
        ['clock', 'Clock, hhmm'],
        ['ddhhmm', 'Day, ddhhmm'],
        ['hours', 'Decimal hours'],
        ['minutes', 'Minutes'],
        ['plain', 'Plain units'],
      ])}
      {choice('dayStart', HOURS)}
      {choice('decimal', [
        ['point', 'Point, 1.5'],
        ['comma', 'Comma, 1,5'],
      ])}
      {encoding}
    </div>
  );
}
