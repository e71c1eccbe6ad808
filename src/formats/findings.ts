import { InputError } from '../engine/model/flaws.ts';
import type { Operation } from '../engine/model/scenario.ts';

/** Why a row cannot be read. */
export interface RowProblem {
  line: number;
  /** From 0. */
  column?: number;
  /** The place within the row, the value and the remedy. */
  message: string;
}

const MOST_LISTED = 8;

/** The first few, and how many more there are. */
export function listed(items: readonly (string | number)[]): string {
  const more = items.length - MOST_LISTED;
  return items.slice(0, MOST_LISTED).join(', ') + (more > 0 ? ` and ${more} more` : '');
}

const linesOf = (lines: number[]) => `${lines.length > 1 ? 'lines' : 'line'} ${listed(lines)}`;

/** The defaults that shape a plan most, as figures, so that a preview can lead with them. */
export interface Facts {
  hasClock?: boolean;
  /** What a flight is given where its row has no window. `stretchedFrom` is the default that its queue outlasts. */
  early?: number;
  late?: number;
  stretchedFrom?: number;
  /** How the penalties of a list with clock times were read. Absent if it has none. */
  penalties?: { per: string; isGuess: boolean; column: number; example: string };
  /** How many flights have no penalty of their own. */
  unpriced?: number;
  /** The columns, from 0, that may be read as a late penalty that rises in steps. */
  stepColumns?: number[];
  /** What a row was taken for where it does not say. Absent if every row does. */
  operation?: Operation;
  /** Not even the header of its times says so. */
  mayBeEither?: boolean;
  duplicates?: number;
  /** An unused column whose cells are runways, from 0. */
  runwayColumn?: number;
}

/** What reading a file has guessed, assumed, skipped or failed to read. */
export class Findings {
  readonly problems: RowProblem[] = [];
  readonly facts: Facts = {};
  private readonly linesByNote = new Map<string, Set<number>>();

  /** A note is kept once, with every line to which it applies. */
  note(text: string, line?: number): void {
    const lines = this.linesByNote.get(text) ?? new Set();
    this.linesByNote.set(text, line === undefined ? lines : lines.add(line));
  }

  get notes(): string[] {
    return [...this.linesByNote].map(([text, lines]) =>
      lines.size > 0 ? `${text.replace(/\.$/, '')} (${linesOf([...lines].sort((a, b) => a - b))}).` : text,
    );
  }

  /** Throws one message: the first problem in full, and where the others are. */
  refuseProblems(): void {
    const [first, ...rest] = this.problems.toSorted((a, b) => a.line - b.line);
    if (!first) return;
    const others = [...new Set(rest.map(({ line }) => line))].filter((line) => line !== first.line);
    const also = others.length > 0 ? ` Also at fault: ${linesOf(others)}.` : '';
    throw new InputError(`line ${first.line}, ${first.message}${also}`);
  }
}

/** Why one cell cannot be read. It is returned, not thrown, since a file may hold thousands. */
export class Unread {
  readonly reason: string;

  constructor(reason: string) {
    this.reason = reason;
  }
}
