// One aircraft may be listed under several flight numbers.
import { listed } from '../findings.ts';
import type { Row } from '../table/sheet.ts';
import { cellAt } from '../table/table.ts';
import { CODE_SHARE, isMissing, OPERATED_BY, yesOrNoIn } from '../words/cell-words.ts';
import { fitAs } from '../words/header-names.ts';
import { FIT } from '../words/header-words.ts';
import { any, wordsOf } from '../words/words.ts';
import { columnHinted, type List } from './list.ts';

/** What a row says of the aircraft that flies it. */
interface Listing {
  at: number;
  row: Row;
  number: string;
  airline: string;
  /** What it says under a header about code-shares, or after such words in its status. */
  mark: string;
  /** The flight numbers in that. */
  named: string[];
  /** Whether the mark is "operated by", and not a list that the operating flight may carry too. */
  namesOperator: boolean;
}

const [SAYS_OPERATED_BY, SAYS_SHARED] = [any(OPERATED_BY), any(CODE_SHARE)];
const FLIGHT_NUMBER = /\b(?:[A-Z]{2,3}|[A-Z]\d|\d[A-Z])[ -]?\d{1,4}[A-Z]{0,2}\b/g;
/** More rows than this at one minute are a list without real times. */
const MOST_ON_ONE_AIRCRAFT = 30;

const numberIn = (text: string) =>
  text
    .toUpperCase()
    .replace(/[ -]/g, '')
    .replace(/(?<=^\D+)0+/, '');

/** The rows that repeat another row's aircraft. Rows that only may do so are a problem, until the user says. */
export function codeSharesIn(list: List, callsigns: string[], leftOut: unknown[]): number[] {
  const { table, columns, options } = list;
  if (options.codeShares === 'keep' || columns.callsign === undefined) return [];
  const listings = table.rows.map((row, at) => listingOf(list, row, at, callsigns[at]));
  const operators = new Set(
    listings.flatMap(({ number, named, namesOperator }) =>
      namesOperator && named.some((other) => other !== number) ? [] : number,
    ),
  );
  const shares = new Set(
    listings.filter(
      ({ number, named, namesOperator }) =>
        namesOperator && !named.includes(number) && named.some((other) => operators.has(other)),
    ),
  );

  const farEnds = farEndsOf(list);
  const groups = new Map<string, Listing[]>();
  for (const listing of listings) {
    if (leftOut[listing.at] || shares.has(listing) || listing.number === '') continue;
    const { operation, columns: own } = list.movements.get(listing.row)!;
    const alike = [own.target, own.scheduled, own.date, farEnds[operation]];
    const key = [
      operation,
      table.headings.get(listing.row)?.day?.line,
      ...alike.map((at) => cellAt(listing.row, at)),
    ].join('\n');
    if (!groups.get(key)?.push(listing)) groups.set(key, [listing]);
  }
  for (const group of groups.values())
    if (group.length > 1 && group.length <= MOST_ON_ONE_AIRCRAFT)
      for (const listing of repeatsIn(list, group)) shares.add(listing);
  return [...shares].map(({ at }) => at);
}

const farEndsOf = ({ table }: List) => ({
  arrival: columnHinted(table, 'origin'),
  departure: columnHinted(table, 'destination'),
});

function listingOf({ table, columns }: List, row: Row, at: number, callsign: string): Listing {
  const own = cellAt(row, columns.codeShare);
  const status = cellAt(row, columns.status);
  const inStatus =
    /\p{L}{5}/u.test(status) && [SAYS_OPERATED_BY, SAYS_SHARED].some((words) => words.test(wordsOf(status)));
  const number = numberIn(callsign);
  const airline = /^(?:[A-Z]{2,3}|[A-Z]\d|\d[A-Z])(?=\d)|^\D+/.exec(number)?.[0] ?? '';
  const isUnmarked =
    yesOrNoIn(own) === false ||
    /^(is ?)?operat(or|ing)$|^unknown$/i.test(own) ||
    [number, airline].includes(numberIn(own));
  const mark = isUnmarked ? (inStatus ? status : '') : own;
  return {
    at,
    row,
    number,
    airline,
    mark,
    named: (mark.toUpperCase().match(FLIGHT_NUMBER) ?? []).map(numberIn),
    namesOperator:
      mark !== '' &&
      (SAYS_OPERATED_BY.test(wordsOf(mark)) ||
        (!isUnmarked && fitAs('codeShare', table.headers[columns.codeShare!]) !== FIT.usual)),
  };
}

