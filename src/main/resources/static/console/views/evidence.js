// The comparison with another set, and what is handed to an auditor.
import { get, list, SETS, send, withQuery } from '../api.js';
import { actions, fill, h, muted, notices, table } from '../dom.js';
import { field, select } from '../fields.js';
import { setChoices, valueFormat } from '../format.js';
import { curlButton, explorer, requestButton, saveAs, saveButton } from '../forms.js';
import { titleOf } from '../words.js';
import { seriesField, seriesNames } from './choices.js';
import { shortPhrase } from './lineage.js';

/** @param {OpenSet} set */
const otherSets = async set =>
  /** @type {ScenarioSet[]} */ (await list(SETS, { status: 'succeeded' })).filter(
    other => other.id !== set.id && other.series.some(series => seriesNames(set).includes(series.name)),
  );

/** @type {(set: OpenSet, query: URLSearchParams) => Promise<Content>} */
export async function comparisonTab(set, query) {
  const sets = await otherSets(set);
  const others = setChoices(sets);
  const first = sets.find(each => each.id === (query.get('with') ?? set.base ?? set.parent)) ?? sets[0];
  if (!others.length) {
    return muted('No other set shares a series with this one yet.');
  }
  return explorer(
    query,
    [field('Compare with', 'with', select(others, set.base ?? set.parent)), seriesField(set, first)],
    async chosen => {
      const path = withQuery(`${set.path}/comparison`, chosen);
      /** @type {Api['ComparisonsComparison']} */
      const comparison = await get(path);
      const spell = valueFormat(set, chosen.series);
      return [
        notices(comparison.warnings),
        muted(
          comparison.paired
            ? 'The sets have the same random numbers, and are compared pair by pair.'
            : 'The sets are compared as independent samples.',
        ),
        h(
          'details',
          {},
          h('summary', {}, `What differs in the requests: ${comparison.requestChanges.length}`),
          table(
            [
              ['Field', change => titleOf(change.pointer)],
              ['This set', change => shortPhrase(change.value)],
              ['The other', change => shortPhrase(change.other)],
            ],
            comparison.requestChanges,
          ),
        ),
        table(
          [
            ['Month', row => row.month, true],
            ['Figure', row => row.statistic],
            ['This set', row => spell(row.value), true],
            ['The other', row => spell(row.other), true],
            ['Difference', row => spell(row.difference, 3), true],
            ['Standard error', row => spell(row.standardError, 3), true],
            [
              'Beyond sampling error',
              row => (row.beyondSamplingError == null ? '–' : row.beyondSamplingError ? 'Yes' : 'No'),
            ],
          ],
          comparison.rows,
        ),
        actions(
          saveButton('Save as CSV', withQuery(`${set.path}/comparison.csv`, chosen), 'comparison.csv'),
          curlButton(() => [path]),
        ),
      ];
    },
  );
}

/** @type {(set: OpenSet, query: URLSearchParams) => Promise<Content>} */
export async function evidenceTab(set, query) {
  const fingerprint = h('pre', { hidden: true });
  /** @type {(chosen: Record<string, string>, go: () => void) => () => Promise<void>} */
  const withPass = (chosen, go) => async () => {
    // The browser could not show a refusal of the comparison, so one is looked for first.
    chosen.compare && (await get(withQuery(`${set.path}/comparison`, { with: chosen.compare, percentiles: 50 })));
    await send('POST', withQuery(`${set.path}/download-pass`, chosen));
    go();
  };
  return explorer(
    query,
    field('With a comparison to', 'compare', select([['', 'No other set'], ...setChoices(await otherSets(set))])),
    async chosen => [
      muted('The report is one page to print. The evidence pack adds the request, the tables and their SHA-256 sums.'),
      actions(
        requestButton(
          'Open the report',
          withPass(chosen, () => location.assign(withQuery(`${set.path}/report.html`, chosen))),
          'primary',
        ),
        requestButton(
          'Save the evidence pack',
          withPass(chosen, () => saveAs(withQuery(`${set.path}/evidence.zip`, chosen), '')),
        ),
        requestButton('Show the fingerprint', async () => {
          fill(fingerprint, /** @type {{sha256: string}} */ (await get(`${set.path}/fingerprint`)).sha256).hidden =
            false;
        }),
      ),
      fingerprint,
    ],
  );
}
