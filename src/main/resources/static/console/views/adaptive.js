// One adaptive round: download the batch, upload its results, see the interval, and draw the next.
import { get, post, SETS, send } from '../api.js';
import { actions, figures, h, muted, notices, table } from '../dom.js';
import { amount, percent, whole } from '../format.js';
import { entered, field, fields, form, input, numeric, requestButton, saveAs } from '../forms.js';

/**
 * The estimates after the earlier batches, worked out again from this one's results.
 * @type {(set: OpenSet, results: Record<string, number>) => Promise<Api['TailEstimate'][]>}
 */
async function earlierRounds(set, results) {
  /** @type {Page<ScenarioSet>} */
  const { items } = await get(`${SETS}?parent=${set.parent}&limit=200`);
  const rounds = items
    .filter(
      other =>
        other.request.method === 'adaptive' &&
        other.request.level === set.request.level &&
        other.createdAt < set.createdAt,
    )
    .map(async other => {
      /** @type {Api['PickList']} */
      const { picks } = await get(`${SETS}/${other.id}/picks`);
      const own = Object.fromEntries(picks.map(pick => [pick.scenario, set.request.results?.[pick.scenario]]));
      const followed = Object.keys({ ...other.request.results, ...own }).every(
        number => number in results && set.request.results?.[number] != null,
      );
      return followed
        ? /** @type {Api['TailEstimate']} */ (await post(`${SETS}/${other.id}/tail-estimate`, { results: own }))
        : null;
    });
  const found = await Promise.all(rounds.map(round => round.catch(() => null)));
  return found.filter(round => round != null).sort((a, b) => a.runs - b.runs);
}

/** @type {(set: OpenSet, estimate: Api['TailEstimate'], size: number | string | undefined) => Promise<Content>} */
async function outcome(set, estimate, size) {
  const rounds = [...(await earlierRounds(set, estimate.results)), estimate];
  const widest = Math.max(...rounds.map(round => round.upper - round.lower)) || 1;
  const next = requestButton('Draw the next batch', async () => {
    /** @type {ScenarioSet} */
    const batch = await post(`${SETS}/${set.parent}/selections`, { ...set.request, size, results: estimate.results });
    location.hash = `#/sets/${batch.id}/selection`;
  });
  return [
    figures([
      [`CTE(${estimate.level})`, amount(estimate.cte), `95%: ${amount(estimate.lower)} to ${amount(estimate.upper)}`],
      ['Value at risk', amount(estimate.valueAtRisk)],
      ['As good as', `${whole(estimate.equivalentRandomRuns)} random runs`],
      ['The proxy explains', percent(estimate.proxy.explained, 0)],
    ]),
    notices(estimate.warnings),
    table(
      [
        ['Runs', round => round.runs, true],
        ['CTE', round => amount(round.cte), true],
        ['From', round => amount(round.lower), true],
        ['To', round => amount(round.upper), true],
        [
          'Width',
          round =>
            h('progress', { max: widest, value: round.upper - round.lower, 'aria-label': 'Width of the interval' }),
        ],
      ],
      rounds,
    ),
    actions(next),
  ];
}

/** @param {OpenSet} set */
export function batchView(set) {
  const files = h('input', { type: 'file' });
  const download = requestButton('Download the batch', async () => {
    await send('POST', `${set.path}/download-pass`);
    saveAs(`${set.path}/scenarios.csv`, '');
  });
  return form(
    [
      h('h2', {}, `Run these ${set.scenarios} scenarios through your model`),
      muted(
        `${Object.keys(set.request.results ?? {}).length} have been run before them. Other formats are under Download.`,
      ),
      actions(download),
      fields(
        field('Their results', '/results', files, 'A table with the columns scenario and loss. Larger is worse.'),
        field('Size of the next batch', '/size', input(70)),
      ),
    ],
    'Estimate the CTE',
    async element => {
      const body = new FormData();
      body.append('file', files.files?.[0] ?? new Blob(['scenario,loss\n']));
      return outcome(set, await post(`${set.path}/tail-estimate`, body), numeric(entered(element, '/size')));
    },
  );
}
