import { InputError } from '../../engine/model/flaws.ts';
import type { ClassSeparation, WakeScheme } from '../../engine/model/scenario.ts';
import { WAKE_TABLES } from '../../engine/model/wake-tables.ts';
import { categoriesOf, classOfType, codingOf, type TypeCoding } from '../../engine/model/wake-types.ts';
import { className, schemeOf } from '../../engine/model/wake.ts';
import { quoted } from '../file.ts';
import { listed } from '../findings.ts';
import { type Row } from '../table/sheet.ts';
import { isMissing } from '../words/cell-words.ts';
import { cellAt, columnName, refuseCell, valuesIn } from '../table/table.ts';
import { classWords, weightIn } from '../words/class-words.ts';
import type { List } from './list.ts';

/** Finds the class of a matrix that a cell or an aircraft type stands for. */
interface ClassFinder {
  named(cell: string): string | undefined;
  ofType(type: string): string | undefined;
  /** Whether a type is known to be heavier than a class, or may be. */
  outweighs(type: string, name: string): boolean;
  /** The class that stands in for a Super, if the matrix has none. */
  heaviest: string | undefined;
}

const ICAO_LETTERS = new Map(['J', 'H', 'M', 'L'].map((letter) => [letter.toLowerCase(), letter]));

/** In the finer schemes only these words mean one class: a Heavy may be either of two. */
const FINE_CLASS: Partial<Record<WakeScheme, Record<string, string>>> = {
  'recat-eu': { J: 'A', L: 'F' },
  'faa-cwt': { J: 'A' },
};

const BY_WEIGHT = 'JHML';

/** Where a code means two aircraft, its column decides: by its header, or by the codes that mean only one. */
function codingIn({ table, columns }: List): TypeCoding | undefined {
  if (columns.type === undefined) return undefined;
  const named = (['iata', 'icao'] as const).filter((name) =>
    table.headers[columns.type!].toLowerCase().includes(name),
  );
  const shown = new Set([...new Set(valuesIn(table, columns.type))].flatMap((cell) => codingOf(cell) ?? []));
  return shown.size === 1 ? [...shown][0] : shown.size === 0 && named.length === 1 ? named[0] : undefined;
}

function classFinder(separation: ClassSeparation<unknown>, coding: TypeCoding | undefined): ClassFinder {
  const { classes } = separation;
  const scheme = schemeOf(separation);
  const fine = scheme && FINE_CLASS[scheme];
  const weightOf = (text: string) => weightIn(text) ?? ICAO_LETTERS.get(classWords(text));
  const byWeight = new Map(fine ? Object.entries(fine) : classes.map((name) => [weightOf(name), name]));
  // Classes of the user's own, or two for one weight, give a type no class.
  if (!fine && (byWeight.has(undefined) || byWeight.size < classes.length)) byWeight.clear();
  const byWords = new Map(
    classes.flatMap((name) =>
      [className(name, scheme), `${name} ${className(name, scheme)}`, name].map((text) => [
        classWords(text),
        name,
      ]),
    ),
  );
  byWords.delete('');
  return {
    named: (cell) =>
      classes.includes(cell)
        ? cell
        : (byWords.get(classWords(cell)) ??
          byWeight.get(fine ? (cell.length > 1 ? weightIn(cell) : undefined) : weightOf(cell))),
    ofType: (type) =>
      fine ? classOfType(type, scheme, coding) : byWeight.get(classOfType(type, 'icao', coding)),
    outweighs(type, name) {
      const [own, weight] = [fine ? scheme : 'icao', 'icao' as const].map(
        (one) => categoriesOf(type, one, coding)[0],
      );
      if (fine && own) return own < name;
      // The finer schemes name their classes by weight, as in "Upper Heavy".
      const its = weightOf(
        fine
          ? className(name, scheme)
              .replace(/^(Upper|Lower|Non-Pairwise) /, '')
              .replace('Boeing 757', 'M')
          : name,
      );
      return weight !== undefined && its !== undefined && BY_WEIGHT.indexOf(weight) < BY_WEIGHT.indexOf(its);
    },
    heaviest: byWeight.has('J') ? undefined : byWeight.get('H'),
  };
}

