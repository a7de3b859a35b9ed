// How files were read, or would be: each table, its series, and what was passed over.
import { h, muted, notices, problemBox, table } from '../dom.js';
import { fold } from '../fields.js';
import { whole } from '../format.js';
import { inScreenWords } from '../words.js';
import { roleOf } from './lineage.js';

/**
 * @typedef {(series: Api['SeriesReading']) => Content} SeriesCell
 * @typedef {{name?: SeriesCell, kind?: SeriesCell, values?: SeriesCell}} SeriesCells
 */

const MOST_TABLES = 3;

/** @param {{file: string, sheet?: string | null}} place */
const placeOf = place => place.file + (place.sheet ? ` [${place.sheet}]` : '');

/** @param {Api['TableReading']} read */
function summary(read) {
  const { unit, origin, step } = read.time;
  const ignored = read.columns.filter(column => column.role === 'ignored');
  return [
    `Layout ${read.layout}`,
    read.headerRows.some(Boolean) && `headings in row ${read.headerRows.join(', ')}`,
    unit === 'position' ? 'no times given' : `time by ${unit}${unit === 'date' && origin ? ` from ${origin}` : ''}`,
    step && `a ${step} a step`,
    ignored.length > 0 &&
      `left out: ${ignored.map(column => column.heading || `column ${column.position}`).join(', ')}`,
  ]
    .filter(Boolean)
    .join(' · ');
}

/** @type {(reading: Api['Reading'], cells?: SeriesCells) => Content} */
export function readingView(reading, cells = {}) {
  const tables = reading.tables.map(read => [
    h('h3', {}, placeOf(read)),
    muted(summary(read)),
    table(
      [
        ['In the file', series => series.heading],
        ['Series', cells.name ?? (series => series.tenor ?? series.name)],
        ['Kind', cells.kind ?? (series => series.kind ?? '–')],
        ['Role', series => roleOf(series) || '–'],
        ['Written as', series => [series.units, series.values].filter(Boolean).join(', ') || '–'],
        cells.values && ['First values', cells.values],
      ],
      read.series,
    ),
  ]);
  const passed = reading.otherTables.map(other =>
    muted(`${placeOf(other)} is not read. ${inScreenWords(other.reason)}`),
  );
  return [
    tables.slice(0, MOST_TABLES),
    tables.length > MOST_TABLES &&
      fold(`${tables.length - MOST_TABLES} more tables`, 'tables', tables.slice(MOST_TABLES)),
    passed.length > MOST_TABLES ? fold(`${passed.length} tables that are not read`, 'passed', passed) : passed,
    table(
      [
        ['File', file => file.name],
        ['Bytes', file => whole(file.size), true],
        ['SHA-256', file => h('code', {}, file.sha256 ?? '–')],
      ],
      reading.files,
    ),
  ];
}

/** @type {(preview: Api['Preview']) => Content} */
export const previewMessages = preview => [
  h('h2', {}, preview.whole ? 'How it will be read' : 'How its start is read'),
  preview.problems.length > 0 && problemBox({ title: 'It would be refused', errors: preview.problems }),
  notices(preview.warnings),
];

/** The names and kinds can be changed in place. @type {(preview: Api['Preview'], correct: Correction) => Content} */
export function previewTables(preview, correct) {
  /** @type {(option: string, series: Api['SeriesReading']) => EventListener} */
  const onChange = (option, series) => event => {
    event.stopPropagation();
    correct(option, series.heading || series.name, /** @type {Control} */ (event.target).value);
  };
  /** Enter confirms a name, and does not upload. @type {EventListener} */
  const onkeydown = event => {
    if (/** @type {KeyboardEvent} */ (event).key === 'Enter') {
      event.preventDefault();
      /** @type {Element} */ (event.target).closest('tr')?.querySelector('select')?.focus();
    }
  };
  return readingView(preview.reading, {
    name: series =>
      h('input', {
        value: series.tenor ?? series.name,
        'aria-label': `Name of ${series.heading}`,
        onchange: onChange('rename', series),
        onkeydown,
      }),
    kind: series =>
      h(
        'select',
        {
          'aria-label': `Kind of ${series.heading}`,
          'data-focus': series.heading,
          onchange: onChange('kinds', series),
        },
        ['', 'rate', 'index', 'return', 'other'].map(kind =>
          h('option', { value: kind, selected: kind === (series.kind ?? '') }, kind || 'automatic'),
        ),
      ),
    values: series => {
      const first = preview.firstValues.find(each => each.series === series.name);
      return first ? `${first.times[0]}: ${first.values.map(value => Number(value.toPrecision(6))).join(', ')}` : '–';
    },
  });
}
