// The form that makes a set, built from the model catalogue.
import { get, list, post, SETS, withQuery } from '../api.js';
import { curveFields, curveOf } from '../curve.js';
import { fill, h, heading, muted } from '../dom.js';
import { horizon, whole } from '../format.js';
import { controlsIn, curlButton, entered, field, fields, form, input, listed, numeric, select } from '../forms.js';
import { discountCurveFields, discountCurveOf, fitFields } from '../market.js';
import { overrides, parameterFields } from '../parameters.js';
import { seriesPicker } from './choices.js';

const RISK_NEUTRAL = 'market-consistent';

/** @type {(element: HTMLFormElement, model: Api['ModelDescription']) => object} */
function requestOf(element, model) {
  /** @param {string} name */
  const text = name => entered(element, `/${name}`).trim() || undefined;
  /** @param {string} name */
  const count = name => numeric(entered(element, `/${name}`).replace(/,(?=\d{3})/g, ''));
  return {
    model: model.name,
    preset: text('preset'),
    name: text('name'),
    valuationDate: text('valuationDate'),
    history: text('history'),
    curve: curveOf(element),
    discountCurve: discountCurveOf(element),
    sampling: text('sampling'),
    replicates: count('replicates'),
    parameters: overrides(element, model.parameters),
    scenarios: count('scenarios'),
    years: count('years'),
    months: count('months'),
    step: text('step'),
    series: listed(entered(element, '/series')),
    // As text, since JavaScript would round a long one.
    seed: text('seed'),
    antithetic: text('antithetic') ? true : undefined,
    precision: text('precision'),
  };
}

/** @param {Api['ModelDescription']} model */
function sizeFields(model) {
  const all = model.defaultSeries.length === model.series.length;
  const names = model.series.map(series => series.name);
  const groups = [
    ['rates', 'rate_1y'],
    ['funds', 'fund_money'],
  ]
    .filter(([, member]) => names.includes(member))
    .map(([group]) => group);
  return h(
    'fieldset',
    {},
    h('legend', {}, 'The set'),
    fields(
      field('Name', '/name', input()),
      field('Scenarios', '/scenarios', input('', whole(model.defaultScenarios))),
      field('Years', '/years', input('', horizon(model.defaultMonths))),
      field('Or months', '/months', input()),
      field('Stored step', '/step', select([['', 'month'], 'quarter', 'half-year', 'year'])),

      model.random && field('Seed', '/seed', input('', 'automatic')),
      model.random && field('Antithetic pairs', '/antithetic', select([['', 'no'], 'yes'])),
      model.name === RISK_NEUTRAL && [
        field('Sampling', '/sampling', select([['', 'random'], 'sobol'])),
        field('Replicates', '/replicates', input('', 16), 'For sobol'),
      ],
      field('Precision', '/precision', select([['', 'double'], 'float'])),
    ),
    seriesPicker('/series', [...groups, ...names], all ? 'all' : 'the usual'),
  );
}

/** @type {View} */
export async function generateView(query) {
  /** @type {[Page<Api['ModelDescription']>, Api['Dataset'][]]} */
  const [{ items: models }, datasets] = await Promise.all([get('v1/models'), list('v1/datasets')]);
  const modelChoice = select(
    models.map(each => each.name),
    query.get('model'),
  );
  const presetChoice = select([]);
  const about = h('div');
  const details = h('div');
  const model = () => models[modelChoice.selectedIndex];

  const showPreset = () => {
    const preset = model().presets[presetChoice.selectedIndex];
    // What was typed about the start and the size still holds for another model.
    const typed = controlsIn(details).filter(control => !/^\/(parameters|series|discountCurve)/.test(control.name));
    fill(about, muted(`${model().description} Preset: ${preset.description}.`));
    fill(
      details,
      model().curve !== 'none' && curveFields(preset, datasets),
      model().name === RISK_NEUTRAL && [discountCurveFields(datasets), fitFields()],
      sizeFields(model()),
      model().parameters.length > 0 &&
        h('details', {}, h('summary', {}, 'Parameters'), parameterFields(model().parameters, preset.parameters)),
    );
    controlsIn(details).forEach(control => {
      control.value = typed.find(old => old.name === control.name)?.value ?? control.value;
    });
    history.replaceState(null, '', withQuery('#/new', { model: model().name, preset: preset.name }));
  };
  /** @param {string | null} [presetName] */
  const showModel = presetName => {
    fill(presetChoice, [
      ...select(
        model().presets.map(preset => preset.name),
        presetName,
      ).options,
    ]);
    presetChoice.selectedIndex = Math.max(
      0,
      model().presets.findIndex(preset => preset.name === presetName),
    );
    showPreset();
  };
  modelChoice.addEventListener('change', () => showModel());
  presetChoice.addEventListener('change', showPreset);
  showModel(query.get('preset'));

  return [
    heading('Generate scenarios'),
    h(
      'div',
      { class: 'card' },
      form(
        [
          h(
            'fieldset',
            {},
            h('legend', {}, 'Model'),
            fields(field('Model', '/model', modelChoice), field('Preset', '/preset', presetChoice)),
            about,
          ),
          details,
        ],
        'Generate',
        async element => {
          /** @type {ScenarioSet} */
          const set = await post(SETS, requestOf(element, model()));
          location.hash = `#/sets/${set.id}`;
        },
        curlButton(element => [SETS, { body: requestOf(element, model()) }]),
      ),
    ),
  ];
}