/** A class for each row: its own, its type's, or the one given for unknowns. Never a quiet guess. */
export function readClasses(list: List, separation: ClassSeparation<unknown>): (string | undefined)[] {
  const { table, columns, options, found } = list;
  const finder = classFinder(separation, codingIn(list));
  const choices = listed(separation.classes);
  const fallback = options.unknownClass === undefined ? undefined : finder.named(options.unknownClass);
  if (options.unknownClass !== undefined && !fallback)
    throw new InputError(
      `${quoted(options.unknownClass)} is not a class of this separation. Set --unknown-class to one of ${choices}.`,
    );
  if (columns.class === undefined && columns.type === undefined && !fallback && table.rows.length > 0)
    throw new InputError(
      `no column gives a wake class or an aircraft type. Choose one with --map class=COLUMN, or set --unknown-class to one of ${choices} for every flight.`,
    );

  const typeClass = remembered(
    (type) => finder.ofType(type) ?? (weightIn(type) && type.length > 1 ? finder.named(type) : undefined),
  );
  const namedClass = remembered((cell) => finder.named(cell));
  const weightOfType = remembered((type) => categoriesOf(type, 'icao').join(' or ') || undefined);
  const tooLightFor = remembered((type) =>
    fallback && finder.outweighs(type, fallback) ? fallback : undefined,
  );
  const refuse = (row: Row, column: number, reason: string) => {
    refuseCell(table, row, column, found, reason);
    return undefined;
  };

  return table.rows.map((row) => {
    const [cell, type] = [cellAt(row, columns.class), cellAt(row, columns.type)];
    const [named, ofType] = [namedClass(cell), typeClass(type)];
    if (named && ofType && named !== ofType)
      found.note('A class differs from the usual one of its type; the class was kept.', row.line);
    if (named) return named;
    // A letter of another scheme shows that all the letters are misread, so no default may cover it.
    if (
      columns.class !== undefined &&
      /^[a-jlm]$/.test(classWords(cell)) &&
      !(finder.heaviest && /j/i.test(cell))
    )
      return refuse(
        row,
        columns.class,
        `${quoted(cell)} is not one of the classes ${choices}. Correct it, or set --separation to the scheme that the list uses.`,
      );
    // A word that is too coarse for the scheme leaves the choice to the type.
    const coarse = weightIn(cell) !== undefined;
    if (ofType && (isMissing(cell) || coarse || fallback)) {
      found.note('Wake classes were taken from aircraft types.');
      return ofType;
    }
    const isSuper = weightIn(cell) === 'J' || /^j$/i.test(cell) || weightOfType(type) === 'J';
    if (fallback && isSuper && finder.heaviest) {
      found.note(
        `This separation has no class for a Super, which was given the heaviest, ${finder.heaviest}, and may need more room.`,
        row.line,
      );
      return finder.heaviest;
    }
    if (tooLightFor(type) && !coarse)
      return refuse(
        row,
        columns.type!,
        `the type ${quoted(type)} has no one class in this separation, and may be heavier than ${fallback}. Give its class, or set --unknown-class to a heavier one.`,
      );
    if (fallback && !coarse) {
      found.note(`Flights with no known class or type were given the class ${fallback}.`, row.line);
      return fallback;
    }
    if (columns.class !== undefined && !isMissing(cell)) {
      const remedy =
        coarse && !isSuper
          ? 'set --separation to the scheme that the list uses'
          : 'set --unknown-class or --separation';
      return refuse(
        row,
        columns.class,
        `${quoted(cell)} is not one of the classes ${choices}. Correct it, or ${remedy}.`,
      );
    }
    const fault = isMissing(type)
      ? `the flight has no type or class${type && ` (${quoted(type)})`}`
      : `the type ${quoted(type)} has no known class${weightOfType(type) ? ` in this separation (for ICAO it is ${weightOfType(type)})` : ''}`;
    return refuse(
      row,
      columns.type ?? columns.class!,
      `${fault}. Give its class, or set --unknown-class to one of ${choices}.`,
    );
  });
}

/** Refuses letters where nothing says which scheme they are in. */
export function refuseBareLetters({ table, columns }: List): void {
  const row = table.rows.find((one) => /^[a-jlm]$/.test(classWords(cellAt(one, columns.class))));
  if (!row || columns.class === undefined) return;
  const place = `line ${row.line}, ${columnName(table, columns.class)}`;
  throw new InputError(
    `${place}: the class ${quoted(cellAt(row, columns.class))} depends on the scheme, since H is heavy for ICAO and light for the FAA. Set --separation to ${Object.keys(WAKE_TABLES).join(', ')} or a file.`,
  );
}

function remembered(find: (text: string) => string | undefined): (text: string) => string | undefined {
  const known = new Map<string, string | undefined>();
  return (text) => {
    if (!known.has(text)) known.set(text, find(text));
    return known.get(text);
  };
}
