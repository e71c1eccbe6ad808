export interface CostStyle {
  /** Two decimals even where they are zero, so that the digits of a column line up. */
  cents?: boolean;
  /** As a script reads a number: no grouping, and no zero at the end unless `cents` asks for it. */
  plain?: boolean;
  /** The scenario's `costUnit`, which follows the figure. */
  unit?: string;
}

/** Made on first use: loading a locale would slow the start of every command. */
const grouped = new Map<number, Intl.NumberFormat>();

const hasCents = (cost: number) => Math.round(cost * 100) % 100 !== 0;

/** `4,210` or `5,611.70`; when plain, `4210` or `5611.7`; with a unit, `4,210 EUR`. */
export function showCost(cost: number, style: CostStyle = {}): string {
  const unit = style.unit?.trim();
  return unit ? `${figureOf(cost, style)} ${unit}` : figureOf(cost, style);
}

/** `Cost (EUR)`, for the head of a column or an axis whose figures go bare. */
export const withCostUnit = (heading: string, unit: string | undefined): string =>
  unit?.trim() ? `${heading} (${unit.trim()})` : heading;

function figureOf(cost: number, { cents, plain }: CostStyle): string {
  if (plain) return cents ? cost.toFixed(2) : String(Number(cost.toFixed(2)));
  const digits = cents || hasCents(cost) ? 2 : 0;
  const format =
    grouped.get(digits) ??
    new Intl.NumberFormat('en-GB', { minimumFractionDigits: digits, maximumFractionDigits: digits });
  grouped.set(digits, format);
  return format.format(cost);
}

/** Rounded down, so that it is still a lower bound. */
export const showBound = (bound: number, { unit }: Pick<CostStyle, 'unit'> = {}): string =>
  showCost(Math.floor(bound * 100 + 1e-6) / 100, { unit });

/** Shows every cost of a column with decimals if any has them. */
export function showAlignedCosts(costs: number[]): (cost: number) => string {
  if (!costs.some(hasCents)) return (cost) => showCost(cost);
  return (cost) => showCost(cost).replace(/^[^.]*$/, '$&.00');
}
