// @ts-check
// The look of every chart: turns the server's bare Chart.js configuration into the one that is drawn.
import { axis, keepInProportion, nameTicks } from './chart-axes.js';
import { alike, digits } from './drawing.js';

/** @typedef {import('./drawing.js').Theme} Theme */
/** @typedef {import('chart.js').ChartConfiguration<'line'>} Config */
/** @typedef {import('chart.js').ChartDataset<'line'>} Dataset */
/** @typedef {import('chart.js').TooltipItem<'line'>} Item */
/** @typedef {{ p0: { skip?: boolean }, p1: { skip?: boolean } }} Segment */
/** @typedef {{ title: string, unit: string, note: string, names: string[], config: string }} Drawing see Plot.java */

const MOST_DOTS = 24;
const BAND_OPACITIES = ['60', '38'];

/**
 * @param {Drawing} drawing
 * @param {Theme} theme
 * @returns {Config}
 */
export function configure(drawing, theme) {
  /** @type {Config} */
  const config = JSON.parse(drawing.config);
  const { names } = drawing;
  const options = (config.options ??= {});
  const datasets = config.data.datasets;
  const level = options.indexAxis === 'y';
  const dense = options.scales?.x?.type === 'linear' && !level;
  const bands = datasets.filter((dataset) => dataset.fill);
  datasets.forEach((dataset) => paint(dataset, theme, dense, bands.length > 1 ? bands.indexOf(dataset) : 1));
  for (const [id, scale] of Object.entries(options.scales ?? {})) {
    const named = names.length > 0 && id === (level ? 'y' : 'x');
    Object.assign(scale ?? {}, axis(theme, id === (level ? 'x' : 'y'), scale?.title));
    if (named) {
      nameTicks(scale ?? {}, names, (config.data.labels ?? []).map(Number), level);
    } else if (id === 'y') {
      Object.assign(scale ?? {}, { afterDataLimits: keepInProportion });
    }
  }
  if (level && !datasets.some((dataset) => dataset.data?.some(Array.isArray))) {
    Object.assign(options.scales?.x ?? {}, { display: false });
    options.layout = { padding: { right: 56 } };
    config.plugins = [figuresBesideBars(theme)];
  }
  if (dense && datasets.some(isStacked)) {
    config.plugins = [DENSE_STACK];
  }
  Object.assign(options, {
    animation: false,
    responsive: false,
    maintainAspectRatio: false,
    devicePixelRatio: Math.max(2, devicePixelRatio),
    interaction: { mode: names.length ? 'index' : 'nearest', axis: names.length ? options.indexAxis ?? 'x' : 'xy', intersect: false },
    plugins: { legend: legend(datasets, theme, drawing.title), tooltip: tooltip(drawing, theme, level) },
  });
  return config;
}

/**
 * Writes each level bar's value at its right-hand end, which spares the reader an axis.
 * @param {Theme} theme
 * @returns {import('chart.js').Plugin<'line'>}
 */
function figuresBesideBars(theme) {
  return {
    id: 'figures',
    afterDatasetsDraw(chart) {
      const pen = chart.ctx;
      const format = alike(chart.data.datasets.flatMap((dataset) => dataset.data?.map(Number) ?? []));
      Object.assign(pen, { font: `12px ${theme.font}`, fillStyle: theme.ink, textAlign: 'left', textBaseline: 'middle' });
      for (const { index, data: bars } of chart.getSortedVisibleDatasetMetas()) {
        chart.data.datasets[index].data.forEach((value, i) => {
          const { x, y, base } = bars[i].getProps(['x', 'y', 'base']);
          if (value !== null) pen.fillText(format(Number(value)), Math.max(x, base) + 6, y);
        });
      }
    },
  };
}

const isStacked = (/** @type {Dataset} */ dataset) => dataset.stack === 'stack';

/**
 * Thousands of bars take Chart.js seconds. So a dense stack is given to it as unseen lines, and filled in here.
 * @type {import('chart.js').Plugin<'line'>}
 */
const DENSE_STACK = {
  id: 'stack',
  beforeDatasetsDraw(chart) {
    const { ctx: pen, data, scales } = chart;
    const centres = (data.labels ?? []).map((position) => scales.x.getPixelForValue(Number(position)));
    const edge = (/** @type {number} */ i, /** @type {number} */ side) => (centres[i] + (centres[i + side] ?? centres[i])) / 2;
    const [above, below] = [centres.map(() => 0), centres.map(() => 0)];
    for (const dataset of data.datasets.filter((one, i) => isStacked(one) && chart.isDatasetVisible(i))) {
      pen.fillStyle = String(dataset.backgroundColor);
      dataset.data.map(Number).forEach((value, i) => {
        const sums = value < 0 ? below : above;
        const [from, to] = [sums[i], (sums[i] += value)].map((sum) => scales.y.getPixelForValue(sum));
        // A slight overlap leaves no seam between neighbours.
        pen.fillRect(edge(i, -1), from, edge(i, 1) - edge(i, -1) + 0.5, to - from);
      });
    }
  },
};

