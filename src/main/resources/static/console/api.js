// The public API, with the key if there is one. A failure is thrown as its problem details.

const KEY = 'scengen-key';

export const SETS = 'v1/scenario-sets';
export const hasKey = () => Boolean(sessionStorage.getItem(KEY));
/** @param {string} key */
export const setKey = key => sessionStorage.setItem(KEY, key.trim());

/** @type {(path: string, parameters: Query) => string} */
export function withQuery(path, parameters) {
  const given = Object.entries(parameters).filter(([, value]) => value != null && value !== '');
  const query = new URLSearchParams(given.map(([name, value]) => [name, String(value)]));
  return query.size ? `${path}?${query}` : path;
}

/** @type {(method: string, path: string, body?: object) => Promise<Response>} */
export async function send(method, path, body) {
  const headers = new Headers();
  if (hasKey()) {
    headers.set('Authorization', `Bearer ${sessionStorage.getItem(KEY)}`);
  }
  if (body && !(body instanceof FormData)) {
    headers.set('Content-Type', 'application/json');
  }
  const response = await fetch(path, {
    method,
    headers,
    body: body instanceof FormData ? body : JSON.stringify(body),
  }).catch(async () => {
    for (const file of body instanceof FormData ? body.values() : []) {
      await /** @type {File} */ (file)
        .slice(0, 1)
        .arrayBuffer()
        .catch(() => {
          throw {
            title: 'The file has changed on the disk',
            detail: 'Choose it again, so that its new content is read.',
          };
        });
    }
    throw { title: 'The service cannot be reached', detail: 'Check that it is running, and try again.' };
  });
  if (response.status === 401) {
    dispatchEvent(new Event('unauthenticated'));
    throw { title: 'A key is needed', detail: 'Enter a valid API key or token with the button at the top.' };
  }
  if (!response.ok) {
    throw await response
      .json()
      .catch(() => ({ title: `The service answered ${response.status}`, detail: 'Try again shortly.' }));
  }
  return response;
}

/** @type {<Answer>(path: string) => Promise<Answer>} */
export const get = async path => (await send('GET', path)).json();

/** @type {<Answer>(path: string, body: object) => Promise<Answer>} */
export const post = async (path, body) => (await send('POST', path, body)).json();

/**
 * @template Item
 * @param {string} path
 * @param {Query} [parameters]
 * @returns {Promise<Item[]>}
 */
export async function list(path, parameters) {
  return /** @type {Page<Item>} */ (await get(withQuery(path, { limit: 200, ...parameters }))).items;
}

/**
 * The same request for a shell. The key is left to a variable, so that the line can be shared.
 * @type {(path: string, options?: CurlOptions) => string}
 */
export function curl(path, { body = null, output = '' } = {}) {
  /** @param {string} text */
  const quoted = text => `'${text.replaceAll("'", "'\\''")}'`;
  return [
    `curl --fail-with-body ${quoted(new URL(path, document.baseURI).href)}`,
    hasKey() && '-H "Authorization: Bearer $SCENGEN_KEY"',
    body && `-H 'Content-Type: application/json' -H 'Prefer: wait=120'`,
    body && `--data-binary ${quoted(JSON.stringify(body))}`,
    output && `-o ${quoted(output)}`,
  ]
    .filter(Boolean)
    .join(' \\\n  ');
}
