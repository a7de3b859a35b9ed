// The set's files, and the request that makes it again.
import { SETS, send, withQuery } from '../api.js';
import { actions, h, muted } from '../dom.js';
import { curlButton, entered, field, fields, form, input, saveAs, select } from '../forms.js';
import { seriesPicker } from './choices.js';

/** @type {Choice[]} */
const FILES = [
  ['scenarios.csv', 'CSV'],
  ['scenarios.parquet', 'Parquet'],
  ['scenarios.xlsx', 'Excel'],
  ['airg.zip', "The workbook's files"],
];

/** @param {OpenSet} set */
export function downloadTab(set) {
  /** @param {HTMLFormElement} element */
  const pathOf = element => {
    const file = entered(element, 'file');
    const filters = Object.fromEntries(
      ['series', 'numbers', 'step', 'layout', 'values', 'units', 'decimalMark', 'renumber'].map(name => [
        name,
        entered(element, name).trim(),
      ]),
    );
    return withQuery(`${set.path}/${file}`, {
      ...filters,
      unequalWeights: file === 'airg.zip' && set.weighted ? true : null,
    });
  };
  return form(
    [
      fields(
        field('Format', 'file', select(FILES)),
        seriesPicker(
          'series',
          set.series.map(series => series.name),
          'all',
        ),
        field('Scenarios', 'numbers', input('', 'all, or 1-100,250')),
        field('Step', 'step', select([['', 'as stored'], 'quarter', 'half-year', 'year'])),
      ),
      h(
        'details',
        {},
        h('summary', {}, 'Layout and units'),
        fields(
          field(
            'Layout',
            'layout',
            select([['', 'long'], 'tidy', 'scenario-rows', 'scenario-columns', 'series-rows']),
            'For CSV',
          ),
          field('Decimal mark', 'decimalMark', select([['', 'point'], 'comma']), 'For CSV'),
          field(
            'Indices as',
            'values',
            select([['', 'wealth'], 'returns', ['factors', 'growth factors']]),
            'For CSV and Excel',
          ),
          field('Rates in', 'units', select([['', 'decimals'], 'percent']), 'For CSV and Excel'),
          field(
            'Numbers',
            'renumber',
            select([
              ['', 'as they are'],
              ['true', '1, 2, 3 and so on'],
            ]),
            'For CSV and Excel',
          ),
        ),
      ),
      set.weighted &&
        muted(
          "The scenarios have unequal weights. CSV and Parquet have a column of them; among the workbook's files they are only in weights.csv.",
        ),
    ],
    'Download',
    async element => {
      // The browser saves the file itself, however large, and could not show a refusal. So one is looked for first.
      await (await send('GET', pathOf(element))).body?.cancel();
      await send('POST', `${set.path}/download-pass`);
      saveAs(pathOf(element), '');
      return muted('The download has begun.');
    },
    curlButton(element => [pathOf(element), { output: entered(element, 'file') }]),
  );
}

/** @param {OpenSet} set */
export function requestTab(set) {
  const path = {
    generated: SETS,
    selected: `${SETS}/${set.parent}/selections`,
    derived: `${SETS}/${set.parent}/derivations`,
    nested: `${SETS}/${set.parent}/nestings`,
    imported: null,
  }[set.origin];
  return [
    set.assumptions.length > 0 && [
      h('h2', {}, 'Assumptions'),
      h(
        'ul',
        {},
        set.assumptions.map(each => h('li', {}, each)),
      ),
    ],
    h('h2', {}, path ? 'The request in full: posting it again gives the same values' : 'How the files were read'),
    h('pre', { tabindex: 0 }, JSON.stringify(set.request, null, 2)),
    path && actions(curlButton(() => [path, { body: set.request }])),
  ];
}
