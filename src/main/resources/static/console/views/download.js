// The set's files.
import { send, withQuery } from '../api.js';
import { muted } from '../dom.js';
import { field, fields, fold, input, queryOf, select } from '../fields.js';
import { curlButton, form, saveAs } from '../forms.js';
import { loadSchemas, optionsOf } from '../schema.js';
import { seriesNames, seriesPicker } from './choices.js';

/** The browser saves the file itself, however large, and could not show a refusal. So one is looked for first.
 * @type {(setPath: string, address?: string) => Promise<void>} */
export async function download(setPath, address = `${setPath}/scenarios.csv`) {
  await (await send('GET', address)).body?.cancel();
  await send('POST', `${setPath}/download-pass`);
  saveAs(address, '');
}

/** Those that the file takes. @type {(set: OpenSet, file: string) => HTMLElement[]} */
function optionFields(set, file) {
  /** @type {[string, string, Control | false][]} */
  const all = [
    ['Layout', 'layout', select([['', 'long'], 'tidy', 'scenario-rows', 'scenario-columns', 'series-rows'])],
    ['Decimal mark', 'decimalMark', select([['', 'point'], 'comma'])],
    ['Indices as', 'values', select([['', 'wealth'], 'returns', ['factors', 'growth factors']])],
    ['Rates in', 'units', select([['', 'decimals'], 'percent'])],
    [
      'Numbers',
      'renumber',
      select([
        ['', 'as they are'],
        ['true', '1, 2, 3 and so on'],
      ]),
    ],
    [
      'Headings',
      'headings',
      set.lineage?.[0]?.kind === 'imported' &&
        select([
          ['', "Scengen's"],
          ['original', 'those of the upload'],
        ]),
    ],
    ['New names', 'rename', input('', `${set.series[0].name}:Mine`)],
  ];
  const taken = optionsOf(`/v1/scenario-sets/{id}/${file}`);
  return all.flatMap(([label, name, control]) => (control && taken.includes(name) ? field(label, name, control) : []));
}

/** @param {OpenSet} set */
export async function downloadTab(set) {
  await loadSchemas();
  /** @type {Choice[]} */
  const files = [
    ['scenarios.csv', 'CSV'],
    ['scenarios.parquet', 'Parquet'],
    ['scenarios.xlsx', 'Excel'],
  ];
  if (seriesNames(set).includes('spread') || set.series.some(series => series.fund)) {
    files.push(['airg.zip', "The workbook's files"]);
  }
  /** @param {HTMLFormElement} element */
  const addressOf = element => {
    const { file, ...filters } = queryOf(element);
    return withQuery(`${set.path}/${file}`, {
      ...filters,
      unequalWeights: file === 'airg.zip' && set.weighted ? true : null,
    });
  };
  /** @param {Draft} draft */
  const content = draft => {
    const options = optionFields(set, draft.get('file') || 'scenarios.csv');
    return [
      fields(
        field('Format', 'file', select(files)),
        field('Scenarios', 'numbers', input('', 'all'), 'Or such as 1-100,250'),
        field('Step', 'step', select([['', 'as stored'], 'quarter', 'half-year', 'year'])),
        seriesPicker(
          'series',
          set.series.map(series => series.name),
          'all',
        ),
      ),
      options.length > 0 && fold('Layout and units', 'layout', fields(options)),
      set.weighted &&
        muted(
          "The scenarios have unequal weights. CSV and Parquet have a column of them; among the workbook's files they are only in weights.csv.",
        ),
    ];
  };
  return form(
    content,
    'Download',
    async element => {
      await download(set.path, addressOf(element));
      return muted('The download has begun.');
    },
    curlButton(element => [addressOf(element), { output: queryOf(element).file }]),
  );
}
