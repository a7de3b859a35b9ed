// Routes are in the address after the #, so that every view can be shared.
import { get, hasKey, setKey } from './api.js';
import { fill, h, heading, load, muted, within } from './dom.js';
import { estimateView } from './views/estimate.js';
import { generateView } from './views/generate.js';
import { historyView } from './views/history.js';
import { importView } from './views/imports.js';
import { setView } from './views/set.js';
import { setsView } from './views/sets.js';

const THEME = 'scengen-theme';
/** @type {Record<string, View>} */
const VIEWS = {
  '': setsView,
  new: generateView,
  import: importView,
  history: historyView,
  estimate: estimateView,
  sets: setView,
};
const main = within(document, 'main');
const dialog = within(document, 'dialog');
const keyButton = /** @type {HTMLElement} */ (document.getElementById('key'));

async function route() {
  const [path, query] = location.hash.slice(2).split('?');
  const [section, ...rest] = path.split('/');
  document.querySelectorAll('header nav a').forEach(link => {
    link.ariaCurrent =
      link.getAttribute('href') === `#/${{ sets: '', estimate: 'history' }[section] ?? section}` ? 'page' : null;
  });
  const view = Object.hasOwn(VIEWS, section)
    ? VIEWS[section]
    : async () => [heading('Nothing is here'), muted(h('a', { href: '#/' }, 'See the sets'))];
  const page = h('div');
  const tab = document.activeElement?.closest('.tabs') && document.activeElement.getAttribute('href');
  fill(main, page).focus({ preventScroll: true });
  await load(page, () => view(new URLSearchParams(query), ...rest));
  const current = /** @type {HTMLElement | null} */ (page.querySelector('.tabs [aria-current]'));
  current?.scrollIntoView({ block: 'nearest', inline: 'center' });
  if (tab) {
    current?.focus();
  }
  document.title = `${main.querySelector('h1')?.textContent ?? 'Console'} · Scengen`;
}

document.documentElement.dataset.theme = localStorage.getItem(THEME) ?? '';
document.getElementById('theme')?.addEventListener('click', () => {
  const root = document.documentElement.dataset;
  const dark = root.theme ? root.theme === 'dark' : matchMedia('(prefers-color-scheme: dark)').matches;
  root.theme = dark ? 'light' : 'dark';
  localStorage.setItem(THEME, root.theme);
  dispatchEvent(new Event('themechange'));
});

/** @param {boolean} refused */
function askForKey(refused) {
  /** @type {HTMLElement} */ (dialog.querySelector('.fault')).hidden = !refused;
  dialog.open || dialog.showModal();
}

async function showOwner() {
  const owner = hasKey() ? await get('v1/owner').catch(() => null) : null;
  fill(keyButton, owner ? `Signed in as ${/** @type {{name: string}} */ (owner).name}` : 'API key');
}

keyButton.addEventListener('click', () => askForKey(false));
addEventListener('unauthenticated', () => askForKey(hasKey()));
dialog.querySelector('[type=button]')?.addEventListener('click', () => dialog.close());
const keyForm = within(dialog, 'form');
keyForm.addEventListener('submit', event => {
  event.preventDefault();
  setKey(within(keyForm, 'input').value);
  keyForm.reset();
  dialog.close();
  showOwner();
  route();
});

// The second click of a double click may land on the page that the first has opened.
addEventListener(
  'click',
  event => {
    if (event.detail > 1 && /** @type {Element} */ (event.target).closest('button, a')) {
      event.preventDefault();
      event.stopPropagation();
    }
  },
  true,
);

showOwner();
addEventListener('hashchange', route);
addEventListener('refresh', route);
route();
