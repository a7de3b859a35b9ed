// Built-in criteria or the user's own, each test with the margin by which it passed or failed.
import { get, post, withQuery } from '../api.js';
import { actions, badge, figures, h, muted, notices, table } from '../dom.js';
import { fixed, percent, valueFormat } from '../format.js';
import { curlButton, explorer, field, fields, form, input, saveButton, select } from '../forms.js';
import { seriesNames } from './choices.js';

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
function ownCriteria(set) {
  const file = h('input', { type: 'file' });
  return h(
    'details',
    {},
    h('summary', {}, 'Criteria of your own'),
    form(
      fields(
        field(
          'A table',
          'file',
          file,
          'With the columns series, month, measure, percentile or above or below, min and max',
        ),
      ),
      'Test',
      async () => {
        const body = new FormData();
        body.append('file', file.files?.[0] ?? new Blob());
        return reportView(set, await post(`${set.path}/calibration`, body));
      },
    ),
  );
}

/** @type {Tab} */
export function calibrationTab(set, query) {
  /** @type {Choice[]} */
  const indices = set.series
    .filter(series => series.kind === 'index' && series.role !== 'deflator')
    .map(series => [series.name, `Equity, 2005: ${series.name}`]);
  const hasRates = seriesNames(set).includes('spread') || !indices.length;
  // A series' name has no comma, so one marks the criteria that take no index.
  /** @type {Choice[]} */
  const rates = [
    ['', 'Interest rates, 2008'],
    [',academy-dispersion', 'Dispersion of rates'],
    [',naic-goes', 'GOES, at second hand'],
  ];
  return [
    explorer(
      query,
      [
        field(
          'Criteria',
          'series',
          select(hasRates ? [...rates, ...indices] : indices, set.request.model === 'goes-form' ? ',naic-goes' : null),
        ),
        hasRates &&
          field(
            'Mean reversion point',
            'meanReversionPoint',
            input('', 'by the valuation date'),
            'Of the benchmark of 2008, as a decimal',
          ),
      ],
      async ({ series, meanReversionPoint }) => {
        const chosen = series?.startsWith(',')
          ? { criteria: series.slice(1) }
          : series
            ? { series }
            : { meanReversionPoint };
        const path = withQuery(`${set.path}/calibration`, chosen);
        return [
          reportView(set, await get(path)),
          actions(
            saveButton('Save as CSV', withQuery(`${set.path}/calibration.csv`, chosen), 'calibration.csv'),
            curlButton(() => [path]),
          ),
        ];
      },
    ),
    ownCriteria(set),
  ];
}
