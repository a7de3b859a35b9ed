// Adds bond funds, portfolios, cash flows and ratios to a set, as a new one.
import { h, muted } from '../dom.js';
import { Draft } from '../draft.js';
import { field, fields, input, requestOf, rows, select, typed } from '../fields.js';
import { setForm } from '../forms.js';
import { loadSchemas, recordFields, schemaOf } from '../schema.js';
import { lengthReader } from '../units.js';
import { seriesPicker } from './choices.js';

const LABEL = 'Derive';
/** @type {Choice[]} */
const KINDS = [
  ['bondFund', 'A bond fund'],
  ['portfolio', 'A portfolio'],
  ['cashFlows', 'The value of cash flows'],
  ['ratio', 'A ratio'],
];

/** @type {(set: OpenSet) => Promise<Content>} */
export async function deriveTab(set) {
  await loadSchemas();
  const kinds = schemaOf('DerivationRequestDerivedSeries').properties ?? {};
  const investments = set.series.filter(series => series.role === 'total-return').map(series => series.name);
  const draft = Draft.of(LABEL);
  draft.get('/add') || draft.set('/add', '0');
  const content = () => [
    h('h2', {}, 'Work out what you hold and owe'),
    muted(
      'Each entry may use those above it. ',
      investments.length > 0 && `A portfolio may also hold ${investments.join(', ')}.`,
    ),
    rows(draft, { place: '/add', title: 'The series' }, row => {
      // The kind is no field of the request, so its name is no pointer.
      const kind = draft.get(`kind of ${row}`) || 'bondFund';
      const choice = field('Kind', `kind of ${row}`, select(KINDS));
      choice.querySelector('select')?.removeAttribute('data-label');
      return [
        fields(field('Name', `${row}/name`, input()), choice),
        recordFields(kinds[kind], `${row}/${kind}`, null, { draft }),
      ];
    }),
    h('h2', {}, 'The new set'),
    fields(field('Name', '/name', input()), typed('Years', '/years', lengthReader('year'), input('', 'the same'))),
    seriesPicker(
      '/series',
      set.series.map(series => series.name),
      'all',
      'Those of this set to keep',
    ),
  ];
  return setForm(content, LABEL, `${set.path}/derivations`, element => requestOf(element));
}
