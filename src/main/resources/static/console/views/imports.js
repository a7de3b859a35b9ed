// Bringing one's own scenarios.
import { SETS } from '../api.js';
import { h, heading } from '../dom.js';
import { field, input } from '../fields.js';
import { automatic, corrections, uploadForm } from './uploads.js';

const options = () =>
  corrections(
    ['long', 'tidy', 'scenario-rows', 'scenario-columns', 'series-rows'],
    field('Series', 'series', input('', 'all')),
    field('Valuation date', 'valuationDate', input('', '', 'date')),
    automatic('Step', 'step', ['month', 'quarter', 'half-year', 'year']),
    automatic('Times count', 'timeUnit', ['month', 'year', 'step']),
    automatic('Funds hold', 'values', [
      ['cumulative', 'wealth'],
      ['factors', 'growth factors'],
      'returns',
      ['log-returns', 'log returns'],
    ]),
    field('Month 0, if absent', 'start', input('', 'rate_1y:0.04'), 'As decimals'),
    field('Roles', 'roles', input('', 'DF:deflator')),
    automatic('Measure', 'measure', ['real-world', 'risk-neutral', 'deterministic', 'mixed', 'unknown']),
    field('Currency', 'currency', input(), 'As EUR'),
  );

export async function importView() {
  const hint = "CSV, Excel or Parquet, long or wide; NAIC's GOES files; or the workbook's files, alone or zipped.";
  return [
    heading('Import scenarios'),
    h(
      'div',
      { class: 'card' },
      uploadForm({ path: `${SETS}/imports`, hint, options, startSuffices: true }, set => {
        location.hash = `#/sets/${set.id}`;
      }),
    ),
  ];
}
