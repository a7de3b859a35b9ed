// The ways in, by the user's job. Each finds its model in the catalogue by what that can do.
import { get, withQuery } from '../api.js';
import { h } from '../dom.js';

export async function jobsView() {
  /** @type {Page<Api['ModelDescription']>} */
  const { items: models } = await get('v1/models');
  /** @type {(test: (model: Api['ModelDescription']) => unknown, measure?: string) => string} */
  const start = (test, measure) => {
    const model = models.find(test);
    return withQuery('#/new', {
      model: model?.name,
      preset: model?.presets.find(preset => !measure || Object(preset.parameters).measure === measure)?.name,
    });
  };
  /** @type {[title: string, remark: string, address: string][]} */
  const jobs = [
    ['Set US reserves and capital', "The Academy's scenarios, from your own curve", start(() => true)],
    ['Test or cut down a file', "GOES's scenarios, or a vendor's", '#/import'],
    [
      'Value guarantees at market prices',
      'Risk-neutral rates and indices, fitted to swaptions',
      start(model => model.features?.includes('swaption-fit')),
    ],
    [
      'Project on your own views',
      'Any currency, with inflation and credit',
      start(model => model.features?.includes('currencies'), 'real-world'),
    ],
    ['Run prescribed scenarios', "New York's seven, and others", start(model => !model.random)],
    ['Estimate a model from history', 'By maximum likelihood, and then generate from it', '#/estimate'],
  ];
  return h(
    'div',
    { class: 'jobs' },
    jobs.map(([title, remark, href]) =>
      h('a', { class: 'card', href }, h('strong', {}, title), h('small', {}, remark)),
    ),
  );
}
