import type { Route } from '../../engine/model/scenario.ts';
import { listed } from '../findings.ts';
import { DEFAULT_ROUTE_GAP } from '../options.ts';
import { valuesIn } from '../table/table.ts';
import { ANY_ROUTE } from '../words/header-words.ts';
import { wordsOf } from '../words/words.ts';
import type { Choosing, List } from './list.ts';
import { textsIn } from './names.ts';

/** Not a route, but the want of one. */
const NO_ROUTE = /^(dct|direct|vectors?|vfr|tb[acd])$/i;

/** "dvr 1j" is DVR1J. */
export const routeKey = (name: string): string => name.toUpperCase().replaceAll(' ', '');

/** "Route" may head a column of airports, but not if it names a route of the scenario that the list updates. */
export function findKnownRoutes({ table, columns, options }: Choosing, routes: Route[]): void {
  const known = new Set(routes.map(({ id }) => routeKey(id)));
  const column = table.headers.findIndex(
    (header, at) =>
      ANY_ROUTE.test(wordsOf(header)) && valuesIn(table, at).some((cell) => known.has(routeKey(cell))),
  );
  if (column >= 0 && options.map?.route === undefined) columns.route ??= column;
}

/** The routes that a list names, and each row's, or a blank. */
export function readRoutes(list: List): { routes: Route[]; ofRows: string[] } {
  const { settings, options, found, isOurs } = list;
  const names = textsIn(list, 'route');
  if (isOurs && settings.routes) return { routes: settings.routes, ofRows: names };

  const spellings = new Map<string, string>();
  const ofRows = names.map((name) => {
    if (name === '' || NO_ROUTE.test(name)) return '';
    const key = routeKey(name);
    return spellings.get(key) ?? spellings.set(key, name).get(key)!;
  });
  const [ids, gap] = [[...spellings.values()], options.routeGap ?? DEFAULT_ROUTE_GAP];
  if (ids.length > 0)
    found.note(
      `The routes are ${listed(ids)}, and two flights on one are kept ${gap}${found.facts.hasClock ? ' s' : ''} apart.${options.routeGap === undefined ? ' To change that, set --route-gap.' : ''}`,
    );
  else if (options.routeGap !== undefined)
    found.note('The list names no routes, so --route-gap has no effect.');
  return { routes: ids.map((id) => ({ id, gap })), ofRows };
}
