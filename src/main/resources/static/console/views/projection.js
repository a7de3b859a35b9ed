// Runs a product on the set.
import { get, post } from '../api.js';
import { figures, h, notices, table } from '../dom.js';
import { Draft } from '../draft.js';
import { field, fields, fold, put, requestOf, select, typed } from '../fields.js';
import { percent, amount as precise, whole } from '../format.js';
import { curlButton, form } from '../forms.js';
import { loadSchemas, parameterFields, parametersOf } from '../schema.js';
import { BOOLEAN } from '../units.js';
import { leavesOf, phrase, titleOf } from '../words.js';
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
        table(
          [
            ['Figure', ([place]) => titleOf(place)],
            ['Value', ([, value]) => (typeof value === 'number' ? Number(value.toPrecision(6)) : phrase(value)), true],
          ],
          leavesOf(details),
        ),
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
  await loadSchemas();
  const draft = Draft.of('Run');
  draft.set('/product', query.get('product') ?? (draft.get('/product') || usual));
  const content = () => {
    const product = products.find(each => each.name === draft.get('/product')) ?? products[0];
    if (location.hash.startsWith(`#/sets/${set.id}/projection`)) {
      history.replaceState(null, '', `#/sets/${set.id}/projection?product=${product.name}`);
    }
    draft.turnTo(product.name);
    const defaults = {};
    for (const parameter of product.parameters) {
      put(defaults, `/${parameter.name.replaceAll('.', '/')}`, parameter.default);
    }
    return [
      fields(
        field('Product', '/product', select(products.map(each => each.name))),
        set.origin === 'selected' &&
          typed('Compare with the parent', '/compareWithParent', BOOLEAN, select(['yes', 'no'])),
      ),
      fold(
        'Parameters',
        'parameters',
        parameterFields(parametersOf('ProjectionRequest', product.name), defaults, draft),
      ),
    ];
  };
  const path = `${set.path}/projections`;
  return form(
    content,
    'Run',
    async element => report(await post(path, requestOf(element))),
    curlButton(element => [path, { body: requestOf(element) }]),
  );
}
