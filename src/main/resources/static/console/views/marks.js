// A set's or a dataset's name, labels and lock.
import { send } from '../api.js';
import { badge, refresh } from '../dom.js';
import { Draft } from '../draft.js';
import { field, fields, fold, input, listed, select } from '../fields.js';
import { form } from '../forms.js';

/** @typedef {{name?: string | null, labels: string[], locked: boolean}} Marked */

/** @param {Marked} item */
export const marksOf = item => [item.locked && badge('locked'), item.labels.map(label => badge('label', label))];

/** Only what was changed is sent, so that an older window undoes nothing. @type {(path: string, item: Marked) => HTMLElement} */
export function marksForm(path, item) {
  const draft = Draft.of('marks', path);
  const content = () =>
    fields(
      field('Name', '/name', input(item.name ?? '')),
      field('Labels', '/labels', input(item.labels.join(', ')), 'With commas between them'),
      field('Locked', '/locked', select(['no', 'yes'], item.locked ? 'yes' : 'no'), 'A locked one is never deleted'),
    );
  const element = fold(
    'Name, labels and lock',
    'marks',
    form(content, { label: 'Save', draft }, async () => {
      await send('PATCH', path, {
        name: draft.get('/name') || undefined,
        labels: draft.entries.has('/labels') ? (listed(draft.get('/labels')) ?? []) : undefined,
        locked: draft.entries.has('/locked') ? draft.get('/locked') === 'yes' : undefined,
      });
      draft.forget();
      refresh(element);
    }),
  );
  element.open = draft.entries.size > 0;
  return element;
}
