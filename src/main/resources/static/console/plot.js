// The interactive funnel, on uPlot. Its legend shows the values under the pointer, or at the arrow keys' place.
import uPlot from '../webjars/uplot/1.6.30/dist/uPlot.esm.js';
import { h } from './dom.js';
import { amount, fixed, percent } from './format.js';

const LEVELS = ['1', '25', '50', '75', '99'];
const LABELS = ['1st', '25th', 'Median', '75th', '99th'];
const HEIGHT = 400;

/** @param {Api['Funnel']} funnel */
const spansYears = funnel => Math.max(...funnel.months) >= 36;

/**
 * A colour of the theme, as a canvas understands it.
 * @param {string} name
 */
function colour(name, alpha = 1) {
  return () => {
    const probe = document.body.appendChild(h('span'));
    probe.style.color = `var(--${name})`;
    const [red, green, blue] = getComputedStyle(probe).color.match(/[\d.]+/g) ?? [];
    probe.remove();
    return `rgba(${red}, ${green}, ${blue}, ${alpha})`;
  };
}

/** @type {(chart: FunnelChart) => uPlot.Options} */
function options({ funnel, other, paths, inPercent, log }) {
  const inYears = spansYears(funnel);
  /** At rest, the legend shows this funnel's last month, which the other's may lie beyond or before.
   * @type {(plot: uPlot, index: number) => number | null | undefined} */
  const last = (plot, index) => plot.data[index][plot.data[0].indexOf(Math.max(...funnel.months))];
  /** @type {(label: string, stroke: () => string, width: number, dash?: number[]) => uPlot.Series} */
  const line = (label, stroke, width, dash) => ({
    label,
    stroke,
    width,
    dash,
    spanGaps: true,
    points: { show: false },
    value: (plot, value, index, at) => (inPercent ? percent : amount)(at == null ? last(plot, index) : value),
  });
  const axis = { stroke: colour('muted'), grid: { stroke: colour('rule'), width: 1 }, ticks: { show: false } };
  /** @param {number | null} value */
  const tick = value =>
    value == null ? '' : `${Number((inPercent ? 100 * value : value).toPrecision(6))}${inPercent ? '%' : ''}`;
  const heaviest = Math.max(...paths.map(path => path.weight));
  return {
    width: 800,
    height: HEIGHT,
    // Points snapped to whole pixels would turn a slow line into stairs.
    pxAlign: 0,
    legend: { markers: { width: 1 } },
    cursor: { y: false, points: { show: false } },
    scales: { x: { time: false }, y: { distr: log ? 3 : 1 } },
    axes: [
      {
        ...axis,
        size: 28,
        labelSize: 22,
        label: inYears ? 'Years' : 'Months',
        incrs: inYears ? [12, 24, 60, 120, 240] : [1, 3, 6],
        values: (_, months) => months.map(month => (inYears ? month / 12 : month)),
      },
      { ...axis, size: 60, values: (_, values) => values.map(tick) },
    ],
    series: [
      {
        label: inYears ? 'Year' : 'Month',
        value: (plot, month) => fixed((month ?? last(plot, 0)) / (inYears ? 12 : 1), inYears ? 1 : 0),
      },
      ...LABELS.map((label, i) => (i === 2 ? line(label, colour('ink'), 2) : line(label, colour('accent', 0.7), 1))),
      ...(other
        ? LABELS.map((label, i) =>
            line(`Other ${label.toLowerCase()}`, colour('second'), i === 2 ? 2 : 1.3, i === 2 ? [] : [6, 4]),
          )
        : []),
      ...paths.map(path => ({
        ...line(
          '',
          colour(other ? 'muted' : 'second', paths.length > 20 ? 0.4 : 0.75),
          paths.some(each => each.weight < heaviest) ? 0.5 + (2 * path.weight) / heaviest : 0.8,
        ),
        class: 'unlisted',
      })),
    ],
    bands: [
      { series: [5, 1], fill: colour('accent', 0.16) },
      { series: [4, 2], fill: colour('accent', 0.26) },
    ],
  };
}

/** @param {FunnelChart} chart */
export function funnelPlot(chart) {
  // A few months' return, annualised, is so wide that it would flatten all the years after.
  const first = chart.funnel.measure === 'annualized-return' && spansYears(chart.funnel) ? 12 : 0;
  /** @type {(funnel: Api['Funnel']) => uPlot.AlignedData} */
  const tableOf = funnel => [
    funnel.months,
    ...LEVELS.map(level =>
      funnel.percentiles[level].map((value, point) => (funnel.months[point] < first ? null : value)),
    ),
  ];
  const data = uPlot.join([
    tableOf(chart.funnel),
    ...(chart.other ? [tableOf(chart.other)] : []),
    ...chart.paths.map(path => /** @type {uPlot.AlignedData} */ ([path.months, path.values])),
  ]);
  const element = h('div', {
    class: 'plot',
    tabindex: 0,
    role: 'group',
    'aria-label': `Funnel of ${chart.funnel.series}. The arrow keys move through time.`,
  });
  const plot = new uPlot(options(chart), data, element);
  const redraw = () => plot.redraw(false, true);
  addEventListener('themechange', redraw);
  const observer = new ResizeObserver(() => {
    if (element.isConnected) {
      plot.setSize({ width: element.clientWidth, height: HEIGHT });
    } else if (plot.width !== 800) {
      observer.disconnect();
      removeEventListener('themechange', redraw);
      plot.destroy();
    }
  });
  observer.observe(element);
  element.addEventListener('keydown', event => {
    const move = { ArrowLeft: -1, ArrowRight: 1 }[event.key];
    if (move) {
      const index = Math.max(
        0,
        Math.min(data[0].length - 1, (plot.cursor.idx ?? 0) + move * (event.shiftKey ? 12 : 1)),
      );
      plot.setCursor({ left: plot.valToPos(data[0][index], 'x'), top: 1 });
      event.preventDefault();
    }
  });
  return element;
}
