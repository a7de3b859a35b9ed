// Pasted tables of more than two columns: matrices, views and swaptions.
import { cellsOf, listOf, MISSING, tenorOf, unitOf } from './cells.js';
import { inRange, isNumber, numberIn, withSign } from './units.js';

/** @type {(rows: string[][]) => string[][]} */
const turned = rows => rows[0].map((_, j) => rows.map(row => row[j] ?? ''));

/** Headings above and beside it are passed over. A triangle is mirrored. @param {string} text */
function matrixOf(text) {
  headingsOf(text);
  const rows = cellsOf(text)
    .map(row => row.filter((cell, i) => cell && (i > 0 || isNumber(cell))))
    .filter((row, i) => i > 0 || row.some(isNumber))
    .map(row => row.map(cell => numberIn(cell, 'number')));
  if (rows.length > 1 && rows.every((row, i) => row.length === rows.length - i)) {
    return rows.map((row, i) => rows.map((other, j) => (j >= i ? row[j - i] : other[i - j])));
  }
  const triangle = rows.every((row, i) => row.length === i + 1);
  if (!rows.length || (!triangle && rows.some(row => row.length !== rows[0].length))) {
    throw new Error('Each row needs the same count of numbers, unless they form a triangle.');
  }
  return triangle ? rows.map((row, i) => rows.map((other, j) => (j <= i ? row[j] : other[i]))) : rows;
}

/** @type {Reader} */
export const MATRIX = {
  read: matrixOf,
  spell: value => /** @type {number[][]} */ (value).map(row => row.join('\t')).join('\n'),
  echo(text) {
    const rows = matrixOf(text);
    return `Read: ${rows.length} by ${rows[0].length}, in the order as pasted. Its last row is ${rows.at(-1)?.join(', ')}`;
  },
};

/** The names beside a matrix, or else above it. Empty if it has none. @param {string} text */
export function headingsOf(text) {
  const rows = cellsOf(text);
  const above = rows[0]?.some(isNumber) ? [] : (rows.shift() ?? []).filter(Boolean);
  const beside = rows.map(([first]) => first).filter(cell => cell && !isNumber(cell));

  if (
    above.slice(-beside.length).toSorted().join() === beside.toSorted().join() &&
    above.slice(-beside.length).join() !== beside.join()
  ) {
    throw new Error('The columns are in another order than the rows. Give both the same.');
  }
  return beside.length ? beside : above;
}

/** @param {string} text */
function correlationsOf(text) {
  const [drivers, correlation] = [headingsOf(text), matrixOf(text)];
  if (drivers.length !== correlation.length) {
    throw new Error('Give each row its name, beside it or above its column.');
  }
  return { drivers, correlation };
}

/** @type {Reader} */
export const CORRELATIONS = {
  read: correlationsOf,
  echo: text =>
    `Read, for ${correlationsOf(text).drivers.join(', ')}. The last row is ${matrixOf(text).at(-1)?.join(', ')}`,
};

/** A name, an expected return and a volatility on each line. Headings may turn the last two round. @param {string} text */
function viewsOf(text) {
  const given = cellsOf(text);
  const across =
    given.some(([first]) => /^(expected )?returns?\b/i.test(first)) && given.some(([first]) => /^vol/i.test(first));
  const rows = (across ? turned(given) : given).map(row => row.filter(Boolean));
  const head = rows[0].some(isNumber) ? [] : (rows.shift() ?? []);
  if (!rows.length || rows.some(row => row.length !== 3) || new Set(rows.map(([name]) => name)).size < rows.length) {
    throw new Error('Paste three columns: each name once, its expected return, and its volatility.');
  }
  const volatility = head.slice(-2).findIndex(heading => /vol|risk|dev|sd|σ|sigma/i.test(heading));
  if (head.length && volatility < 0) {
    throw new Error('No heading says which column is the volatility. Name it so, or leave the headings out.');
  }
  const [mean, deviation] = volatility === 0 ? [2, 1] : [1, 2];
  // A table whose volatilities are all below 1 is in decimals.
  const unit = rows.some(row => row.join().includes('%') || numberIn(row[deviation], 'percent') >= 0.01)
    ? 'percent'
    : 'number';
  return Object.fromEntries(
    rows.map(row => [
      row[0],
      { expectedReturn: numberIn(row[mean], unit), volatility: numberIn(row[deviation], unit) },
    ]),
  );
}

/** @type {Reader} */
export const VIEWS = {
  unit: 'percent',
  read: viewsOf,
  echo: text =>
    `Read: ${Object.entries(viewsOf(text))
      .map(
        ([name, view]) =>
          `${name} earns ${withSign(view.expectedReturn, 'percent')}, with a volatility of ${withSign(view.volatility, 'percent')}`,
      )
      .join(' · ')}`,
};

/** Tenors across and expiries down, unless the corner says otherwise. An empty cell is no quote. @param {string} text */
function gridQuotes(text) {
  const given = cellsOf(text);
  const [head, ...rows] = /tenor.*(expir|option)/i.test(given[0][0]) ? turned(given) : given;
  const tenors = head.slice(tenorOf(head[0]) && head.length < Math.max(...rows.map(row => row.length)) ? 0 : 1);
  return rows.flatMap(([expiry, ...cells]) =>
    cells.flatMap((cell, i) =>
      MISSING.test(cell) ? [] : [{ expiry: tenorOf(expiry), tenor: tenorOf(tenors[i] ?? ''), cell }],
    ),
  );
}

/** A grid, or a quote on each line under the headings expiry, tenor and volatility. @param {string} text */
function swaptionsOf(text) {
  const [head, ...rows] = cellsOf(text);
  const [expiry, tenor, volatility] = [/expir/i, /tenor/i, /vol/i].map(word =>
    head.findIndex(heading => word.test(heading)),
  );
  const listed = Math.min(expiry, tenor, volatility) >= 0 && expiry !== tenor;
  /** @type {(row: string[], column: number) => string} */
  const term = (row, column) => tenorOf(row[column] ?? '', /month/i.test(head[column]) ? 1 : 12);
  const quotes = listed
    ? rows.map(row => ({ expiry: term(row, expiry), tenor: term(row, tenor), cell: row[volatility] ?? '' }))
    : gridQuotes(text);
  if (!quotes.length || quotes.some(quote => !quote.expiry || !quote.tenor)) {
    throw new Error('Paste a table with the tenors across and the expiries down, such as 5y and 10y.');
  }
  const unit = unitOf(
    quotes.map(quote => quote.cell),
    'bp',
  );
  return quotes.map(({ cell, ...quote }) => ({
    ...quote,
    volatility: inRange(numberIn(cell, unit), 'bp', { exclusiveMinimum: 0, maximum: 0.05 }),
  }));
}

/** @type {Reader} */
export const SWAPTIONS = {
  unit: 'bp',
  read: swaptionsOf,
  echo: text =>
    `Read: ${listOf(Object.fromEntries(swaptionsOf(text).map(quote => [`${quote.expiry} × ${quote.tenor}`, quote.volatility])), 'bp')}`,
};
