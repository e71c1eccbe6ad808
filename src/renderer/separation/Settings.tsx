import { Plus, X } from 'lucide-react';
import { hasTakeOffs } from '../../display/operation-words.ts';
import { same } from '../../engine/model/same.ts';
import {
  type MatrixKey,
  type SeparationPreset,
  WAKE_SCHEMES,
  type WakeScheme,
} from '../../engine/model/scenario.ts';
import { WAKE_TABLES } from '../../engine/model/wake-tables.ts';
import { STARTING_GAPS } from '../../engine/model/wake.ts';
import { RATES } from '../runways/spacings.ts';
import { edit } from '../state/editing.ts';
import { nameRefusal } from '../state/flaws.ts';
import { notify } from '../state/notices.ts';
import { desk, useDraft } from '../state/store.ts';
import { Button, IconButton } from '../ui/Button.tsx';
import { counted } from '../ui/counts.ts';
import { DraftField } from '../ui/DraftField.tsx';
import { NumberField, Select } from '../ui/fields.tsx';
import {
  type ByClass,
  floorOfRate,
  withClassRenamed,
  withFloor,
  withNewClass,
  withoutClass,
  withPreset,
  withPresetGaps,
  withScheme,
} from './changes.ts';
import { gapForm } from './units.ts';

const OWN = 'own';
const SOURCES = [
  { value: OWN, label: 'None: my own gaps' } as const,
  ...WAKE_SCHEMES.map((value) => ({ value, label: WAKE_TABLES[value].title })),
];
/** Past this many, classes come from a file and not from hands. */
const MOST_CLASSES_LISTED = 40;

const editClasses = (label: string, change: (separation: ByClass) => ByClass) =>
  edit(label, (draft) =>
    draft.separation.by === 'class' ? { ...draft, separation: change(draft.separation) } : draft,
  );

function chooseSource(source: WakeScheme | typeof OWN): void {
  if (source === OWN)
    return editClasses('Drop the preset', (separation) => ({ ...separation, preset: undefined }));
  edit(`Use the ${WAKE_TABLES[source].title} preset`, (draft) => withScheme(draft, source));
  const unclassed = desk().flaws.filter(({ path }) => path[2] === 'class').length;
  if (unclassed > 0)
    notify(
      `${counted(unclassed, 'aircraft needs', 'aircraft need')} a class in this scheme. Give each its type or class.`,
    );
}

/** Speeds and the landing rate bear only on landings, so they stand only beside that matrix. */
export function Settings({ matrixKey }: { matrixKey: MatrixKey }) {
  const isLandings = matrixKey === 'matrix';
  const { separation, clock } = useDraft();
  const preset = separation.by === 'class' ? separation.preset : undefined;
  const source = (
    <Select label="Preset" value={preset?.scheme ?? OWN} options={SOURCES} onChange={chooseSource} />
  );
  return (
    <div className={`separation-settings stack by-${separation.by}`}>
      {clock && <p className="field-hint">{gapForm(isLandings, 'a gap')}</p>}
      <div className="field-row">
        {source}
        {preset && isLandings && (
          <NumberField
            label="Landings per hour"
            placeholder="No limit"
            range={RATES}
            value={preset.landingsPerHour}
            onCommit={setRate}
            onClear={() => setRate(undefined)}
          />
        )}
      </div>
      {separation.by === 'class' &&
        (preset ? (
          <Preset {...{ separation, preset, matrixKey }} />
        ) : (
          <Classes classes={separation.classes} />
        ))}
      {!preset && clock && isLandings && <RateFloor />}
      {!preset && (
        <p className="field-hint">
          Rows lead and columns follow. Type the gaps, or paste them from a spreadsheet.
        </p>
      )}
    </div>
  );
}

const changePreset = (label: string, change: (preset: SeparationPreset) => Partial<SeparationPreset>) =>
  editClasses(label, (separation) =>
    separation.preset
      ? withPreset(separation, { ...separation.preset, ...change(separation.preset) })
      : separation,
  );

