// The tests of a risk-neutral set against today's prices.
import { list, post, send, withQuery } from '../api.js';
import { actions, badge, figures, h, muted, notices, table } from '../dom.js';
import { field, fields, fold, requestOf, select } from '../fields.js';
import { fixed, modelOf, percent } from '../format.js';
import { explorer, form, requestButton, saveAs } from '../forms.js';
import { discountCurveFields, swaptionField } from '../market.js';
import { loadSchemas, recordFields, schemaOf } from '../schema.js';
import { inScreenWords } from '../words.js';
import { verdict } from './calibration.js';

/** @param {Api['ConsistencyLine'][]} lines */
function linesTable(lines) {
  /** @type {(name: 'target' | 'estimate' | 'standardError' | 'lower' | 'upper') => (line: Api['ConsistencyLine']) => string} */
  const cell = name => line => {
    const value = line[name];
    return line.test === 'swaption' && value != null
      ? `${fixed(1e4 * value, 1)} bp`
      : ['index-option', 'fx-option', 'spread'].includes(line.test) ||
          ['mean', 'volatility'].includes(line.statistic ?? '')
        ? percent(value)
        : fixed(value, 4);
  };
  return table(
    [
      [
        'Test',
        line =>
          line.statistic ??
          `${line.test.replace('-', ' ')}${line.strike ? ` at ${line.strike}` : ''}, against the ${line.against}`,
      ],
      ['Of', line => (line.test === 'swaption' ? `${line.tenor} ${line.currency ?? ''}` : line.series)],
      ['Month', line => line.month, true],
      ['Target', cell('target'), true],
      ['Estimate', cell('estimate'), true],
      ['Standard error', cell('standardError'), true],
      ['95% band', line => `${cell('lower')(line)} to ${cell('upper')(line)}`, true],
      ['Result', line => (line.passed == null ? '–' : verdict(line.passed))],
    ],
    lines,
  );
}

/** @type {(set: OpenSet, query: URLSearchParams, options: object) => Promise<Content>} */
async function report(set, query, options) {
  const path = `${set.path}/market-consistency`;
  /** @type {Api['Consistency']} */
  const answer = await post(path, options);
  /** @param {string} address */
  const saved = async address => URL.createObjectURL(await (await send('POST', address, options)).blob());
  const martingales = answer.tests.filter(line =>
    ['deflator', 'bond', 'index', 'currency', 'inflation', 'real-bond', 'bond-fund'].includes(line.test),
  );
  const others = answer.tests.filter(line => !martingales.includes(line) || line.passed === false);
  const judged = answer.tests.filter(line => line.passed != null);
  const partly =
    answer.passed && answer.skipped.length > 0 && ('swaptions' in options || 'indices' in options || !modelOf(set));
  return [
    answer.passed != null &&
      figures([
        [
          'Tests passed',
          [
            `${judged.filter(line => line.passed).length} of ${judged.length} `,
            partly ? badge('partly', 'Partly tested') : verdict(answer.passed),
          ],
          `Each within ${fixed(answer.criticalValue)} standard errors. The rule is Scengen's own`,
        ],
      ]),
    notices(answer.warnings),
    answer.skipped.map(each => muted(`Not tested: ${inScreenWords(each)}`)),
    martingales.length > 0 &&
      explorer(
        query,
        field('Martingale test of', 'series', select([...new Set(martingales.map(line => line.series))])),
        async ({ series }) => [
          h('img', {
            class: 'picture',
            src: await saved(withQuery(`${path}.svg`, { series })),
            alt: `Martingale test of ${series}`,
          }),
          h(
            'details',
            {},
            h('summary', {}, 'Its figures'),
            linesTable(martingales.filter(line => line.series === series)),
          ),
        ],
      ),
    others.length > 0 && linesTable(others),
    actions(requestButton('Save as CSV', async () => saveAs(await saved(`${path}.csv`), 'market-consistency.csv'))),
  ];
}

/** One report is shown at a time: the set's own tests at first, and then those of the form.
 * @type {(set: OpenSet, query: URLSearchParams) => Promise<Content>} */
export async function consistencyTab(set, query) {
  /** @type {[Api['Dataset'][], unknown]} */
  const [datasets] = await Promise.all([list('v1/datasets'), loadSchemas()]);
  const names = set.series.map(series => series.name);
  const indices = set.series.filter(series => series.kind === 'index').map(series => series.name);
  const ready =
    Boolean(set.links.marketConsistency) &&
    (Boolean(modelOf(set) ?? set.links.nodes) || set.series.some(series => series.role === 'deflator'));
  /** @param {Draft} draft */
  const content = draft => {
    const setting = { draft, choices: { deflator: names, name: indices, yields: names } };
    const options = fold(
      ready
        ? 'Test against quotes or a curve of your own'
        : 'Say what its series are, and give the quotes to test against',
      'options',
      recordFields(schemaOf('ConsistencyOptions'), '', null, setting, [
        'deflator',
        'basis',
        'fitTolerance',
        'frequency',
        'yields',
        'indices',
      ]),
      fields(swaptionField()),
      discountCurveFields(draft, datasets, "The set's own"),
    );
    options.open = !ready;
    return options;
  };
  const element = form(content, 'Test', each => report(set, query, requestOf(each)));
  element.classList.add('folded');
  if (ready) {
    queueMicrotask(() => element.dispatchEvent(new Event('submit')));
  }
  return element;
}
