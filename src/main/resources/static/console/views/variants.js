// The same set with changes, and the picks of another set carried to this one.
import { get, list, SETS } from '../api.js';
import { mapReader, shiftReader } from '../cells.js';
import { curveFields, withWholeCurve } from '../curve.js';
import { h, muted } from '../dom.js';
import { cellsBox, controlsIn, field, fields, fold, input, labelOf, requestOf, select, typed } from '../fields.js';
import { modelOf, nameOf, setChoices } from '../format.js';
import { setForm } from '../forms.js';
import { discountCurveFields } from '../market.js';
import { loadSchemas, parameterFields, parametersOf } from '../schema.js';
import { lengthReader, numberReader } from '../units.js';
import { leavesOf, titleOf } from '../words.js';

import { setsTable } from './sets.js';

const SHIFT = shiftReader('bp', { minimum: -0.2, maximum: 0.2 });
const LONGEST_NAME = 200;

/** The request that made the scenarios, through any number of selections and derivations.
 * @type {(set: ScenarioSet) => Promise<ScenarioSet['request'] | null>} */
const rootRequest = async set =>
  set.parent ? get(`${SETS}/${set.parent}`).then(rootRequest, () => null) : set.request;

/** A variant's name says what it changed, unless it is given one. @type {(set: OpenSet, element: HTMLFormElement, parameters: unknown) => object} */ function changesOf(
  set,
  element,
  parameters,
) {
  const changes = withWholeCurve(requestOf(element), element);
  const before = new Map(leavesOf(parameters));
  const changed = leavesOf(changes.parameters)
    .filter(([place, value]) => before.get(place) !== value)
    .map(([place, value]) => `${titleOf(place).toLowerCase()} ${value}`);
  const said = controlsIn(element)
    .filter(
      control =>
        control.value.trim() &&
        control.name.startsWith('/') &&
        labelOf(control) &&
        !/^\/(parameters|curve|discountCurve)\//.test(control.name),
    )
    .map(control =>
      labelOf(control)
        .toLowerCase()
        .replace(
          /(, (%|bp))?$/,
          (_, __, sign = '') =>
            ` ${control.value.trim().replace(/\s+/g, ' ')}${/%|bp/.test(control.value) ? '' : sign.replace('bp', ' bp')}`,
        ),
    );
  const all = [...said, ...(changes.curve || changes.discountCurve ? ['another curve'] : []), ...changed];
  return { name: [nameOf(set), ...(all.length ? all : ['changed'])].join(', ').slice(0, LONGEST_NAME), ...changes };
}

const volatilityFields = () => [
  typed('Shift rate volatility', '/volatilityShift/rates', numberReader('bp', { minimum: -0.05, maximum: 0.05 })),
  typed('Shift index volatility', '/volatilityShift/indices', numberReader('percent', { minimum: -0.5, maximum: 0.5 })),
];

/** @type {(set: OpenSet, shifts: () => Content, more?: (draft: Draft) => Content, parameters?: unknown) => HTMLElement} */ function variantForm(
  set,
  shifts,
  more,
  parameters,
) {
  return setForm(
    draft => [
      h('h2', {}, 'The same set, but'),
      muted('A variant has the same random numbers. That of a selection has the same picks and weights.'),
      fields(
        shifts(),
        typed('Years', '/years', lengthReader('year'), input('', 'the same')),
        field('Name', '/name', input('', 'automatic')),
      ),
      more?.(draft),
    ],
    'Make the variant',
    `${set.path}/variants`,
    element => changesOf(set, element, parameters),
  );
}

const curveShiftField = () =>
  typed('Shift the curve', '/curveShift', SHIFT, input(), 'Its quotes: 100, or 1y: 100, 20y: 0');

/** @type {(set: OpenSet, name: string) => Promise<Content>} */
async function ofModel(set, name) {
  /** @type {[Api['ModelDescription'], ScenarioSet['request'] | null, Api['Dataset'][], unknown]} */
  const [model, request, datasets] = await Promise.all([
    get(`v1/models/${name}`),
    rootRequest(set),
    list('v1/datasets'),
    loadSchemas(),
  ]);
  const currencies = [...new Set(set.series.flatMap(series => series.currency ?? []))];
  return variantForm(
    set,
    () => [
      model.curve !== 'none' && curveShiftField(),
      model.features?.includes('discount-curve') && [
        typed('Shift spot rates', '/spotShift', SHIFT, input(), 'Those of the finished curve'),
        field(
          'Shock',
          '/shock',
          select([
            ['', 'None'],
            ['solvency-ii-up', 'Solvency II, up'],
            ['solvency-ii-down', 'Solvency II, down'],
          ]),
        ),
      ],
      currencies.length > 1 &&
        field('In the currency', '/shiftCurrency', select([['', "The set's own"], ...currencies])),
      model.features?.includes('volatility-shift') && volatilityFields(),
    ],
    draft => [
      model.curve !== 'none' &&
        fold(
          'Another date and curve',
          'curve',
          request?.discountCurve
            ? [
                discountCurveFields(draft, datasets, "The set's own"),
                fields(field('Valuation date', '/valuationDate', input('', '', 'date'))),
              ]
            : curveFields(draft, request, datasets),
        ),
      request &&
        fold(
          'Other parameters',
          'parameters',
          parameterFields(parametersOf('ScenarioRequest', name), request.parameters, draft),
        ),
    ],
    request?.parameters,
  );
}

/** @type {(set: OpenSet) => Promise<Content>} */
export async function variantsTab(set) {
  /** @type {[ScenarioSet[], ScenarioSet[]]} */
  const [children, finished] = await Promise.all([list(SETS, { parent: set.id }), list(SETS, { status: 'succeeded' })]);
  const selections = finished.filter(other => other.origin === 'selected' && other.id !== set.id);
  const model = modelOf(set);
  const index = set.series.find(series => series.role === 'total-return')?.name;
  return [
    set.origin === 'nested'
      ? variantForm(set, () => [
          curveShiftField(),
          volatilityFields(),
          index &&
            typed(
              'Shift indices',
              '/indexShift',
              mapReader('percent', false),
              cellsBox(`${index}\t1`),
              'Just after the node',
            ),
        ])
      : model
        ? await ofModel(set, model)
        : muted(
            set.links.nodes
              ? 'Vary the nested set, and derive again.'
              : 'Imported scenarios cannot be simulated again.',
          ),
    selections.length > 0 &&
      !set.links.nodes &&
      setForm(
        () => [
          h('h2', {}, 'Carry picks to this set'),
          fields(field('The picks of', '/like', select(setChoices(selections)))),
        ],
        'Carry them',
        `${set.path}/selections`,
        element => ({ method: 'given', ...requestOf(element) }),
        'selection',
      ),
    children.length > 0 && [h('h2', {}, 'Made from this set'), setsTable(children)],
  ];
}
