// A firm's assumptions, pasted as its spreadsheet has them, and entered among an economy's parameters.

import { muted } from './dom.js';
import { cellsBox, field, fields, group, input, select, typed } from './fields.js';
import { enter } from './schema.js';
import { CORRELATIONS, VIEWS } from './tables.js';

const PLACE = '/parameters';
const [CURRENCY, TABLE, BASIS, MATRIX] = ['currency', 'views', 'basis', 'correlations'];

/** A preset's funds, correlations and views are those of its own currencies and indices, and go with them.
 * @type {(draft: Draft, defaults: unknown) => unknown} */
export const remainingDefaults = (draft, defaults) =>
  draft.get(`${PLACE}/indices`) || draft.get(`${PLACE}/currencies`)
    ? { ...Object(defaults), bondFunds: null, drivers: null, correlation: null, views: null }
    : defaults;

/** Each field writes only its own part, so what was typed among the parameters stays. @type {(draft: Draft, schema: Schema) => HTMLElement} */
export function assumptionFields(draft, schema) {
  const enterCurrency = () => {
    const first = draft.get(`${PLACE}/currencies`).match(/\d+/)?.[0];
    first
      ? draft.set(`${PLACE}/currencies/#${first}/currency`, draft.get(CURRENCY))
      : enter(draft, schema, PLACE, {
          currencies: [{ currency: draft.get(CURRENCY) || draft.get('/discountCurve/currency') }],
        });
  };
  const enterViews = () => {
    const views = Object.entries(Object(VIEWS.read(draft.get(TABLE))));
    const basis = draft.get(BASIS) || 'arithmetic';
    enter(draft, schema, PLACE, {
      indices: views.map(([name]) => ({ name })),
      views: { indices: Object.fromEntries(views.map(([name, view]) => [name, { ...view, basis }])) },
    });
    draft.get(`${PLACE}/currencies`) || enterCurrency();
  };
  const enterBasis = () => {
    for (const row of draft.get(`${PLACE}/views/indices`).match(/\d+/g) ?? []) {
      draft.set(`${PLACE}/views/indices/@${row}/basis`, draft.get(BASIS));
    }
  };
  const enterMatrix = () => enter(draft, schema, PLACE, CORRELATIONS.read(draft.get(MATRIX)));
  /** @type {(control: Control, write: () => void, parts?: string[]) => Control} */ const writing = (
    control,
    write,
    parts = [],
  ) => {
    control.addEventListener('input', () => {
      try {
        if (control.value.trim() || !parts.length) {
          write();
        } else {
          for (const part of parts) {
            draft.forget(`${PLACE}/${part}`);
          }
        }
        draft.redraw();
      } catch {
        // The field says why it cannot be read, and the form is refused until it can.
      }
    });
    return control;
  };
  return group(
    'Your views',
    fields(
      field('Currency', CURRENCY, writing(input(), enterCurrency), 'As GBP'),
      field(
        'The returns are',
        BASIS,
        writing(select(['arithmetic', 'geometric', ['over-cash', 'over cash']]), enterBasis),
      ),
      typed(
        'Expected returns and volatilities',
        TABLE,
        VIEWS,
        writing(cellsBox('equity\t7.5\t17\nproperty\t5.5\t12'), enterViews, ['indices', 'views/indices']),
        'A name, its return and its volatility on each line',
      ),
      typed(
        'Their correlations',
        MATRIX,
        CORRELATIONS,
        writing(cellsBox('equity\t1\nproperty\t0.5\t1'), enterMatrix, ['drivers', 'correlation']),
        'With the names beside or above them',
      ),
    ),
    muted('These are entered under Parameters, where inflation, bond funds and views on yields can be added.'),
  );
}
