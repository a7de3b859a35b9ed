// The one reader of cells that were pasted from a spreadsheet, or typed. Each form of table says what it read.
import { inRange, inUnit, isNumber, numberIn, SIGNS, withSign } from './units.js';

export const MISSING = /^(n\/?a|nd|#n\/a|[-–.]|)$/i;
const TENOR = /^(?:\D*?)(\d*[.,]?\d+)[\s-]*(m|y|$)[a-z]*\.?$/i;
const MOST_SHOWN = 12;
/** A larger count is a calendar year. */
const MOST_MONTHS = 1800;
const DATE = /^\d{1,4}([-./])\d\d?\1(\d\d|\d{4})$/;
/** The months that a bare number counts under each heading. @type {[RegExp, number][]} */
const PERIODS = [
  [/month/i, 1],
  [/quarter/i, 3],
  [/half|semi/i, 6],
];

/** @param {string} text */
export function cellsOf(text) {
  const lines = text.split(/[\r\n]+/).filter(line => line.trim());
  const separator = /[\t;]/.test(text)
    ? /[\t;]/
    : /,\d+[,.]|\.\d+,|[a-z],|,[a-z]/i.test(text) && !/\d,\d+ /.test(text)
      ? /,/
      : /:\s*|,? +(?=[-−\d.])|(?<=^\D+) +(?=\D+$)/;
  return lines.map(line =>
    (separator.source.includes('\\t') ? line : line.trim())
      .split(separator)
      .map(cell => cell.trim().replace(/^"(.*)"$/, '$1')),
  );
}

/** Empty unless the cell spells a tenor of whole months. A bare number counts so many months. @param {string} cell */ export function tenorOf(
  cell,
  bareMonths = 12,
) {
  const [, count, unit] = TENOR.exec(cell) ?? [];
  const months = Number(count?.replace(',', '.')) * (!unit ? bareMonths : /m/i.test(unit) ? 1 : 12);
  const whole = Math.round(months);
  return whole > 0 && whole <= MOST_MONTHS && Math.abs(months - whole) < 0.05
    ? whole % 12
      ? `${whole}m`
      : `${whole / 12}y`
    : '';
}

/** Empty if it is none, or can be read in two ways. Under Treasury's headings, the month comes first. @type {(cell: string, treasury: boolean) => string} */
function dateOf(cell, treasury) {
  const [, first, mark, second, year] = /^(\d\d?)([./])(\d\d?)\2(\d{4})$/.exec(cell) ?? [];
  const dayFirst = mark === '.' || Number(first) > 12;
  if (!year || !(dayFirst || treasury || Number(second) > 12 || first === second)) {
    return /^\d{4}-\d\d-\d\d$/.test(cell) ? cell : '';
  }
  return [year, ...(dayFirst ? [second, first] : [first, second])].map(part => part.padStart(2, '0')).join('-');
}

/** Sums of money without their signs and group marks, which the cells settle together. @param {string[]} given */
function amountsOf(given) {
  const cells = given.map(cell => cell.replace(/[$€£¥]\s?/, ''));
  const marked = cells.filter(cell => /[.,]/.test(cell));
  const group = marked.map(cell => /^-?\d{1,3}([.,])\d{3}[.,]\d/.exec(cell)?.[1]).find(Boolean);
  if (!group && marked.length && marked.every(cell => /^-?[1-9]\d{0,2}[.,]\d{3}$/.test(cell))) {
    throw new Error(
      `Is ${marked[0]} meant as ${marked[0].replace(/[.,]/, '')}? Write thousands without a mark, or add a fourth decimal.`,
    );
  }
  return cells.map(cell => (group ? cell.replaceAll(group, '') : cell));
}

/**
 * The unit of some cells: a sign that one of them has, else the field's. Small numbers with many digits are decimals.
 * @type {(cells: string[], unit: Unit) => Unit}
 */
export function unitOf(cells, unit) {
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
  const rows = cellsOf(
    text.includes(':') && !text.includes('\t')
      ? text.replace(/(;|,(?!\d+;))\s*(?=[^,;:\n]+:)/g, '\n').replaceAll(':', '\t')
      : text,
  );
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
  const bare = cells.filter(cell => !DATE.test(cell));
  const alone = bare.length === usual.length && (cellsOf(text).length === 1 || cellsOf(text).length === cells.length);
  /** @type {[string, string][]} */
  const pairs = alone ? bare.map((cell, i) => [usual[i], cell]) : pairsOf(text);
  const quoted = pairs.filter(([key, value]) => /\d/.test(key) && !DATE.test(key) && !DATE.test(value));
  const headings = pairs
    .filter(([key]) => !/\d/.test(key))
    .flat()
    .join(' ');
  const bareMonths =
    PERIODS.find(([word]) => word.test(headings))?.[1] ?? (quoted.some(([key]) => Number(key) > 150) ? 1 : 12);
  const given = quoted.filter(([, value]) => !MISSING.test(value));
  const stray = given.find(([key]) => !tenorOf(key, bareMonths));
  if (!given.length || stray) {
    throw new Error(
      `${stray ? `“${stray[0]}” is no tenor` : 'No tenor was found'}. Paste tenors such as 3m or 10y, beside or above their values.`,
    );
  }
  const texts = SIGNS[unit] ? given.map(([, value]) => value) : amountsOf(given.map(([, value]) => value));
  const found = !SIGNS[unit]
    ? unit
    : /\bbps?\b|basis p/i.test(headings)
      ? 'bp'
      : /%|percent/i.test(headings)
        ? 'percent'
        : unitOf(texts, unit);
  const values = Object.fromEntries(given.map(([key], i) => [tenorOf(key, bareMonths), numberIn(texts[i], found)]));
  const dated = cells.find(cell => DATE.test(cell)) ?? '';
  const date = dateOf(dated, /\d (Mo|Yr)\b/.test(text));
  if (Object.keys(values).length < given.length) {
    throw new Error('A tenor appears twice. Paste one curve only.');
  }
  return {
    values,
    date,
    lacking: [
      ...quoted.filter(pair => !given.includes(pair)).map(([key]) => key),
      ...(dated && !date ? [`the date ${dated}, which can be read in two ways`] : []),
    ],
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
