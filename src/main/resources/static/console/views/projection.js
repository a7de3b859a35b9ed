// Runs a product on the set.
import { get, post } from '../api.js';
import { figures, fill, h, notices, table } from '../dom.js';
import { percent, amount as precise, whole } from '../format.js';
import { curlButton, entered, field, fields, form, select } from '../forms.js';
import { overrides, parameterFields } from '../parameters.js';
import { summaryColumns } from './statistics.js';

/** @param {Api['Projection']} projection */
function report({ result, parent, years, details, warnings }) {
  // One spelling for the whole report, so that its columns line up.
  const amount = Math.max(...Object.values(result.cte).map(Math.abs), result.stdDev ?? 0) >= 100 ? whole : precise;
  /** @type {(error?: number | null, ofParent?: number) => Content} */
  const remark = (error, ofParent) => (parent ? `parent ${amount(ofParent)}` : error != null && `± ${amount(error)}`);
  /** @type {Figure[]} */
  const tails = Object.entries(result.cte).map(([level, cte]) => [
    `CTE(${level})`,
    amount(cte),
    remark(result.standardErrors.cte[level], parent?.result.cte[level]),
  ]);
  return [
    figures([['Mean loss', amount(result.mean), remark(result.standardErrors.mean, parent?.result.mean)], ...tails]),
    notices(warnings),
    details &&
      h(
        'details',
        { open: !years.length },
        h('summary', {}, 'Details'),
        h('pre', {}, JSON.stringify(details, null, 2)),
      ),
    years.length > 0 && [
      h('h2', {}, 'The balance at the end of each year'),
      table(
        [
          ['Year', row => row.year, true],
          ...summaryColumns(amount),
          ['Negative', row => percent(row.negativeShare, 1), true],
          ['Lowest 10%', row => amount(row.tailMean), true],
        ],
        years,
      ),
    ],
  ];
}

/** @type {(set: OpenSet, query: URLSearchParams) => Promise<Content>} */
export async function projectionTab(set, query) {
  /** @type {Api['ProductList']} */
  const { items: products } = await get('v1/products');
  const usual = set.series.some(series => series.kind === 'index') ? 'variable-annuity' : 'rate-guarantee';
  const choice = select(
    products.map(product => product.name),
    query.get('product') ?? usual,
  );
  const parameters = h('div');
  const product = () => products[choice.selectedIndex];
  const showProduct = () => fill(parameters, parameterFields(product().parameters));
  choice.addEventListener('change', () => {
    showProduct();
    history.replaceState(null, '', `#/sets/${set.id}/projection?product=${choice.value}`);
  });
  showProduct();
  const path = `${set.path}/projections`;
  /** @param {HTMLFormElement} element */
  const request = element => ({
    product: product().name,
    parameters: overrides(element, product().parameters),
    compareWithParent: entered(element, '/compareWithParent') ? true : undefined,
  });
  return form(
    [
      fields(
        field('Product', '/product', choice),
        set.parent && field('Compare with the parent', '/compareWithParent', select(['yes', ['', 'no']])),
      ),
      h('details', {}, h('summary', {}, 'Parameters'), parameters),
    ],
    'Run',
    async element => report(await post(path, request(element))),
    curlButton(element => [path, { body: request(element) }]),
  );
}
