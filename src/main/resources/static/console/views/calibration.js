// Built-in criteria or the user's own, each test with the margin by which it passed or failed.
import { get, post, withQuery } from '../api.js';
import { actions, badge, figures, h, muted, notices, table } from '../dom.js';
import { field, fields, filesOf, fold, input, requestOf, select } from '../fields.js';
import { fixed, percent, valueFormat } from '../format.js';
import { curlButton, explorer, form, saveButton } from '../forms.js';
import { inRange, inUnit, numberIn } from '../units.js';
import { equitiesOf, seriesNames, tableOptions } from './choices.js';

const POINT = 'point';

/** @param {boolean} passed */
export const verdict = passed => (passed ? badge('pass', '✓ Pass') : badge('fail', '✕ Fail'));

/** @param {Api['TestResult']} test */
function subjectOf(test) {
  const statistic =
    test.statistic === 'percentile'
      ? `percentile ${test.percentile}`
      : `${test.statistic.replace('-', ' ')} ${test.threshold ?? ''}`;
  return [test.name, test.measure !== 'level' && test.measure.replace('-', ' '), statistic].filter(Boolean).join(', ');
}

/** @type {(set: OpenSet, report: Api['Calibration']) => Content} */
function reportView(set, report) {
  /** @type {(name: 'value' | 'standardError' | 'benchmark' | 'bound' | 'margin') => (test: Api['TestResult']) => string} */
  const cell = name => test => {
    const spell = ['percentile', 'mean', 'deviation'].includes(test.statistic)
      ? valueFormat(set, test.series, test.measure)
      : test.statistic === 'dispersion'
        ? fixed
        : percent;
    return spell(test[name], name === 'standardError' ? 3 : 2);
  };
  const passes = report.tests.filter(test => test.passed).length;
  return [
    figures([
      ['Tests passed', [`${passes} of ${report.tests.length} `, verdict(report.passed)], report.criteria],
      report.benchmark && [
        'Mean reversion point',
        percent(report.benchmark.meanReversionPoint),
        report.benchmark.source,
      ],
      report.benchmark && ['Inverted months', percent(report.inversionFrequency, 1)],
    ]),
    report.source && muted(report.source),
    notices(report.warnings.filter(warning => !set.warnings.includes(warning))),
    table(
      [
        ['Series', test => test.series],
        ['Test', subjectOf],
        ['Month', test => (test.pooled ? `1 to ${test.month}` : test.month), true],
        ['Value', cell('value'), true],
        ['Standard error', cell('standardError'), true],
        report.benchmark && ['Benchmark', cell('benchmark'), true],
        ['Must be', test => `${test.side === 'at-most' ? '≤' : '≥'} ${cell('bound')(test)}`, true],
        ['Margin', cell('margin'), true],
        ['Result', test => verdict(test.passed)],
      ],
      report.tests,
    ),
    report.information.length > 0 && [
      h('h2', {}, 'For information, with no verdict'),
      table(
        [
          ['Figure', line => line.name],
          ['Series', line => line.series],
          ['Month', line => line.month, true],
          ['Value', line => valueFormat(set, line.series)(line.value), true],
          ['Target', line => valueFormat(set, line.series)(line.target), true],
        ],
        report.information,
      ),
    ],
  ];
}

/** @param {OpenSet} set */
const ownCriteria = set =>
  fold(
    'Criteria of your own',
    'own',
    form(
      () => [
        fields(
          field(
            'A table',
            'file',
            h('input', { type: 'file' }),
            'With the columns series, month, measure, percentile or above or below, min and max. Its rates are decimals.',
          ),
        ),
        tableOptions(false),
      ],
      'Test',
      async element =>
        reportView(
          set,
          await post(withQuery(`${set.path}/calibration`, /** @type {Query} */ (requestOf(element))), filesOf(element)),
        ),
    ),
  );

/** A series' name has no comma, so one marks the criteria that take no index. @type {(set: OpenSet) => Choice[]} */
function builtIn(set) {
  /** @type {Choice[]} */
  const rates = [
    ['', 'Interest rates, 2008'],
    [',academy-dispersion', 'Dispersion of rates'],
    [',naic-goes', 'GOES, at second hand'],
  ];
  return [
    ...(seriesNames(set).includes('spread') ? rates : []),
    ...equitiesOf(set).map(name => /** @type {Choice} */ ([name, `Equity, 2005: ${name}`])),
  ];
}

/** @type {(typedIn?: string) => number | undefined} */
function pointOf(typedIn) {
  try {
    return typedIn ? inRange(numberIn(typedIn, 'percent'), 'percent', { minimum: 0.005, maximum: 0.3 }) : undefined;
  } catch (question) {
    throw { errors: [{ parameter: POINT, detail: /** @type {Error} */ (question).message }] };
  }
}

/** @type {(set: OpenSet, chosen: Record<string, string>) => Promise<Content>} */
async function tested(set, { series, [POINT]: point }) {
  const chosen = series?.startsWith(',')
    ? { criteria: series.slice(1) }
    : series
      ? { series }
      : { meanReversionPoint: pointOf(point) };
  const path = withQuery(`${set.path}/calibration`, chosen);
  return get(path).then(
    (/** @type {Api['Calibration']} */ report) => [
      reportView(set, report),
      actions(
        saveButton('Save as CSV', withQuery(`${set.path}/calibration.csv`, chosen), 'calibration.csv'),
        curlButton(() => [path]),
      ),
    ],
    (/** @type {Trouble} */ problem) =>
      !point && problem.errors?.[0]?.parameter === 'meanReversionPoint'
        ? muted(
            'These criteria compare the set with a benchmark. Give its mean reversion point above, since the set does not settle it.',
          )
        : Promise.reject(problem),
  );
}

/** @type {Tab} */
export function calibrationTab(set, query) {
  const offered = builtIn(set);
  const own = ownCriteria(set);
  own.open = !offered.length;
  // Addresses may hold the point as the API takes it.
  if (query.has('meanReversionPoint')) {
    query.set(POINT, inUnit(Number(query.get('meanReversionPoint')), 'percent'));
  }
  const goes = set.links.goesCriteria ? ',naic-goes' : null;
  return [
    offered.length
      ? explorer(
          query,
          [
            field('Criteria', 'series', select(offered, goes)),
            seriesNames(set).includes('spread') &&
              field(
                'Mean reversion point, %',
                POINT,
                input('', 'automatic'),
                'Of the benchmark for interest rates, 2008',
              ),
          ],
          chosen => tested(set, chosen),
        )
      : muted('The built-in criteria are for US yields and for equities, and this set has neither.'),
    own,
  ];
}
