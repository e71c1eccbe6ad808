import { rollup } from 'd3';
import { LIMITS } from '../../engine/model/limits.ts';
import { nameRefusal } from '../state/flaws.ts';
import { useDraft } from '../state/store.ts';
import { counted } from '../ui/counts.ts';
import { DraftField } from '../ui/DraftField.tsx';
import { AddButton, type FormTools, GapField, RemoveButton } from './form.tsx';
import { ROUTES } from './lists.ts';
import { freeRouteName, withoutRoute, withRouteRenamed } from './routes.ts';

export function RouteList({ reasonAt, add }: FormTools) {
  const draft = useDraft();
  const { routes = [], aircraft } = draft;
  const flightsOn = rollup(
    aircraft,
    ({ length }) => length,
    ({ route }) => route,
  );
  const names = routes.map(({ id }) => id);
  return (
    <section>
      <h2 className="caption">Routes</h2>
      <p className="field-hint">
        Two flights on one departure route, or over one arrival fix, stay this far apart on any runways. Give
        each flight its route under Aircraft.
      </p>
      {routes.map((rule, nth) => (
        <div key={nth} className="sentence" role="group" aria-label={`Route ${rule.id}`}>
          <DraftField
            label="Name"
            hideLabel
            name={`routes.${nth}.id`}
            value={rule.id}
            error={reasonAt('routes', nth, 'id')}
            refuse={(text) => nameRefusal(text, names.toSpliced(nth, 1))}
            className="name-field"
            step="Rename a route"
            withText={(now, text) => withRouteRenamed(now, rule.id, text)}
          />
          <GapField list={ROUTES} noun="route’s gap" {...{ rule, nth, reasonAt }} />
          <RemoveButton
            label={`Remove route ${rule.id}`}
            step="Remove a route"
            change={(now) => withoutRoute(now, rule.id)}
          />
          <span className="field-hint">{counted(flightsOn.get(rule.id) ?? 0, 'flight')}</span>
          <p aria-hidden>{reasonAt('routes', nth, 'gap')}</p>
        </div>
      ))}
      <AddButton
        isDisabled={routes.length >= LIMITS.routes}
        onPress={() =>
          add('Add a route', ROUTES.add({ id: freeRouteName(draft), gap: '' }), [
            'routes',
            routes.length,
            'id',
          ])
        }
      >
        Add a route
      </AddButton>
    </section>
  );
}
