// Results are printed as Markdown tables.
export const row = (...cells: string[]): void => console.log(`| ${cells.join(' | ')} |`);

export function heading(title: string, ...columns: string[]): void {
  console.log(`\n## ${title}\n`);
  row(...columns);
  row(...columns.map(() => '---'));
}

export const money = (cost: number | null): string => cost?.toFixed(2) ?? 'none';

export const gap = (cost: number, bound: number): string =>
  `${(cost > 0 ? (100 * (cost - Math.max(0, bound))) / cost : 0).toFixed(2)}%`;