/** Among rows that are due together from one place, those whose aircraft a likelier operator already has. */
function repeatsIn(list: List, group: Listing[]): Listing[] {
  const { table, columns, options, found } = list;
  const origin = farEndsOf(list)[list.movements.get(group[0].row)!.operation];
  const airframe = columnHinted(table, 'airframe');
  const saysShare = ({ mark, named }: Listing) => mark !== '' && named.length === 0;
  const timesNamed = ({ number }: Listing) => group.filter(({ named }) => named.includes(number)).length;
  // The operating flight is the one that most others name, and has the shortest number.
  const ranked = group.toSorted(
    (a, b) =>
      Number(saysShare(a)) - Number(saysShare(b)) ||
      Math.max(timesNamed(b), 1) - Math.max(timesNamed(a), 1) ||
      a.number.length - b.number.length,
  );
  const names = [columns.id, columns.callsign, columns.departureCallsign, columns.airline, columns.codeShare];
  const differ = (a: Row, b: Row, column: number | undefined) =>
    cellAt(a, column) !== cellAt(b, column) && ![a, b].some((row) => isMissing(cellAt(row, column)));
  const isAboutName = (column: number) =>
    names.includes(column) ||
    (['airline', 'callsign', 'id'] as const).some(
      (field) => fitAs(field, table.headers[column]) >= FIT.loose,
    ) ||
    table.headers[column] === '';

  function kinship(lands: Listing, other: Listing): 'same' | 'perhaps' | undefined {
    if (
      lands.number === other.number ||
      [columns.type, airframe].some((at) => differ(lands.row, other.row, at))
    )
      return undefined;
    const nameEachOther = lands.named.includes(other.number) || other.named.includes(lands.number);
    const isOneAirframe = !isMissing(cellAt(lands.row, airframe)) && !isMissing(cellAt(other.row, airframe));
    if (nameEachOther || isOneAirframe) return 'same';
    if (lands.airline === other.airline) return undefined;
    if (other.mark.toUpperCase() === lands.airline || other.named.some((one) => lands.named.includes(one)))
      return 'same';
    const hasOrigin = !isMissing(cellAt(other.row, origin));
    // An operator's name alone may be that of an airline that flies for another.
    const isMarked = saysShare(other) && (!other.namesOperator || hasOrigin);
    if (isMarked && (!saysShare(lands) || (hasOrigin && lands.mark === other.mark))) return 'same';
    const isAlike = table.headers.every((_, at) => !differ(lands.row, other.row, at) || isAboutName(at));
    const isDenied =
      columns.codeShare !== undefined && (other.mark === '' || (other.namesOperator && lands.mark !== ''));
    return (hasOrigin || isMarked) && isAlike && !isDenied ? 'perhaps' : undefined;
  }

  const landing: Listing[] = [];
  return ranked.filter((listing) => {
    const kin = landing.map((lands) => kinship(lands, listing));
    if (kin.includes('same') || (kin.includes('perhaps') && options.codeShares === 'merge')) return true;
    const doubt = landing.filter((_, at) => kin[at] === 'perhaps').map(({ row }) => row.line);
    if (doubt.length === 0) landing.push(listing);
    else
      found.problems.push({
        line: listing.row.line,
        message: `the whole row: it differs from line ${listed(doubt)} only in its flight number, so it may be a code-share on the same aircraft. Set --code-shares to merge or keep.`,
      });
    return false;
  });
}
