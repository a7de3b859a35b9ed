// Routes are in the address after the #, so that every view can be shared.
import { setKey } from './api.js';
import { fill, h, heading, load, muted, within } from './dom.js';
import { generateView } from './views/generate.js';
import { setView } from './views/set.js';
import { setsView } from './views/sets.js';
import { historyView, importView } from './views/uploads.js';

const THEME = 'scengen-theme';
/** @type {Record<string, View>} */
const VIEWS = { '': setsView, new: generateView, import: importView, history: historyView, sets: setView };
const main = within(document, 'main');
const dialog = within(document, 'dialog');

async function route() {
  const [path, query] = location.hash.slice(2).split('?');
  const [section, ...rest] = path.split('/');
  document.querySelectorAll('header nav a').forEach(link => {
    link.ariaCurrent = link.getAttribute('href') === `#/${section === 'sets' ? '' : section}` ? 'page' : null;
  });
  const view = Object.hasOwn(VIEWS, section)
    ? VIEWS[section]
    : async () => [heading('Nothing is here'), muted(h('a', { href: '#/' }, 'See the sets'))];
  const page = h('div');
  fill(main, page).focus({ preventScroll: true });
  await load(page, () => view(new URLSearchParams(query), ...rest));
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

const askForKey = () => dialog.open || dialog.showModal();
document.getElementById('key')?.addEventListener('click', askForKey);
addEventListener('unauthenticated', askForKey);
dialog.querySelector('[type=button]')?.addEventListener('click', () => dialog.close());
const keyForm = within(dialog, 'form');
keyForm.addEventListener('submit', event => {
  event.preventDefault();
  setKey(within(keyForm, 'input').value);
  keyForm.reset();
  dialog.close();
  route();
});

addEventListener('hashchange', route);
addEventListener('refresh', route);
route();
