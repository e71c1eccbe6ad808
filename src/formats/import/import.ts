import { isZone } from '../../display/clock-zone.ts';
import { withoutFilledEdges } from '../../engine/model/filled-window.ts';
import { InputError, validScenario } from '../../engine/model/flaws.ts';
import type { Draft, Scenario } from '../../engine/model/scenario.ts';
import { versionOf } from '../../engine/model/version.ts';
import { type NamedBytes, quoted, stemOf, within } from '../file.ts';
import { Findings } from '../findings.ts';
import { openFile, sheetsOf } from '../open.ts';
import type { ImportOptions } from '../options.ts';
import type { Sheet } from '../table/sheet.ts';
import type { ListProgress } from './list-file.ts';
import { asOrLibrary, readOrLibrary } from './orlib.ts';
import { checkRunwayCount, numberedRunways } from './runway-count.ts';

/** What has been learnt of a file so far. It outlives a refusal. */
export interface Reading extends ListProgress {
  kind?: 'scenario' | 'or-library' | 'list';
  found: Findings;
}

/** Reads any supported file as a valid scenario, or throws an `InputError`. `notes` holds each guess and default. */
export function importScenario(
  file: NamedBytes,
  options: ImportOptions = {},
): Promise<{ scenario: Scenario; notes: string[] }> {
  return within(file.name, async () => {
    const found = new Findings();
    const draft = await readDraft(file, options, { found });
    found.refuseProblems();
    // Only the desk moves a target, so only its preview need know which windows were filled in.
    const aircraft = draft.aircraft.map(withoutFilledEdges);
    return { scenario: validScenario({ ...draft, aircraft }), notes: found.notes };
  });
}

/** Reads a file as far as it can be read. */
export async function readDraft(
  file: NamedBytes,
  { maxShift, ...options }: ImportOptions,
  reading: Reading,
): Promise<Draft> {
  const { aircraft, ...rules } = await readByKind(file, options, reading, async (sheets, name) => {
    const { readList } = await import('./list-file.ts');
    return readList(sheets, name, options, reading.found, reading);
  });
  if (maxShift !== undefined && (rules.maxShift ?? maxShift) !== maxShift)
    reading.found.note(`The file's own shift limit of ${rules.maxShift} gave way to --max-shift.`);
  const draft = { ...rules, ...(maxShift !== undefined && { maxShift }), aircraft };
  return { ...draft, version: versionOf(draft) };
}

/** Each reader is loaded only for its own kind of file. */
export async function readByKind<OfList>(
  file: NamedBytes,
  options: ImportOptions,
  reading: Reading,
  readList: (sheets: Sheet[], name: string) => Promise<OfList>,
): Promise<Draft | OfList> {
  const { found } = reading;
  if (options.zone !== undefined && !isZone(options.zone))
    throw new InputError(
      `${quoted(options.zone)} is not a time zone. Set --zone to one such as UTC or Europe/London.`,
    );
  const content = await openFile(file, options.encoding, found);
  const name = file.name === '-' ? 'Arrivals' : stemOf(file.name);

  if (content.kind === 'json') {
    reading.kind = 'scenario';
    const { readScenarioFile } = await import('./scenario-file.ts');
    const draft = readScenarioFile(content.text, name, found);
    checkRunwayCount(draft.runways, options.runways);
    const agrees = draft.separation.by === 'class' && options.separation === draft.separation.preset?.scheme;
    refuseListOptions({ ...options, ...(agrees && { separation: undefined }) }, 'A scenario file', found);
    return draft;
  }
  const orLibrary = content.kind === 'text' && !options.map?.target && asOrLibrary(content.text);
  if (orLibrary) {
    reading.kind = 'or-library';
    refuseListOptions(options, 'An OR-Library file', found);
    if (!options.runways) found.note('There is one runway. To change that, set --runways.');
    return readOrLibrary(orLibrary, name, numberedRunways(options.runways));
  }
  reading.kind = 'list';
  return readList(await sheetsOf(content, found), name);
}

/** A separation that is asked for and not applied would mislead on safety; other options merely do nothing. */
function refuseListOptions(
  { runways: _count, encoding: _encoding, ...rest }: ImportOptions,
  kind: string,
  found: Findings,
): void {
  if (rest.separation)
    throw new InputError(
      `${kind.replace('A', 'a')} has a separation of its own. Leave out --separation, or edit the file.`,
    );
  const flags = Object.entries(rest).flatMap(([option, value]) =>
    value === undefined ? [] : `--${option.replace(/[A-Z]/g, '-$&').toLowerCase()}`,
  );
  if (flags.length > 0) found.note(`${kind} needs no ${flags.join(' or ')}, which had no effect.`);
}