/** A band is two lines without width, the second filled down to the first. */
const isBand = (/** @type {Dataset} */ dataset) => dataset.borderWidth === 0;
const isBandBottom = (/** @type {Dataset} */ dataset) => isBand(dataset) && !dataset.fill;

/**
 * @param {Dataset} dataset whose colour is still a name
 * @param {Theme} theme
 * @param {boolean} dense
 * @param {number} depth of a band among others, from the innermost
 */
function paint(dataset, theme, dense, depth) {
  const colour = theme[/** @type {keyof Theme} */ (String(dataset.backgroundColor))];
  if (dense && isStacked(dataset)) {
    Object.assign(dataset, { type: 'line', backgroundColor: colour, borderColor: colour, showLine: false, pointRadius: 0, pointHoverRadius: 0 });
  } else if (dataset.type !== 'line') {
    const spacing = dense
      ? { barThickness: 'flex', barPercentage: 1, categoryPercentage: 1, inflateAmount: 0.5 }
      : { maxBarThickness: 36, categoryPercentage: 0.78, barPercentage: 0.92 };
    Object.assign(dataset, { backgroundColor: colour, ...spacing });
  } else if (isBand(dataset)) {
    Object.assign(dataset, { backgroundColor: colour + (BAND_OPACITIES[depth] ?? '20'), pointRadius: 0, pointHoverRadius: 0, spanGaps: !dense });
  } else {
    const { data = [] } = dataset;
    const alone = (/** @type {number} */ i) => data[i - 1] == null && data[i + 1] == null;
    const dashed = Boolean(dataset.borderDash?.length);
    const dotted = !dense && data.length <= MOST_DOTS && !dashed;
    const radii = data.map((value, i) => (value !== null && !dashed && (alone(i) || dataset.showLine === false) ? 4 : dotted ? 2.5 : 0));
    Object.assign(dataset, {
      borderColor: colour,
      backgroundColor: dashed ? theme.paper : colour,
      borderWidth: data.length > 300 ? 1.25 : 2,
      borderJoinStyle: 'round',
      // One number for all points is much quicker to draw.
      pointRadius: radii.some(Boolean) ? radii : 0,
      pointHoverRadius: 4,
      // A crop has a price only at harvest, say. Dots lead the eye over the gap without claiming a value there.
      ...(!dense && { spanGaps: true, segment: { borderDash: (/** @type {Segment} */ { p0, p1 }) => (p0.skip || p1.skip ? [2, 4] : undefined) } }),
    });
  }
}

/**
 * @param {Dataset[]} datasets
 * @param {Theme} theme
 * @param {string} title
 */
function legend(datasets, theme, title) {
  return {
    display: datasets.length > 1 || !title.toLowerCase().includes(datasets[0]?.label?.toLowerCase() ?? ''),
    position: 'bottom',
    align: 'start',
    labels: {
      color: theme.ink,
      font: { family: theme.font, size: 12 },
      usePointStyle: true,
      boxHeight: 7,
      boxWidth: 7,
      padding: 12,
      filter: (/** @type {{ datasetIndex: number }} */ item) => !isBandBottom(datasets[item.datasetIndex]),
      sort: (/** @type {{ datasetIndex: number }} */ a, /** @type {{ datasetIndex: number }} */ b) => a.datasetIndex - b.datasetIndex,
    },
  };
}

/**
 * @param {Drawing} drawing
 * @param {Theme} theme
 * @param {boolean} level
 */
function tooltip({ names, unit }, theme, level) {
  const value = (/** @type {Item} */ item) => (level ? item.parsed.x : item.parsed.y);
  const label = (/** @type {Item} */ item) => {
    const bottom = isBand(item.dataset) && item.chart.data.datasets[item.datasetIndex - 1].data[item.dataIndex];
    if (Array.isArray(item.raw)) return `${item.dataset.label}: ${item.raw.map(digits).join(' to ')} ${unit}`;
    const from = typeof bottom === 'number' ? `${digits(bottom)} to ` : '';
    return `${item.dataset.label}: ${from}${digits(value(item) ?? 0)} ${unit}`;
  };
  return {
    backgroundColor: theme.paper,
    borderColor: theme.border,
    borderWidth: 1,
    titleColor: theme.ink,
    bodyColor: theme.ink,
    titleFont: { family: theme.font },
    bodyFont: { family: theme.font },
    padding: 10,
    boxPadding: 4,
    usePointStyle: true,
    position: 'nearest',
    filter: (/** @type {Item} */ item) => value(item) !== null && !isBandBottom(item.dataset),
    callbacks: {
      title: (/** @type {Item[]} */ [item]) => item && (names[item.dataIndex] ?? digits(item.parsed.x ?? 0)),
      label,
    },
  };
}
