// Estimates a model from a dataset, and hands the estimate to the form that generates.
import { list, post } from '../api.js';
import { actions, badge, button, figures, h, heading, muted, notices, table } from '../dom.js';
import { Draft } from '../draft.js';
import { field, fields, fold, requestOf, select } from '../fields.js';
import { datasetChoice, fixed, whole } from '../format.js';
import { curlButton, form } from '../forms.js';
import { enter, loadSchemas, parametersOf, recordFields, schemaOf } from '../schema.js';
import { leavesOf, titleOf } from '../words.js';
import { GENERATE } from './generate.js';

const PATH = 'v1/estimations';

/** @param {unknown} value */
const digits = value => (typeof value === 'number' ? Number(value.toPrecision(4)) : String(value ?? '–'));

/** @type {(model: string, estimate: Api['EstimateView']) => Content} */
function report(model, estimate) {
  const errors = new Map(leavesOf(estimate.standardErrors));
  const generate = button(
    'Generate from this estimate',
    () => {
      location.hash = `#/new?model=${model}`;
      const draft = Draft.of(GENERATE, '#/new');
      draft.turnTo(model);
      draft.forget('/parameters');
      enter(draft, parametersOf('ScenarioRequest', model), '/parameters', estimate.parameters);
    },
    'primary',
  );
  return [
    figures([
      ['Observations', whole(estimate.observations)],
      ['Log-likelihood', fixed(estimate.logLikelihood, 1)],
    ]),
    notices(estimate.warnings),
    table(
      [
        ['Parameter', ([place]) => titleOf(place)],
        ['Estimate, as a decimal', ([, value]) => digits(value), true],
        ['Standard error', ([place]) => digits(errors.get(place)), true],
      ],
      leavesOf(estimate.parameters),
    ),
    estimate.check.length > 0 && [
      h('h2', {}, 'History beside simulated histories'),
      table(
        [
          ['Figure', line => [line.figure, line.farApart && badge('fail', 'far apart')]],
          ['History', line => digits(line.history), true],
          ['Model', line => digits(line.model), true],
          ['1st to 99th percentile', line => `${digits(line.low)} to ${digits(line.high)}`, true],
        ],
        estimate.check,
      ),
    ],
    actions(generate),
  ];
}

/** @type {View} */
export async function estimateView() {
  /** @type {[Api['Dataset'][], unknown]} */
  const [all] = await Promise.all([list('v1/datasets'), loadSchemas()]);
  const datasets = all.filter(dataset => dataset.columns.length);
  const schema = schemaOf('Estimation');
  const usual = ['column', 'from', 'to', 'step'];
  /** @param {Draft} draft */
  const content = draft => {
    const columns = (datasets.find(each => each.id === draft.get('/dataset')) ?? datasets[0]).columns.map(
      column => column.name,
    );
    const setting = { draft, choices: { column: columns, prices: columns, longColumn: columns } };
    return [
      fields(
        field('Model', '/model', select(schema.properties?.model.enum ?? [])),
        field('Dataset', '/dataset', select(datasets.map(datasetChoice))),
      ),
      recordFields(schema, '', null, setting, usual),
      fold(
        'Options of some models',
        'options',
        recordFields(
          schema,
          '',
          null,
          setting,
          Object.keys(schema.properties ?? {}).filter(name => !['model', 'dataset', ...usual].includes(name)),
        ),
      ),
    ];
  };
  return [
    heading('Estimate a model'),
    h(
      'div',
      { class: 'card' },
      datasets.length
        ? form(
            content,
            'Estimate',
            async element => {
              const request = requestOf(element);
              return report(String(request.model), await post(PATH, request));
            },
            curlButton(element => [PATH, { body: requestOf(element) }]),
          )
        : muted('An estimate needs history. ', h('a', { href: '#/history' }, 'Upload some'), ' first.'),
    ),
  ];
}
