// The public API, with the key if there is one. A failure is thrown as its problem details.

const KEY = 'scengen-key';

export const SETS = 'v1/scenario-sets';
export const hasKey = () => Boolean(sessionStorage.getItem(KEY));
export const setKey = key => sessionStorage.setItem(KEY, key.trim());

export function withQuery(path, parameters) {
  const query = new URLSearchParams(Object.entries(parameters).filter(([, value]) => value != null && value !== ''));
  return query.size ? `${path}?${query}` : path;
}

export async function send(method, path, body) {
  const headers = hasKey() ? { Authorization: `Bearer ${sessionStorage.getItem(KEY)}` } : {};
  const isJson = body && !(body instanceof FormData);
  const response = await fetch(path, {
    method,
    headers: isJson ? { ...headers, 'Content-Type': 'application/json' } : headers,
    body: isJson ? JSON.stringify(body) : body,
  }).catch(() => {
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

export const get = async path => (await send('GET', path)).json();
export const post = async (path, body) => (await send('POST', path, body)).json();
export const list = async (path, parameters) => (await get(withQuery(path, { limit: 200, ...parameters }))).items;

/** The same request for a shell. The key is left to a variable, so that the line can be shared. */
export function curl(path, { body = null, output = '' } = {}) {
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
