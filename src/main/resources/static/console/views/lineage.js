// What a set's series mean, how it came to be, and what was changed from its preset.
import { h, table } from '../dom.js';

/** @param {unknown} value */
const code = value => h('code', {}, JSON.stringify(value));

/** @type {(series: Api['Series'] | Api['SeriesReading']) => string} */
export const roleOf = series => [series.role, series.term, series.basis, series.currency].filter(Boolean).join(', ');

/** @type {(set: ScenarioSet) => Content} */
export function lineageView(set) {
  const changes = set.changedFromPreset ?? [];
  return [
    h('h2', {}, 'Lineage'),
    table(
      [
        ['Step', step => step.kind],
        ['From', ({ from }) => (from ? h('a', { href: `#/sets/${from.id}` }, from.name ?? from.id.slice(0, 6)) : '–')],
        ['As it was asked', step => code(step.request)],
        ['Files', step => step.files.map(file => file.name).join(', ') || '–'],
      ],
      set.lineage ?? [],
    ),
    changes.length > 0 && [
      h('h2', {}, 'Changed from the preset'),
      table(
        [
          ['Parameter', change => change.pointer],
          ['This set', change => code(change.value)],
          ['The preset', change => code(change.preset)],
        ],
        changes,
      ),
    ],
    h('h2', {}, 'What its series mean'),
    table(
      [
        ['Series', series => series.name],
        ['Role', roleOf],
      ],
      set.series,
    ),
  ];
}
