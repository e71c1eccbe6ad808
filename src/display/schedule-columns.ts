import type { ExplainedLanding } from '../engine/model/explain.ts';
import type { Draft } from '../engine/model/scenario.ts';
import type { ClockFace } from './clock.ts';
import { withCostUnit } from './costs.ts';
import { wordsFor } from './operation-words.ts';
import { holderOf } from './reasons.ts';

/** Where a schedule is shown as a table. A `sheet` is CSV or Excel, a `page` is SVG or PNG, and an `order` is one runway's in the PDF. */
export type Medium = 'desk' | 'sheet' | 'page' | 'order' | 'terminal';

export interface ScheduleColumn<Key extends string = ScheduleColumnKey> {
  key: Key;
  title: string;
  /** Decides how a value is written. All but a `name` are numbers. */
  kind: 'name' | 'count' | 'time' | 'deviation' | 'gap' | 'cost';
  value: (landing: ExplainedLanding) => string | number | undefined;
  /** Left out where no landing has a value. */
  optional?: boolean;
}

interface ListedColumn extends Omit<ScheduleColumn<string>, 'title'> {
  /** A medium shows the columns that have a title in it. */
  titles: Partial<Record<Medium, string>>;
  /** It is shown only for a scenario with such a flight. */
  needs?: (flight: Draft['aircraft'][number]) => boolean;
}

const takesOff = ({ operation }: Draft['aircraft'][number]) => operation === 'departure';

const everywhere = (title: string) => ({
  desk: title,
  sheet: title,
  page: title,
  order: title,
  terminal: title,
});

/** `check` and `--keep` read a sheet back by the titles Id, Runway and Time. */
const COLUMNS = [
  {
    key: 'order',
    kind: 'count',
    titles: { ...everywhere('No.'), sheet: 'Order' },
    value: ({ order }) => order,
  },
  { key: 'id', kind: 'name', titles: { sheet: 'Id' }, value: ({ id }) => id },
  {
    key: 'callsign',
    kind: 'name',
    titles: { ...everywhere('Callsign'), desk: 'Flight' },
    value: ({ callsign }) => callsign,
  },
  {
    key: 'operation',
    kind: 'name',
    titles: everywhere('Operation'),
    value: ({ aircraft }) => wordsFor(aircraft).flight,
    needs: takesOff,
  },
  {
    key: 'type',
    kind: 'name',
    titles: { sheet: 'Type', page: 'Type', order: 'Type' },
    value: ({ aircraft }) => aircraft.type,
    optional: true,
  },
  {
    key: 'class',
    kind: 'name',
    titles: { sheet: 'Class', page: 'Class', order: 'Class' },
    value: ({ aircraft }) => aircraft.class,
    optional: true,
  },
  {
    key: 'route',
    kind: 'name',
    titles: everywhere('Route'),
    value: ({ aircraft }) => aircraft.route,
    needs: ({ route }) => route !== undefined,
  },
  {
    key: 'runway',
    kind: 'name',
    titles: { ...everywhere('Runway'), order: undefined },
    value: ({ runway }) => runway,
  },
  { key: 'time', kind: 'time', titles: { ...everywhere('Lands'), sheet: 'Time' }, value: ({ time }) => time },
  { key: 'target', kind: 'time', titles: everywhere('Target'), value: ({ aircraft }) => aircraft.target },
  {
    key: 'delay',
    kind: 'deviation',
    titles: { ...everywhere('Delay'), desk: 'Lose or gain' },
    value: ({ deviation }) => deviation,
  },
  {
    key: 'gap',
    kind: 'gap',
    titles: { desk: 'Gap', sheet: 'Gap', page: 'Gap', order: 'Gap' },
    value: ({ previous }) => previous?.gap,
  },
  {
    key: 'needs',
    kind: 'gap',
    titles: { desk: 'Needs', order: 'Needs' },
    value: ({ previous }) => previous?.required,
  },
  { key: 'cost', kind: 'cost', titles: everywhere('Cost'), value: ({ cost }) => cost },
  { key: 'pin', kind: 'name', titles: { page: 'Pinned', order: 'Pinned' }, value: pinOf, optional: true },
  { key: 'holders', kind: 'name', titles: { desk: 'Held by', order: 'Held by' }, value: holdersOf },
] as const satisfies ListedColumn[];

export type ScheduleColumnKey = (typeof COLUMNS)[number]['key'];

/** Without a scenario, the columns of one that has only arrivals. */
export function scheduleColumns(
  medium: Medium,
  scenario?: Pick<Draft, 'aircraft' | 'costUnit'>,
): ScheduleColumn[] {
  const flights = scenario?.aircraft.filter(({ excluded }) => !excluded) ?? [];
  return COLUMNS.flatMap((listed) => {
    const { titles, needs, ...column }: ListedColumn = listed;
    const title = titles[medium];
    if (!title || (needs && !flights.some(needs))) return [];
    const own =
      listed.key === 'time' && flights.some(takesOff)
        ? 'Time'
        : listed.key === 'cost'
          ? withCostUnit(title, scenario?.costUnit)
          : title;
    return [{ ...column, key: listed.key, title: own }];
  });
}

/** A cell for a person to read. A sheet takes the values instead. */
export function cellText(
  { kind, value }: ScheduleColumn,
  landing: ExplainedLanding,
  face: ClockFace,
  showCost: (cost: number) => string,
): string {
  const shown = value(landing);
  if (typeof shown !== 'number') return shown ?? '';
  if (kind === 'time') return face.time(shown);
  if (kind === 'deviation') return showDeviation(shown, face);
  if (kind === 'gap') return face.gap(shown);
  return kind === 'cost' ? showCost(shown) : String(shown);
}

/** `+2:10` for time to lose, and `-0:30` for time to gain. */
export const showDeviation = (deviation: number, face: ClockFace): string =>
  `${deviation > 0 ? '+' : ''}${face.duration(deviation)}`;

function pinOf({ aircraft: { pin } }: ExplainedLanding): string | undefined {
  if (pin?.time === undefined) return pin?.runway && 'Runway';
  return pin.runway === undefined ? 'Time' : 'Time and runway';
}

function holdersOf({ deviation, holds }: ExplainedLanding): string | undefined {
  return deviation === 0 ? undefined : holds.map(holderOf).join(', ') || 'Nothing';
}
