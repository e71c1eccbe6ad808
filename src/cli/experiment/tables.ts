import Papa from 'papaparse';
import type { StudyFindings, SettingOutcome } from '../../engine/experiments/run.ts';

export const MARKS = { better: '+', worse: '-', undecided: '=' };

export const captionOf = ({ runs }: StudyFindings): string =>
  `Reliability: the share of ${runs} ${runs === 1 ? 'run' : 'runs'} that found the optimum.`;

export function keyOf({ rows }: StudyFindings): string {
  const [first] = rows[0].outcomes;
  return `Against ${first.setting}, by Wilcoxon's rank-sum test at 0.95: + better, - worse, = undecided.`;
}

/** Text for a terminal, which is Markdown too. */
export function tablesOf(all: readonly StudyFindings[]): string {
  return all
    .map((findings) =>
      [findings.title, '', tableOf(findings), '', captionOf(findings), keyOf(findings)].join('\n'),
    )
    .join('\n\n\n');
}

export function tableOf({ rows }: StudyFindings): string {
  const cellOf = ({ reliability, test }: SettingOutcome) =>
    `${reliability.toFixed(3)} ${test ? MARKS[test.verdict] : ''}`.trim();
  const header = ['problem', ...rows[0].outcomes.map(({ setting }) => setting)];
  const body = rows.map(({ problem, outcomes }) => [problem, ...outcomes.map(cellOf)]);
  const widths = header.map((name, column) =>
    Math.max(name.length, ...body.map((cells) => cells[column].length)),
  );
  return [header, widths.map((width) => '-'.repeat(width)), ...body]
    .map((cells) => `| ${cells.map((cell, column) => cell.padEnd(widths[column])).join(' | ')} |`)
    .join('\n');
}

export function csvOf(all: readonly StudyFindings[]): string {
  const records = all.flatMap(({ study, seed, runs, rows }) =>
    rows.flatMap(({ problem, outcomes }) =>
      outcomes.map(({ setting, reliability, batches, test }) => ({
        study,
        problem,
        setting,
        seed,
        runs,
        reliability,
        against: test && outcomes[0].setting,
        verdict: test?.verdict,
        p: test && Number(test.p.toPrecision(4)),
        successesPerBatch: batches.join(' '),
      })),
    ),
  );
  return `${Papa.unparse(records, { escapeFormulae: true, newline: '\n' })}\n`;
}
