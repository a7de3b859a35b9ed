// The list of sets.
import { get, SETS, withQuery } from '../api.js';
import { badge, fill, h, heading, keepingFocus, muted, table } from '../dom.js';
import { horizon, nameAmong, originOf, percent, time, whole } from '../format.js';
import { jobsView } from './jobs.js';
import { marksOf } from './marks.js';

/** @param {ScenarioSet} set */
export const isActive = set => set.status === 'queued' || set.status === 'running';

/** Selections and variants stand under their parent, where that is among the sets. @param {ScenarioSet[]} sets */
export function setsTable(sets) {
  /** @param {ScenarioSet} set */
  const parentOf = set => sets.find(other => other.id === (set.parent ?? set.base));
  /** @type {(parent: ScenarioSet | undefined, depth: number) => (ScenarioSet & {depth: number})[]} */
  const below = (parent, depth) =>
    sets.filter(set => parentOf(set) === parent).flatMap(set => [{ ...set, depth }, ...below(set, depth + 1)]);
  return table(
    [
      [
        'Name',
        set => [
          set.depth > 0 && `${'\u2003'.repeat(set.depth - 1)}↳ `,
          h('a', { href: `#/sets/${set.id}` }, nameAmong(set, sets)),
          marksOf(set),
        ],
      ],
      ['From', originOf],
      ['Scenarios', set => whole(set.scenarios), true],
      ['Horizon', set => horizon(set.months), true],
      [
        'Status',
        set => badge(set.status, set.status === 'running' ? `running, ${percent(set.progress, 0)}` : set.status),
      ],
      ['Created', set => time(set.createdAt)],
    ],
    below(undefined, 0),
  );
}

/** @type {(page: Page<ScenarioSet>, q: string | null) => Content} */
const listing = (page, q) => [
  page.items.length ? setsTable(page.items) : muted('No set has that in its name or labels.'),
  page.nextCursor && h('a', { href: withQuery('#/', { q, cursor: page.nextCursor }) }, 'Older sets'),
];

/** @type {View} */
export async function setsView(query) {
  const q = query.get('q');
  const path = withQuery(SETS, { q, cursor: query.get('cursor') });
  /** @type {Page<ScenarioSet>} */
  const first = await get(path);
  const jobs = !query.size && [heading('What would you like to do?'), await jobsView()];
  if (!first.items.length && !q) {
    return [jobs, muted('No scenario sets yet. Those that you make will be listed here.')];
  }
  const card = h('div', { class: 'card' });
  /** @param {Page<ScenarioSet>} page */
  const show = page => {
    keepingFocus(card, () => fill(card, listing(page, q)));
    if (page.items.some(isActive)) {
      setTimeout(() => card.isConnected && get(path).then(show, () => show(page)), 1000);
    }
  };
  show(first);
  const search = h('input', {
    type: 'search',
    name: 'q',
    value: q,
    placeholder: 'Name or label',
    'aria-label': 'Search',
  });
  search.addEventListener('change', () => {
    location.hash = withQuery('#/', { q: search.value.trim() });
  });
  return [
    jobs,
    h('div', { class: 'heading' }, h(jobs ? 'h2' : 'h1', {}, 'Scenario sets'), h('div', { class: 'actions' }, search)),
    card,
  ];
}
