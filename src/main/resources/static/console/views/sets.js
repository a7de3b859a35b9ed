// The list of sets.
import { get, SETS, withQuery } from '../api.js';
import { actions, badge, fill, h, heading, muted, table } from '../dom.js';
import { horizon, nameOf, originOf, percent, time, whole } from '../format.js';

/** @param {ScenarioSet} set */
export const isActive = set => set.status === 'queued' || set.status === 'running';

/** @param {Page<ScenarioSet>} page */
function listing(page) {
  return [
    table(
      [
        ['Name', set => h('a', { href: `#/sets/${set.id}` }, nameOf(set))],
        ['From', originOf],
        ['Scenarios', set => whole(set.scenarios), true],
        ['Horizon', set => horizon(set.months), true],
        [
          'Status',
          set => badge(set.status, set.status === 'running' ? `running, ${percent(set.progress, 0)}` : set.status),
        ],
        ['Created', set => time(set.createdAt)],
      ],
      page.items,
    ),
    page.nextCursor && h('a', { href: withQuery('#/', { cursor: page.nextCursor }) }, 'Older sets'),
  ];
}

/** @type {View} */
export async function setsView(query) {
  const path = withQuery(SETS, { cursor: query.get('cursor') });
  /** @type {Page<ScenarioSet>} */
  const first = await get(path);
  const generate = h('a', { class: 'button primary', href: '#/new' }, 'Generate scenarios');
  if (!first.items.length) {
    return h(
      'div',
      { class: 'card empty' },
      h('h1', {}, 'No scenario sets yet'),
      muted('Generate a set from a start curve, or bring scenarios of your own.'),
      actions(generate, h('a', { class: 'button', href: '#/import' }, 'Import scenarios')),
    );
  }
  const card = h('div', { class: 'card' });
  /** @param {Page<ScenarioSet>} page */
  const show = page => {
    // A new table would take the keyboard's place away.
    if (!card.contains(document.activeElement)) {
      fill(card, listing(page));
    }
    if (page.items.some(isActive)) {
      setTimeout(() => card.isConnected && get(path).then(show, () => show(page)), 1000);
    }
  };
  show(first);
  return [heading('Scenario sets', generate), card];
}
