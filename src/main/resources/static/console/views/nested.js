// Nests risk-neutral scenarios in a set, and values a nested set's nodes from the user's results.
import { get, list, post, SETS, withQuery } from '../api.js';
import { curveFields, withWholeCurve } from '../curve.js';
import { actions, figures, h, muted, notices } from '../dom.js';
import { Draft } from '../draft.js';
import { entered, field, fields, filesOf, fold, input, requestOf, select, typed } from '../fields.js';
import { amount, fixed, modelOf, setChoices, whole } from '../format.js';
import { form, requestButton, saveButton, setForm } from '../forms.js';
import { enter, loadSchemas, parameterFields, parametersOf, recordFields, schemaOf } from '../schema.js';
import { listReader, numberReader } from '../units.js';
import { verdict } from './calibration.js';
import { resultsField, tableOptions } from './choices.js';
import { download } from './download.js';

/** @type {(set: OpenSet) => Promise<Content>} */
export async function nestTab(set) {
  /** @type {[Page<Api['ModelDescription']>, unknown]} */
  const [{ items: models }] = await Promise.all([get('v1/models'), loadSchemas()]);
  const inner = models.find(model => model.features?.includes('swaption-fit')) ?? models[0];
  const continues = models.find(model => model.name === modelOf(set))?.features?.includes('currencies');
  const schema = schemaOf('NestingRequest');
  const indices = set.series.filter(series => series.role === 'total-return').map(series => series.name);
  /** @param {Draft} draft */
  const content = draft => {
    const preset =
      inner.presets.find(each => each.name === draft.get('/preset')) ?? (continues ? null : inner.presets[0]);
    /** @type {Choice[]} */
    const own = continues ? [['', "This set's own economy"]] : [];
    return [
      h('h2', {}, 'Risk-neutral scenarios inside each of these'),
      muted('Each new scenario follows one of these up to its node, and is risk-neutral after it.'),
      recordFields(schema, '', null, { draft }, ['nodeMonths', 'inner', 'years', 'name']),
      fields(field('Inner model', '/preset', select([...own, ...inner.presets.map(each => each.name)]))),
      preset && !set.series.some(series => series.role === 'yield') && curveFields(draft, null, null),
      preset &&
        parameterFields(
          parametersOf('ScenarioRequest', inner.name),
          { ...Object(preset.parameters), indices: null, correlation: null },
          draft,
          { name: indices },
        ),
      fold(
        'More',
        'more',
        recordFields(schema, '', null, { draft }, [
          'outerScenarios',
          'series',
          'hold',
          'step',
          'seed',
          'antithetic',
          'commonNumbers',
          'precision',
        ]),
      ),
    ];
  };
  return setForm(
    content,
    'Nest',
    `${set.path}/nestings`,
    element => withWholeCurve(requestOf(element), element),
    'values',
  );
}

/** @type {(name: string, figure: Api['TailFigure']) => Figure} */
const tailFigure = (name, { estimate, lower, upper }) => [
  name,
  amount(estimate),
  lower == null ? 'No interval' : `95%: ${amount(lower)} to ${amount(upper)}`,
];

/** @type {(set: OpenSet, draft: Draft, values: Api['NodeValuationsNodeValues'], checks: ScenarioSet[]) => Content} */
function report(set, draft, values, checks) {
  const outer = set.lineage?.find(step => step.kind === 'nested')?.from?.id;
  const makeCheck = requestButton('Make the set that checks it, and download that', async () => {
    /** @type {ScenarioSet} */
    let check = await post(`${SETS}/${outer}/nestings`, { ...values.checkRequest, name: `Check at ${values.level}` });
    while (check.status === 'queued' || check.status === 'running') {
      await new Promise(resume => setTimeout(resume, 250));
      check = await get(`${SETS}/${check.id}`);
    }
    await download(`${SETS}/${check.id}`);
    checks.push(check);
    draft.set('check', check.id);
    draft.redraw();
  });
  const project = requestButton('Project the proxy on the outer set', async () => {
    await loadSchemas();
    const ofProjection = Draft.of('Run', `#/sets/${outer}/projection`);
    ofProjection.turnTo('proxy');
    ofProjection.forget('/parameters');
    enter(ofProjection, parametersOf('ProjectionRequest', 'proxy'), '/parameters', values.proxy);
    location.hash = `#/sets/${outer}/projection?product=proxy`;
  });
  const unchecked = values.checkRequest && values.passed == null;
  return [
    figures([
      ['Mean value', amount(values.mean)],
      tailFigure(`Value at risk at ${values.level}`, values.valueAtRisk),
      tailFigure(`CTE(${values.level})`, values.cte),
      values.passed != null && [
        "The proxy's check",
        verdict(values.passed),
        `It errs by ${fixed(values.proxyError)} of its deviation`,
      ],
    ]),
    notices(
      values.warnings.map(warning =>
        unchecked && warning.includes('checkRequest')
          ? 'The proxy is not checked, and may be far off. Run the set that checks it, and add those results above.'
          : warning,
      ),
    ),
    values.proxy && actions(unchecked && makeCheck, project),
  ];
}

/** @type {(set: OpenSet) => Promise<Content>} */
export async function valuesTab(set) {
  /** @type {ScenarioSet[]} */
  const beside = await list(SETS, {
    parent: set.lineage?.find(step => step.kind === 'nested')?.from?.id,
    status: 'succeeded',
  });
  const checks = beside.filter(
    other => other.origin === 'nested' && other.request.outerScenarios?.length === 100 && other.id !== set.id,
  );
  const months = set.request.nodeMonths ?? [];

  /** @param {Draft} draft */
  const content = draft => [
    h('h2', {}, `Run these ${whole(set.scenarios)} scenarios through your model`),
    actions(
      requestButton('Download the scenarios', () => download(set.path)),
      saveButton('Save the list of nodes', `${set.path}/nodes.csv`, 'nodes.csv'),
    ),
    fields(
      resultsField(),
      field(
        'Method',
        '/method',
        select([
          ['proxy', 'A proxy, and its check'],
          ['average', "Each node's average"],
        ]),
      ),
      typed('Level', '/level', numberReader('level', { minimum: 70, maximum: 99.9 }), input('', 99.5)),
      months.length > 1 && field('Node month', '/nodeMonth', select(months.map(String))),
      draft.get('/method') !== 'average' && [
        typed('Variables', '/variables', listReader(), input('', 'automatic'), 'Series that the value depends on'),
        field('Checked by', 'check', select([['', 'No set yet'], ...setChoices(checks)])),
        Boolean(draft.get('check')) && field("The check's results", '/check/results', h('input', { type: 'file' })),
      ],
    ),
    tableOptions(true),
  ];
  return form(content, 'Value the nodes', async (element, draft) => {
    const body = filesOf(element);
    const query = { .../** @type {Query} */ (requestOf(element)), check: entered(element, 'check') };
    return report(set, draft, await post(withQuery(`${set.path}/node-values`, query), body), checks);
  });
}
