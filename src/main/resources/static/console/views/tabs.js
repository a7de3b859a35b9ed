// The tabs of a set, under the job that each serves.
import { h } from '../dom.js';
import { calibrationTab } from './calibration.js';
import { consistencyTab } from './consistency.js';
import { deriveTab } from './derive.js';
import { downloadTab } from './download.js';
import { comparisonTab, evidenceTab } from './evidence.js';
import { funnelTab } from './funnel.js';
import { lineageView, requestView } from './lineage.js';
import { nestTab, valuesTab } from './nested.js';
import { projectionTab } from './projection.js';
import { readingView } from './reading.js';
import { selectionTab } from './selection.js';
import { histogramTab, statisticsTab } from './statistics.js';
import { variantsTab } from './variants.js';

/** @type {Tab} */
const originTab = set => [
  lineageView(set),
  requestView(set),
  set.reading && [h('h2', {}, 'How its files were read'), readingView(set.reading)],
];

/** A tab's name is part of addresses that users keep. @type {(set: ScenarioSet) => {job: string, name: string, label: string, view: Tab}[]} */
export function tabsOf(set) {
  const nested = Boolean(set.links.nodes);
  const tabs = [
    { job: 'Look', name: 'funnel', label: 'Funnel', view: funnelTab },
    { job: 'Look', name: 'statistics', label: 'Statistics', view: statisticsTab },
    { job: 'Look', name: 'histogram', label: 'Histogram', view: histogramTab },
    { job: 'Look', name: 'comparison', label: 'Comparison', view: comparisonTab },
    !nested && { job: 'Test', name: 'calibration', label: 'Calibration', view: calibrationTab },
    (set.lineage?.[0]?.kind === 'imported' || Boolean(set.links.marketConsistency)) && {
      job: 'Test',
      name: 'consistency',
      label:
        set.measure === 'real-world' && set.links.marketConsistency && set.lineage?.[0]?.kind !== 'imported'
          ? 'Views'
          : 'Market',
      view: consistencyTab,
    },
    nested && { job: 'Use', name: 'values', label: 'Node values', view: valuesTab },
    !nested && { job: 'Use', name: 'selection', label: 'Representatives', view: selectionTab },
    { job: 'Use', name: 'projection', label: 'Projection', view: projectionTab },
    { job: 'Use', name: 'variants', label: 'Variants', view: variantsTab },
    { job: 'Use', name: 'derive', label: 'Portfolios', view: deriveTab },
    !nested && { job: 'Use', name: 'nest', label: 'Nesting', view: nestTab },
    { job: 'Hand over', name: 'download', label: 'Download', view: downloadTab },
    { job: 'Hand over', name: 'evidence', label: 'Evidence', view: evidenceTab },
    { job: 'Hand over', name: 'request', label: 'Lineage', view: originTab },
  ];
  return tabs.filter(tab => tab !== false);
}
