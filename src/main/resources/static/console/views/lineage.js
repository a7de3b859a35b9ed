// What a set's series mean, how it came to be, and the request that makes it again.
import { SETS } from '../api.js';
import { actions, h, muted, table } from '../dom.js';
import { fold } from '../fields.js';
import { curlButton } from '../forms.js';
import { inScreenWords, phrase, titleOf } from '../words.js';

const LONGEST_PHRASE = 400;

/** @param {unknown} value */
export const shortPhrase = value => phrase(value).replace(new RegExp(`(?<=^.{${LONGEST_PHRASE}}).+`, 's'), '…') || '–';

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
        [
          'From',
          ({ from }) =>
            from ? h('a', { href: `#/sets/${from.id}`, class: 'short' }, from.name ?? from.id.slice(0, 6)) : '–',
        ],
        ['As it was asked', step => shortPhrase(step.request)],
        ['Files', step => step.files.map(file => file.name).join(', ') || '–'],
      ],
      set.lineage ?? [],
    ),
    changes.length > 0 && [
      h('h2', {}, 'Changed from the preset'),
      table(
        [
          ['Parameter', change => titleOf(change.pointer)],
          ['This set', change => shortPhrase(change.value)],
          ['The preset', change => shortPhrase(change.preset)],
        ],
        changes,
      ),
      muted('Rates are shown as decimals here, as the set records them.'),
    ],
    set.assumptions.length > 0 && [
      h('h2', {}, 'Assumptions'),
      h(
        'ul',
        {},
        set.assumptions.map(each => h('li', {}, inScreenWords(each))),
      ),
    ],
    fold(
      'What its series mean',
      'roles',
      table(
        [
          ['Series', series => series.name],
          ['Role', roleOf],
        ],
        set.series,
      ),
    ),
  ];
}

/** @param {OpenSet} set */
export function requestView(set) {
  const path = {
    generated: SETS,
    selected: `${SETS}/${set.parent}/selections`,
    derived: `${SETS}/${set.parent}/derivations`,
    nested: `${SETS}/${set.parent}/nestings`,
    imported: null,
  }[set.origin];
  return fold(
    path ? 'The request in full, which gives the same values again' : 'The options of the import',
    'request',
    h('pre', { tabindex: 0 }, JSON.stringify(set.request, null, 2)),
    path && actions(curlButton(() => [path, { body: set.request }])),
  );
}
