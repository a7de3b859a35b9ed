// The form that makes a set, built from the model catalogue.
import { get, list, SETS, withQuery } from '../api.js';
import { assumptionFields, remainingDefaults } from '../assumptions.js';
import { curveFields, withWholeCurve } from '../curve.js';
import { h, heading, muted } from '../dom.js';
import { Draft } from '../draft.js';
import { field, fields, fold, group, input, requestOf, select, typed } from '../fields.js';
import { horizon, whole } from '../format.js';
import { setForm } from '../forms.js';
import { discountCurveFields, RateFit } from '../market.js';
import { loadSchemas, parameterFields, parametersOf } from '../schema.js';
import { BOOLEAN, lengthReader, numberReader } from '../units.js';
import { seriesPicker } from './choices.js';

export const GENERATE = 'Generate';
/** @type {Record<string, string>} */
const MEASURES = { 'real-world': 'Real-world', 'risk-neutral': 'Risk-neutral', deterministic: 'Prescribed' };

/** @type {(draft: Draft, model: Api['ModelDescription']) => HTMLElement} */
function sizeFields(draft, model) {
  const count = numberReader('count', { minimum: 1 });
  const groups = [
    model.series.some(series => series.role === 'yield') && 'rates',
    model.series.some(series => series.fund) && 'funds',
  ].filter(name => name !== false);
  const sobol = model.features?.includes('sobol');
  return group(
    'The set',
    fields(
      field('Name', '/name', input()),
      model.random && typed('Scenarios', '/scenarios', count, input('', whole(model.defaultScenarios))),
      typed('Years', '/years', lengthReader('year'), input('', horizon(model.defaultMonths))),
      typed('Or months', '/months', lengthReader('month')),
      field(
        'Stored step',
        '/step',
        select([['', `${model.defaultStep} (default)`], 'month', 'quarter', 'half-year', 'year']),
      ),
      // As text, since JavaScript would round a long one.
      model.random && field('Seed', '/seed', input('', 'automatic')),
      model.random && typed('Antithetic pairs', '/antithetic', BOOLEAN, select([['', 'no'], 'yes'])),
      sobol && field('Sampling', '/sampling', select([['', 'random'], 'sobol'])),
      sobol && Boolean(draft.get('/sampling')) && typed('Replicates', '/replicates', count, input('', 16)),
      field('Precision', '/precision', select([['', 'double'], 'float'])),
    ),
    seriesPicker(
      '/series',
      [...groups, ...model.series.map(series => series.name)],
      model.defaultSeries.length === model.series.length ? 'all' : 'the usual',
    ),
  );
}

/** @param {Api['ModelDescription'][]} models */
function modelChoice(models) {
  const byMeasure = Map.groupBy(models, model =>
    model.features?.includes('currencies') ? 'Either measure' : (MEASURES[model.measure ?? ''] ?? 'Other'),
  );
  return h(
    'select',
    {},
    [...byMeasure].map(([label, alike]) =>
      h(
        'optgroup',
        { label },
        alike.map(model => h('option', {}, model.name)),
      ),
    ),
  );
}

/** The date is what settles a mean reversion point, so it is asked for in its place. @type {(request: Record<string, unknown>, model: Api['ModelDescription']) => void} */
function askForDate(request, model) {
  const stated = Object(request.parameters).meanReversionPoint != null;
  if (
    request.curve &&
    !request.valuationDate &&
    !stated &&
    model.parameters.some(each => each.name === 'meanReversionPoint')
  ) {
    throw {
      errors: [
        {
          pointer: '/valuationDate',
          detail: "Give this curve's date, which settles the mean reversion point. Or give that among the parameters.",
        },
      ],
    };
  }
}

/** @type {View} */
export async function generateView(query) {
  /** @type {[Page<Api['ModelDescription']>, Api['Dataset'][], unknown]} */
  const [{ items: models }, datasets] = await Promise.all([get('v1/models'), list('v1/datasets'), loadSchemas()]);
  const draft = Draft.of(GENERATE);
  const chosen = () => {
    const model = models.find(each => each.name === draft.get('/model')) ?? models[0];
    const preset = model.presets.find(each => each.name === draft.get('/preset')) ?? model.presets[0];
    const schema = parametersOf('ScenarioRequest', model.name);
    return {
      model,
      preset,
      schema,
      fit: model.features?.includes('swaption-fit') ? new RateFit(draft, schema, preset.parameters) : null,
    };
  };
  for (const name of ['model', 'preset'].filter(each => query.has(each))) {
    draft.set(`/${name}`, query.get(name) ?? '');
  }

  const content = () => {
    const { model, preset, schema, fit } = chosen();
    const discounted = model.features?.includes('discount-curve');
    draft.turnTo(model.name);
    draft.set('/model', model.name);
    draft.set('/preset', preset.name);
    if (location.hash.startsWith('#/new')) {
      history.replaceState(null, '', withQuery('#/new', { model: model.name, preset: preset.name }));
    }
    return [
      group(
        'Model',
        fields(
          field('Model', '/model', modelChoice(models)),
          field('Preset', '/preset', select(model.presets.map(each => each.name))),
        ),
        muted(`${model.description} Preset: ${preset.description}.`),
      ),
      discounted && discountCurveFields(draft, datasets, 'The ten yields below'),
      discounted && draft.get('/discountCurve/kind')
        ? fields(field('Valuation date', '/valuationDate', input('', '', 'date')))
        : model.curve !== 'none' && curveFields(draft, preset, datasets),
      fit?.fields(),
      model.features?.includes('currencies') &&
        (draft.get('/parameters/measure') || Object(preset.parameters).measure) === 'real-world' &&
        assumptionFields(draft, schema),
      sizeFields(draft, model),
      model.parameters.length > 0 &&
        fold(
          'Parameters',
          'parameters',
          parameterFields(
            schema,
            model.features?.includes('currencies') ? remainingDefaults(draft, preset.parameters) : preset.parameters,
            draft,
            {
              dataset: datasets.filter(each => each.curves.length).map(each => [each.id, each.name ?? each.id]),
            },
          ),
        ),
    ];
  };
  /** Quotes that have not been fitted yet are fitted first. @type {(element: HTMLFormElement, submitted?: Draft) => Promise<object>} */
  const request = async (element, submitted) => {
    const { model, fit } = chosen();
    if (submitted && draft.get('/swaptions').trim()) {
      await fit?.run(element);
    }
    const typedIn = Object.entries(withWholeCurve(requestOf(element), element));
    const whole = Object.fromEntries(typedIn.filter(([name]) => !RateFit.FIELDS.test(`/${name}`)));
    askForDate(whole, model);
    if (
      draft.get('views').trim() &&
      element.elements.namedItem('views') &&
      !Object(whole.parameters).currencies?.length
    ) {
      throw { errors: [{ parameter: 'currency', detail: 'Give the currency of these views.' }] };
    }
    return whole;
  };
  return [heading('Generate scenarios'), h('div', { class: 'card' }, setForm(content, GENERATE, SETS, request))];
}
