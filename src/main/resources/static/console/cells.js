// The one reader of cells that were pasted from a spreadsheet, or typed. Each form of table says what it read.
import { inRange, inUnit, isNumber, numberIn, SIGNS, withSign } from './units.js';

const MISSING = /^(n\/?a|nd|#n\/a|[-–.]|)$/i;
const TENOR = /^(?:\D*?)(\d*[.,]?\d+)[\s-]*(m|y|$)[a-z]*\.?$/i;
const MOST_SHOWN = 12;

/** @param {string} text */
function cellsOf(text) {
  const lines = text.split(/[\r\n]+/).filter(line => line.trim());
  const separator = /[\t;]/.test(text)
    ? /[\t;]/
    : /,\d+[,.]|\.\d+,|[a-z],|,[a-z]/i.test(text) && !/\d,\d+ /.test(text)
      ? /,/
      : /:\s*|,? +(?=[-−\d.])|(?<=^\D+) +(?=\D+$)/;
  return lines.map(line =>
    (separator.source.includes('\\t') ? line : line.trim()).split(separator).map(cell => cell.trim()),
  );
}

/** Empty unless the cell spells a tenor of whole months. A bare number counts years, unless told. @param {string} cell */
function tenorOf(cell, bareMonths = false) {
  const [, count, unit] = TENOR.exec(cell) ?? [];
  const months = Number(count?.replace(',', '.')) * (/m/i.test(unit) || (!unit && bareMonths) ? 1 : 12);
  const whole = Math.round(months);
  return whole > 0 && Math.abs(months - whole) < 0.05 ? (whole % 12 ? `${whole}m` : `${whole / 12}y`) : '';
}

/** An ISO date, or a US one as Treasury writes it. Empty for any other. @param {string} cell */
function dateOf(cell) {
  const [, month, day, year] = /^(\d\d?)\/(\d\d?)\/(\d{4})$/.exec(cell) ?? [];
  return /^\d{4}-\d\d-\d\d$/.test(cell)
    ? cell
    : year && Number(month) <= 12
      ? `${year}-${month.padStart(2, '0')}-${day.padStart(2, '0')}`
      : '';
}

/**
 * The unit of some cells: a sign that one of them has, else the field's. Small numbers with many digits are decimals.
 * @type {(cells: string[], unit: Unit) => Unit}
 */
function unitOf(cells, unit) {
  if (cells.some(cell => /%|bp/i.test(cell))) {
    return cells.some(cell => cell.includes('%')) ? 'percent' : 'bp';
  }
  const sizes = cells.map(cell => Math.abs(numberIn(cell, 'percent') * 100));
  if (!SIGNS[unit] || sizes.some(size => size >= (unit === 'bp' ? 2 : 0.2)) || sizes.every(size => size === 0)) {
    return unit;
  }
  if (cells.some(cell => /[.,]0\d{3}/.test(cell))) {
    return 'number';
  }
  throw new Error(
    `Is ${cells[0]} meant as ${cells[0]}${SIGNS[unit]}? If so, add that sign to one number. If not, write them in${unit === 'bp' ? ' basis points' : ' percent'}.`,
  );
}

/** Keys beside or above their values. @type {(text: string) => [string, string][]} */
function pairsOf(text) {
  const rows = cellsOf(/^[^\n]*:[^\n]*,/.test(text) ? text.replace(/,\s*(?=[^,:]+:)/g, '\n') : text);
  const across =
    rows.length === 2 &&
    (rows[0].length > 2 ||
      rows[0].every(cell => /\d\s*[my]/i.test(cell)) ||
      (!rows[0].some(cell => /\d/.test(cell)) && rows[1].every(isNumber) && /%|[.,]/.test(rows[1][0])));
  if (!across && rows.some(row => row.filter(Boolean).length > 2)) {
    throw new Error('Paste two columns or two rows: the names or tenors, and their values.');
  }
  return across ? rows[0].map((key, i) => [key, rows[1][i] ?? '']) : rows.map(([key, value = '']) => [key, value]);
}

/**
 * Values by tenor, as the API takes them, with any date among the cells and the tenors that have no value.
 * @type {(text: string, unit: Unit, usual?: string[]) => {values: Record<string, number>, date: string, lacking: string[]}}
 */
export function quotesOf(text, unit, usual = []) {
  const cells = cellsOf(text).flat().filter(Boolean);
  const bare = cells.filter(cell => !dateOf(cell));
  const alone = bare.length === usual.length && (cellsOf(text).length === 1 || cellsOf(text).length === cells.length);
  /** @type {[string, string][]} */
  const pairs = alone ? bare.map((cell, i) => [usual[i], cell]) : pairsOf(text);
  const quoted = pairs.filter(([key, value]) => /\d/.test(key) && !dateOf(key) && !dateOf(value));
  const bareMonths = pairs.some(([key]) => /^\D*month\D*$/i.test(key)) || quoted.some(([key]) => Number(key) > 150);
  const given = quoted.filter(([, value]) => !MISSING.test(value));
  const stray = given.find(([key]) => !tenorOf(key, bareMonths));
  if (!given.length || stray) {
    throw new Error(
      `${stray ? `“${stray[0]}” is no tenor` : 'No tenor was found'}. Paste tenors such as 3m or 10y, beside or above their values.`,
    );
  }
  const found = unitOf(
    given.map(([, value]) => value),
    unit,
  );
  const values = Object.fromEntries(given.map(([key, value]) => [tenorOf(key, bareMonths), numberIn(value, found)]));
  if (Object.keys(values).length < given.length) {
    throw new Error('A tenor appears twice. Paste one curve only.');
  }
  return {
    values,
    date: cells.map(dateOf).find(Boolean) ?? '',
    lacking: quoted.filter(pair => !given.includes(pair)).map(([key]) => key),
  };
}

/** @type {(values: Record<string, number>, unit: Unit) => string} */
export function listOf(values, unit) {
  const all = Object.entries(values).map(([key, value]) => `${key} ${withSign(value, unit)}`);
  return `${all.slice(0, MOST_SHOWN).join(' · ')}${all.length > MOST_SHOWN ? ` and ${all.length - MOST_SHOWN} more` : ''}`;
}

/** Values by tenor, or by any name. @type {(unit: Unit, byTenor: boolean, range?: Bounds) => Reader} */
export function mapReader(unit, byTenor, range = {}) {
  /** @param {string} text */
  const read = text => {
    const pairs = byTenor ? [] : pairsOf(text).filter(([, value], row) => row > 0 || isNumber(value));
    const values = byTenor
      ? quotesOf(text, unit).values
      : Object.fromEntries(pairs.map(([key, value]) => [key, numberIn(value, unit)]));
    if (!byTenor && (Object.keys(values).length < pairs.length || !pairs.length)) {
      throw new Error('Give each name once, with its value beside it.');
    }
    Object.values(values).map(value => inRange(value, unit, range));
    return values;
  };
  return {
    unit,
    read,
    spell: value =>
      Object.entries(Object(value))
        .map(([key, each]) => `${key}\t${inUnit(Number(each), unit)}${SIGNS[unit]}`)
        .join('\n'),
    echo: text => `Read: ${listOf(read(text), unit)}`,
  };
}

/** One number for all tenors, or one for each. @type {(unit: Unit, range: Bounds) => Reader} */
export function shiftReader(unit, range) {
  const byTenor = mapReader(unit, true, range);
  return {
    unit,
    read: text => (isNumber(text) ? inRange(numberIn(text, unit), unit, range) : byTenor.read(text)),
    echo: text =>
      isNumber(text) ? `Read: ${withSign(numberIn(text, unit), unit)} at every tenor` : (byTenor.echo?.(text) ?? ''),
  };
}

/** Headings above and beside it are passed over. A lower triangle is mirrored. @param {string} text */
function matrixOf(text) {
  const rows = cellsOf(text)
    .map(row => row.filter((cell, i) => cell && (i > 0 || isNumber(cell))))
    .filter((row, i) => i > 0 || row.some(isNumber))
    .map(row => row.map(cell => numberIn(cell, 'number')));
  const triangle = rows.every((row, i) => row.length === i + 1);
  if (!rows.length || (!triangle && rows.some(row => row.length !== rows[0].length))) {
    throw new Error('Each row needs the same count of numbers, unless they form a lower triangle.');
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
  const rows = cellsOf(text).map(row => row.filter(Boolean));
  const head = rows[0].some(isNumber) ? [] : (rows.shift() ?? []);
  if (!rows.length || rows.some(row => row.length !== 3) || new Set(rows.map(([name]) => name)).size < rows.length) {
    throw new Error('Paste three columns: each name once, its expected return, and its volatility.');
  }
  const [mean, deviation] =
    /vol|risk|dev|sd/i.test(head.at(-2) ?? '') && /ret|mean/i.test(head.at(-1) ?? '') ? [2, 1] : [1, 2];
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

/** Tenors across, and expiries down. An empty cell is no quote. @param {string} text */
function swaptionsOf(text) {
  const [head, ...rows] = cellsOf(text);
  const tenors = head.slice(tenorOf(head[0]) && head.length < Math.max(...rows.map(row => row.length)) ? 0 : 1);
  const quotes = rows.flatMap(([expiry, ...cells]) =>
    cells.flatMap((cell, i) =>
      MISSING.test(cell) ? [] : [{ expiry: tenorOf(expiry), tenor: tenorOf(tenors[i] ?? ''), cell }],
    ),
  );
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
