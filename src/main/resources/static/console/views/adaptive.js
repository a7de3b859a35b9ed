// One adaptive round: download the batch, upload its results, see the interval, and draw the next.
import { get, list, post, SETS, withQuery } from '../api.js';
import { actions, figures, h, load, muted, notices, table } from '../dom.js';
import { fields, filesOf, input, requestOf, typed } from '../fields.js';
import { amount, nameOf, percent, whole } from '../format.js';
import { form, requestButton, setForm } from '../forms.js';
import { numberReader } from '../units.js';
import { resultsField, tableOptions } from './choices.js';
import { download } from './download.js';

/** @typedef {{batch: ScenarioSet, estimate: Api['TailEstimate'] | null}} Round */

/** The numbers of the scenarios that were run before a batch. @param {ScenarioSet} batch */
const runBefore = batch => Object.keys(batch.request.results ?? {});

/** The numbers of those that have been run after it. @param {ScenarioSet} batch */
async function runAfter(batch) {
  /** @type {Api['PickList']} */
  const { picks } = await get(`${SETS}/${batch.id}/picks`);
  return [...runBefore(batch), ...picks.map(pick => String(pick.scenario))];
}

/** The batches whose results this one was drawn from, in order, and those that were drawn from its own. @param {OpenSet} set */
async function neighboursOf(set) {
  /** @type {ScenarioSet[]} */
  const siblings = await list(SETS, { parent: set.parent, status: 'succeeded' });
  const batches = siblings.filter(
    other => other.links.tailEstimate && other.id !== set.id && other.request.level === set.request.level,
  );
  const [before, after] = [new Set(runBefore(set)), new Set(await runAfter(set))];
  const ends = await Promise.all(batches.map(runAfter));
  const earlier = new Map(
    batches.flatMap((batch, i) => (ends[i].every(number => before.has(number)) ? [[ends[i].length, batch]] : [])),
  );
  return {
    earlier: [...earlier].sort(([a], [b]) => a - b).map(([, batch]) => batch),
    next: batches.filter(
      batch => runBefore(batch).length === after.size && runBefore(batch).every(number => after.has(number)),
    ),
  };
}

/** @type {(rounds: Round[]) => Content} */
function roundsTable(rounds) {
  /** @param {Round} round */
  const width = ({ estimate }) => (estimate ? estimate.upper - estimate.lower : 0);
  const widest = Math.max(...rounds.map(width)) || 1;
  return table(
    [
      ['Round', round => h('a', { href: `#/sets/${round.batch.id}/selection` }, `Round ${rounds.indexOf(round) + 1}`)],
      ['Runs', ({ batch }) => runBefore(batch).length + (batch.scenarios ?? 0), true],
      ['CTE', round => amount(round.estimate?.cte), true],
      ['From', round => amount(round.estimate?.lower), true],
      ['To', round => amount(round.estimate?.upper), true],
      ['Width', round => h('progress', { max: widest, value: width(round), 'aria-label': 'Width of the interval' })],
    ],
    rounds,
  );
}

/** @type {(set: OpenSet, estimate: Api['TailEstimate'], earlier: ScenarioSet[]) => Promise<Content>} */
async function outcome(set, estimate, earlier) {
  /** @type {Round[]} */
  const rounds = await Promise.all(
    earlier.map(async batch => ({
      batch,
      estimate: batch.links.lastEstimate ? await get(`${SETS}/${batch.id}/tail-estimate`) : null,
    })),
  );
  return [
    h('h2', {}, `From the results of ${whole(estimate.runs)} runs`),
    figures([
      [`CTE(${estimate.level})`, amount(estimate.cte), `95%: ${amount(estimate.lower)} to ${amount(estimate.upper)}`],
      ['Value at risk', amount(estimate.valueAtRisk)],
      ['As good as', `${whole(estimate.equivalentRandomRuns)} random runs`],
      ['The proxy explains', percent(estimate.proxy.explained, 0)],
    ]),
    notices(estimate.warnings),
    roundsTable([...rounds, { batch: set, estimate }]),
    setForm(
      () => fields(typed('Size of the next batch', '/size', numberReader('count', { minimum: 1 }), input(70))),
      'Draw the next batch',
      `${SETS}/${set.parent}/selections`,
      element => ({
        ...set.request,
        size: undefined,
        name: `${nameOf(earlier[0] ?? set)}, round ${earlier.length + 2}`,
        ...requestOf(element),
        results: estimate.results,
      }),
      'selection',
    ),
  ];
}

/** @param {OpenSet} set */
export async function batchView(set) {
  const { earlier, next } = await neighboursOf(set);
  const path = `${set.path}/tail-estimate`;
  const shown = h('section');
  if (set.links.lastEstimate) {
    load(shown, async () => outcome(set, await get(path), earlier));
  }
  const content = () => [
    h('h2', {}, `Round ${earlier.length + 1}: run these ${set.scenarios} scenarios through your model`),
    muted(`${runBefore(set).length} have been run before them. Other formats are under Download.`),
    actions(
      requestButton('Download the batch', () => download(set.path)),
      next.map(batch =>
        h('a', { href: `#/sets/${batch.id}/selection` }, `On to round ${earlier.length + 2}, of ${batch.scenarios}`),
      ),
    ),
    fields(resultsField()),
    tableOptions(true),
  ];
  return [
    form(content, 'Estimate the CTE', async element => {
      /** @type {Api['TailEstimate']} */
      const estimate = await post(withQuery(path, /** @type {Query} */ (requestOf(element))), filesOf(element));
      await load(shown, () => outcome(set, estimate, earlier));
    }),
    shown,
  ];
}
