// Numbers as users type them, in each field's own unit. What cannot be read is thrown as a question.

/** How many of each make 1. @type {Record<Unit, number>} */
const SCALES = { percent: 100, bp: 10000, number: 1, count: 1, level: 1 };
/** @type {Record<Unit, string>} */
export const SIGNS = { percent: '%', bp: ' bp', number: '', count: '', level: '' };
const NUMBER = /^([-+]?[\d.,' ]*\d[.,]?(?:e[-+]?\d+)?) ?(%|bps?|years?|months?|scenarios?|)$/i;

/** Without the noise that scaling leaves in the last digits. @param {number} value */
const tidy = value => Number(value.toPrecision(15));

/** @type {(value: number, unit: Unit) => string} */
export const inUnit = (value, unit) => String(tidy(value * SCALES[unit]));
/** @type {(value: number, unit: Unit) => string} */
export const withSign = (value, unit) => inUnit(value, unit) + SIGNS[unit];
/** @param {string} text */
export const isNumber = text => NUMBER.test(text.trim().replace('−', '-'));

/** @type {(digits: string, unit: Unit) => number} */
function plain(digits, unit) {
  const grouped = /^[-+]?[1-9]\d{0,2}([.,' ])\d{3}(\1\d{3})*$/.exec(digits);
  if (grouped && (unit === 'count' || grouped[2] || /[' ]/.test(grouped[1]))) {
    return Number(digits.replaceAll(grouped[1], ''));
  }
  if (grouped?.[1] === ',' && unit === 'number') {
    throw new Error(`Is ${digits} ${digits.replace(',', '')} or ${digits.replace(',', '.')}? Write one of those.`);
  }
  return Number(
    /^[-+]?\d{1,3}(\.\d{3})+,\d+$/.test(digits)
      ? digits.replaceAll('.', '').replace(',', '.')
      : /^[-+]?\d{1,3}(,\d{3})+\.\d+$/.test(digits)
        ? digits.replaceAll(',', '')
        : digits.replace(',', '.'),
  );
}

/**
 * The value as the API takes it. A sign that was typed wins over the field's unit.
 * @type {(text: string, unit: Unit) => number}
 */
export function numberIn(text, unit) {
  const [, digits = 'none', word = ''] = NUMBER.exec(text.trim().replace('−', '-')) ?? [];
  const signed = word === '%' || /^bp/i.test(word);
  const value = plain(digits, signed ? 'percent' : unit);
  if (!Number.isFinite(value) || (word && signed === (unit === 'count'))) {
    throw new Error(`“${text.trim()}” was not read as a number. Write digits, such as ${unit === 'bp' ? 25 : 4}.`);
  }
  if (unit === 'bp' && !word && value !== 0 && Math.abs(value) < 0.2) {
    throw new Error(`Is ${digits} meant as ${digits} bp? If so, add that sign. One percent is 100.`);
  }
  if (unit === 'count' && !Number.isInteger(value)) {
    throw new Error('Give a whole number.');
  }
  return unit === 'level' ? value : tidy(value / (word === '%' ? 100 : signed ? 10000 : SCALES[unit]));
}

/** @type {(value: number, unit: Unit, range: Bounds) => number} */
export function inRange(value, unit, { minimum = -Infinity, maximum = Infinity, exclusiveMinimum = -Infinity }) {
  const limit =
    value <= exclusiveMinimum
      ? `above ${withSign(exclusiveMinimum, unit)}`
      : value < minimum
        ? `at least ${withSign(minimum, unit)}`
        : value > maximum && `at most ${withSign(maximum, unit)}`;
  if (limit) {
    throw new Error(`This is ${withSign(value, unit)}, and must be ${limit}.`);
  }
  return value;
}

/** @type {(unit: Unit, range?: Bounds) => Reader} */
export const numberReader = (unit, range = {}) => ({
  unit,
  read: text => inRange(numberIn(text, unit), unit, range),
  spell: value => inUnit(Number(value), unit),
  echo(text) {
    const value = numberIn(text, unit);
    const small = value !== 0 && Math.abs(value * SCALES[unit]) < 0.2 && !/%|bp/i.test(text);
    return small && SIGNS[unit]
      ? `That is ${withSign(value, unit)}, and not ${withSign(value * SCALES[unit], unit)}.`
      : '';
  },
});

/** A horizon in one unit, which may be typed in the other. @type {(own: 'year' | 'month') => Reader} */
export const lengthReader = own => ({
  read(text) {
    const typed = /month/i.test(text) ? 'month' : /year/i.test(text) ? 'year' : own;
    const length = numberIn(text, 'count') * (typed === own ? 1 : own === 'month' ? 12 : 1 / 12);
    if (!Number.isInteger(length)) {
      throw new Error('That is no whole number of years. Give it under months.');
    }
    return length;
  },
});

/** Numbers need a space after the comma between them, since one may have a decimal comma. @type {(item?: Reader) => Reader} */
export const listReader = item => ({
  read: text =>
    text
      .split(item && item.unit !== 'count' ? /[;\t\n]|,\s|\s+(?=[-\d])/ : /[,;\t\n]/)
      .map(each => each.trim())
      .filter(Boolean)
      .map(each => item?.read(each) ?? each),
  spell: value =>
    [value]
      .flat()
      .map(each => item?.spell?.(each) ?? String(each))
      .join(', '),
});

/** @type {Reader} */
export const BOOLEAN = { read: text => text === 'yes', spell: value => (value ? 'yes' : 'no') };
