// The API's names and sentences, in the words of the screen.
import { withSign } from './units.js';

/** A sentence that only a program could follow. */
const OF_PROGRAMS = /curl|--data|\bPATCH\b|\{"/;
/** The tab that does each route's work. @type {Record<string, string>} */
const TABS = {
  calibration: 'Calibration',
  derivations: 'Portfolios',
  'market-consistency': 'Market',
  nestings: 'Nesting',
  'node-values': 'Node values',
  nodes: 'Node values',
  projections: 'Projection',
  selections: 'Representatives',
  'tail-estimate': 'Representatives',
};
/** What the API quotes is the user's own text, and stays as it is. */
const QUOTED = /((?<!\w)'[^']*'(?!\w))/;

/**
 * "Factors 2, mean reversion" for /parameters/factors/1/meanReversion. A name that is no camel case is a user's, or a code.
 * @param {string} pointer
 */
export function titleOf(pointer) {
  const words = pointer
    .replace(/^\/parameters(?=\/)/, '')
    .split('/')
    .filter(Boolean)
    .map(step =>
      /^\d+$/.test(step)
        ? ` ${Number(step) + 1}`
        : `, ${/^[a-z][a-zA-Z\d]*$/.test(step) ? step.replace(/(?<=[a-z])[A-Z](?![A-Z])/g, capital => ` ${capital.toLowerCase()}`) : step}`,
    )
    .join('')
    .replace(/^,? /, '');
  return /^\w*_/.test(words) ? words : words.charAt(0).toUpperCase() + words.slice(1);
}

/** The label of the field on this page that has the name, else the name in words. @param {string} name */
export function labelFor(name) {
  const control = /** @type {HTMLElement | null} */ (
    document.querySelector(`[data-label][name="${CSS.escape(name)}"]`)
  );
  return control?.dataset.label ?? titleOf(name);
}

/** Without pointers, query options, JSON and commands. @param {string} message */
export function inScreenWords(message) {
  // Every field reads a percent sign, whatever its own unit.
  const sentences = message
    .replace('Rates are decimals: check it', 'Check it')
    .replace(/(?<=\bas )-?0\.0\d+/g, example => withSign(Number(example), 'percent'))
    .replace(/\bpost ((?:its )?results) to (?:its )?(?=\/)/g, 'give $1 under ')
    .replace(/\b([Pp])ost(?= (its|their|the|discountCurve|results)\b)/g, (_, first) =>
      first === 'P' ? 'Give' : 'give',
    )
    .replace(/[,;]? (as (in )?|such as )\{".*?\}(?=[.,]|$)|; with curl[^.]*/g, '')
    .split(/(?<=\.) (?=[A-Z'])/)
    .filter((sentence, i) => i === 0 || !OF_PROGRAMS.test(sentence));
  return sentences
    .join(' ')
    .split(QUOTED)
    .map((part, i) =>
      i % 2
        ? part
        : part
            .replace(
              /(?<=^|\s)\/[a-z][a-zA-Z-]*(\/[\w~-]+)*/g,
              pointer => `“${TABS[pointer.slice(1)] ?? labelFor(pointer)}”`,
            )
            .replace(
              /(?<=\s)([a-z][a-zA-Z]+)=([^\s,;]*[^\s,;.])/g,
              (_, name, value) => `“${value}” under “${labelFor(name)}”`,
            )
            .replace(/(?<=\s)[a-z]+[A-Z][a-zA-Z]+(?=[\s,]|\.\s|\.?$)/g, name => titleOf(name).toLowerCase())
            .replace(/(?<=\s)parameters\.([\w.]*\w)/g, (_, path) => `“${titleOf(path.replaceAll('.', '/'))}”`),
    )
    .join('');
}

/** Any value of a request, as a phrase. @type {(value: unknown) => string} */
export function phrase(value) {
  /** @param {unknown} part */
  const inner = part => (part instanceof Object ? `(${phrase(part)})` : phrase(part));
  if (Array.isArray(value)) {
    return value.map(inner).join(', ');
  }
  if (value instanceof Object) {
    return Object.entries(value)
      .filter(([, each]) => each != null)
      .map(([name, each]) => `${/^[a-z]+[A-Z]/.test(name) ? titleOf(name).toLowerCase() : name} ${inner(each)}`)
      .join(', ');
  }
  return typeof value === 'boolean' ? (value ? 'yes' : 'no') : String(value ?? '–');
}

/** Each value of a tree that holds no others, by its pointer. @type {(tree: unknown, place?: string) => [string, unknown][]} */
export const leavesOf = (tree, place = '') =>
  tree instanceof Object
    ? Object.entries(tree).flatMap(([name, each]) => leavesOf(each, `${place}/${name}`))
    : tree == null
      ? []
      : [[place, tree]];