const setRate = (landingsPerHour: number | undefined) =>
  changePreset('Change the landing rate', () => ({ landingsPerHour }));

/** Where a preset's gaps for a matrix come from. */
function sourceOf(scheme: WakeScheme, key: MatrixKey): string {
  const { source, title, takeOffs } = WAKE_TABLES[scheme];
  if (key === 'matrix') return source;
  if (key !== 'departureDeparture')
    return 'Lieder and Stolletz’s gaps for a mixed pair, the same for every class';
  return `${takeOffs ? title : WAKE_TABLES.icao.title} gaps between take-offs from the full length, and ${STARTING_GAPS[key]} s where there is no wake gap`;
}

function Preset({
  separation,
  preset,
  matrixKey,
}: {
  separation: ByClass;
  preset: SeparationPreset;
  matrixKey: MatrixKey;
}) {
  const { classes, unit } = WAKE_TABLES[preset.scheme];
  return (
    <>
      {unit === 'nm' && matrixKey === 'matrix' && (
        <>
          <div className="field-row">
            <NumberField
              label="Radar minimum (NM)"
              range={[1, 20]}
              value={preset.radarMinimumNm}
              onCommit={(radarMinimumNm) =>
                changePreset('Change the radar minimum', () => ({ radarMinimumNm }))
              }
            />
            <NumberField
              label="Approach path (NM)"
              range={[0, 30]}
              value={preset.approachPathNm}
              onCommit={(approachPathNm) =>
                changePreset('Change the approach path', () => ({ approachPathNm }))
              }
            />
          </div>
          <div className="speeds" role="group" aria-label="Approach speeds">
            {classes.map(({ letter, speedKt }) => (
              <NumberField
                key={letter}
                label={`${letter} speed (kt)`}
                range={[40, 300]}
                value={preset.speedsKt[letter] ?? speedKt}
                onCommit={(speed) =>
                  changePreset('Change an approach speed', ({ speedsKt }) => ({
                    speedsKt: { ...speedsKt, [letter]: speed },
                  }))
                }
              />
            ))}
          </div>
        </>
      )}
      {!same(separation, withPresetGaps(separation)) && (
        <Button onPress={() => editClasses('Reset the gaps', withPresetGaps)}>
          Reset the gaps typed by hand
        </Button>
      )}
      <p className="field-hint">
        {sourceOf(preset.scheme, matrixKey)}. A starting point: check it against your own rules.
      </p>
    </>
  );
}

function Classes({ classes }: { classes: string[] }) {
  return (
    <div className="field" role="group" aria-label="Classes">
      <span className="field-label">Classes</span>
      <div className="class-list">
        {classes.slice(0, MOST_CLASSES_LISTED).map((name, at) => (
          <div key={at}>
            <DraftField
              label={`Class ${at + 1}`}
              hideLabel
              value={name}
              refuse={(text) => nameRefusal(text, classes.toSpliced(at, 1))}
              step="Rename a class"
              withText={(draft, text) => withClassRenamed(draft, name, text)}
            />
            <IconButton
              icon={X}
              label={`Remove class ${name}`}
              onPress={() => editClasses('Remove a class', (separation) => withoutClass(separation, at))}
            />
          </div>
        ))}
        <Button variant="quiet" icon={Plus} onPress={() => editClasses('Add a class', withNewClass)}>
          Add a class
        </Button>
      </div>
    </div>
  );
}

/** With no preset there is nothing to make the gaps from again, so a rate raises them once and for all. */
function RateFloor() {
  function raise(rate: number): void {
    const floor = floorOfRate(rate);
    edit(`Raise the gaps to ${floor} s`, (draft) => withFloor(draft, floor));
    const between = hasTakeOffs(desk().draft!) ? ' between landings' : '';
    notify(`Every gap${between} is now at least ${floor} s, for ${rate} landings an hour.`);
  }
  return (
    <NumberField
      label="Landings per hour"
      placeholder="Raises shorter gaps"
      range={RATES}
      value={undefined}
      onCommit={raise}
    />
  );
}
