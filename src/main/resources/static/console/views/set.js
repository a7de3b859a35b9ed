// One set: its progress until it has ended, and then its tabs.
import { get, SETS, send } from '../api.js';
import { badge, fill, h, heading, loading, muted, notices, problemBox } from '../dom.js';
import { horizon, nameOf, originOf, percent, whole } from '../format.js';
import { requestButton } from '../forms.js';
import { calibrationTab } from './calibration.js';
import { consistencyTab } from './consistency.js';
import { downloadTab, requestTab } from './download.js';
import { comparisonTab, evidenceTab } from './evidence.js';
import { funnelTab } from './funnel.js';
import { lineageView } from './lineage.js';
import { marksForm, marksOf } from './marks.js';
import { projectionTab } from './projection.js';
import { readingView } from './reading.js';
import { selectionTab } from './selection.js';
import { isActive } from './sets.js';
import { histogramTab, statisticsTab } from './statistics.js';
import { variantsTab } from './variants.js';

/** @type {{name: string, label: string, view: Tab}[]} */
const TABS = [
  { name: 'funnel', label: 'Funnel', view: funnelTab },
  { name: 'statistics', label: 'Statistics', view: statisticsTab },
  { name: 'histogram', label: 'Histogram', view: histogramTab },
  { name: 'calibration', label: 'Calibration', view: calibrationTab },
  { name: 'consistency', label: 'Market', view: consistencyTab },
  { name: 'selection', label: 'Representatives', view: selectionTab },
  { name: 'projection', label: 'Projection', view: projectionTab },
  { name: 'variants', label: 'Variants', view: variantsTab },
  { name: 'comparison', label: 'Comparison', view: comparisonTab },
  { name: 'evidence', label: 'Evidence', view: evidenceTab },
  { name: 'download', label: 'Download', view: downloadTab },
  {
    name: 'request',
    label: 'Request',
    view: set => [
      lineageView(set),
      requestTab(set),
      set.reading && [h('h2', {}, 'How its files were read'), readingView(set.reading)],
    ],
  },
];

/** @param {OpenSet} first */
function progress(first) {
  const bar = h('progress', { max: 1, 'aria-label': 'Progress' });
  const words = h('p', { class: 'muted' });
  const refresh = () => bar.isConnected && dispatchEvent(new Event('refresh'));
  /** @param {ScenarioSet} set */
  const show = set => {
    bar.value = set.progress;
    fill(words, set.status === 'queued' ? 'Waiting for its turn…' : `${percent(set.progress, 0)} done`);
    setTimeout(
      () =>
        bar.isConnected &&
        get(first.path).then((/** @type {ScenarioSet} */ next) => (isActive(next) ? show(next) : refresh()), refresh),
      250,
    );
  };
  show(first);
  return h(
    'div',
    { class: 'card' },
    bar,
    words,
    requestButton('Stop it', () => send('POST', `${first.path}/cancel`)),
  );
}

/** @type {(set: OpenSet, query: URLSearchParams, tab: (typeof TABS)[number]) => Content} */
function body(set, query, tab) {
  if (isActive(set)) {
    return progress(set);
  }
  if (set.status !== 'succeeded') {
    return [
      set.error ? problemBox(set.error) : muted('This set was stopped, and has no scenarios.'),
      h('div', { class: 'card' }, requestTab(set)),
    ];
  }
  return [
    notices(set.warnings),
    h(
      'nav',
      { 'aria-label': 'Views of the set' },
      TABS.filter(({ name }) => name !== 'consistency' || set.origin === 'imported' || set.links.marketConsistency).map(
        ({ name, label }) =>
          h('a', { href: `#/sets/${set.id}/${name}`, 'aria-current': name === tab.name && 'page' }, label),
      ),
    ),
    h(
      'div',
      { class: 'card' },
      loading(async () => tab.view(set, query)),
    ),
  ];
}

/** @type {View} */
export async function setView(query, id, tab) {
  const path = `${SETS}/${encodeURIComponent(id)}`;
  const set = { .../** @type {ScenarioSet} */ (await get(path)), path };
  const remove = requestButton('Delete', async () => {
    if (confirm(`Delete "${nameOf(set)}" and its files?`)) {
      await send('DELETE', path);
      location.hash = '#/';
    }
  });
  const facts = [
    originOf(set),
    set.scenarios && `${whole(set.scenarios)}${set.weighted ? ' weighted' : ''} scenarios`,
    set.months && `${horizon(set.months)} by ${set.step}`,
    set.measure !== 'unknown' && set.measure,
    set.currency,
    set.request.valuationDate && `from ${set.request.valuationDate}`,
  ];
  return [
    heading(nameOf(set), marksOf(set), badge(set.status), !set.locked && remove),
    muted(
      facts.filter(Boolean).join(' · '),
      set.parent && [' · ', h('a', { href: `#/sets/${set.parent}` }, 'its parent')],
      set.base && [' · ', h('a', { href: `#/sets/${set.base}` }, 'its base')],
    ),
    marksForm(path, set),
    body(set, query, TABS.find(each => each.name === tab) ?? TABS[0]),
  ];
}
