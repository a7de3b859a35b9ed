// One set: its progress until it has ended, and then its tabs.
import { get, list, SETS, send } from '../api.js';
import { badge, fill, h, heading, loading, muted, notices, problemBox, refresh } from '../dom.js';
import { horizon, nameOf, originOf, percent, whole } from '../format.js';
import { requestButton } from '../forms.js';
import { requestView } from './lineage.js';
import { marksForm, marksOf } from './marks.js';
import { isActive } from './sets.js';
import { tabsOf } from './tabs.js';

/** @param {OpenSet} first */
function progress(first) {
  const bar = h('progress', { max: 1, 'aria-label': 'Progress' });
  const words = h('p', { class: 'muted' });

  /** @param {ScenarioSet} set */
  const show = set => {
    bar.value = set.progress;
    fill(words, set.status === 'queued' ? 'Waiting for its turn…' : `${percent(set.progress, 0)} done`);
    setTimeout(
      () =>
        bar.isConnected &&
        get(first.path).then(
          (/** @type {ScenarioSet} */ next) => (isActive(next) ? show(next) : refresh(bar)),
          () => refresh(bar),
        ),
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

/** @type {(set: OpenSet, query: URLSearchParams, chosen?: string) => Content} */
function body(set, query, chosen) {
  if (isActive(set)) {
    return progress(set);
  }
  if (set.status !== 'succeeded') {
    return [
      set.error ? problemBox(set.error) : muted('This set was stopped, and has no scenarios.'),
      h('div', { class: 'card' }, requestView(set)),
    ];
  }
  const tabs = tabsOf(set);
  const tab = tabs.find(each => each.name === chosen) ?? tabs[0];
  const links = [...Map.groupBy(tabs, each => each.job)].map(([job, own]) =>
    h(
      'div',
      { role: 'group', 'aria-label': job },
      h('small', { 'aria-hidden': 'true' }, job),
      own.map(({ name, label }) =>
        h('a', { href: `#/sets/${set.id}/${name}`, 'aria-current': name === tab.name && 'page' }, label),
      ),
    ),
  );
  return [
    notices(set.warnings),
    h(
      'div',
      { class: 'tabbed' },
      h('nav', { class: 'tabs', 'aria-label': 'Views of the set' }, links),
      h(
        'div',
        { class: 'card' },
        loading(async () => tab.view(set, query)),
      ),
    ),
  ];
}

/** @param {ScenarioSet} set */
async function confirmDeletion(set) {
  /** @type {ScenarioSet[]} */
  const made = await list(SETS, { parent: set.id });
  const dependants = `\n\nThese were made from it: ${made.map(nameOf).join('; ')}. They stay whole, but can no longer be compared with it, and no further adaptive batch or check can be drawn from it.`;
  return confirm(`Delete "${nameOf(set)}" and its files?${made.length ? dependants : ''}`);
}

/** @type {View} */
export async function setView(query, id, tab) {
  const path = `${SETS}/${encodeURIComponent(id)}`;
  const set = { .../** @type {ScenarioSet} */ (await get(path)), path };
  const remove = requestButton('Delete', async () => {
    if (await confirmDeletion(set)) {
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
    body(set, query, tab),
  ];
}
