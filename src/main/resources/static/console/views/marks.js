// A set's or a dataset's name, labels and lock.
import { send } from '../api.js';
import { badge, h } from '../dom.js';
import { entered, field, fields, form, input, listed, select } from '../forms.js';

/** @typedef {{name?: string | null, labels: string[], locked: boolean}} Marked */

/** @param {Marked} item */
export const marksOf = item => [item.locked && badge('locked'), item.labels.map(label => badge('label', label))];

/** @type {(path: string, item: Marked) => HTMLElement} */
export function marksForm(path, item) {
  const labels = item.labels.join(', ');
  return h(
    'details',
    {},
    h('summary', {}, 'Name, labels and lock'),
    form(
      fields(
        field('Name', '/name', input(item.name ?? '')),
        field('Labels', '/labels', input(labels), 'With commas between them'),
        field(
          'Locked',
          '/locked',
          select([['', 'no'], 'yes'], item.locked ? 'yes' : ''),
          'A locked one is never deleted',
        ),
      ),
      'Save',
      async element => {
        await send('PATCH', path, {
          name: entered(element, '/name') || undefined,
          // A label may hold a comma, so labels that were not edited are not split again.
          labels: entered(element, '/labels') === labels ? undefined : (listed(entered(element, '/labels')) ?? []),
          locked: Boolean(entered(element, '/locked')),
        });
        dispatchEvent(new Event('refresh'));
      },
    ),
  );
}
