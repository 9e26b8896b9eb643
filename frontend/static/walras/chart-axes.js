// @ts-check
// The axes of every chart: their look, their range and their ticks.
import { compact } from './drawing.js';

/** @typedef {import('chart.js').Scale} Scale */

const LONGEST_NAME = 26;
/** Steps between ticks that fall on the same season or hour: quarters, days, weeks, months and their multiples. */
const STEPS = [4, 6, 12, 24, 48, 96, 168, 336, 720, 1440, 2184, 4368, 8760];
const LETTER_WIDTH = 7.5;

/**
 * @param {import('./drawing.js').Theme} theme
 * @param {boolean} holdsValues
 * @param {object | undefined} title
 */
export function axis(theme, holdsValues, title) {
  const font = { family: theme.font, size: 12 };
  const zeroIsDarker = (/** @type {{ tick?: { value: number } }} */ { tick }) => (tick?.value === 0 ? theme.border : theme.rule);
  const callback = (/** @type {number} */ value, /** @type {number} */ _, /** @type {{ value: number }[]} */ ticks) =>
    compact(value, Math.max(...ticks.map((tick) => Math.abs(tick.value))));
  return {
    border: { display: false },
    grid: { display: holdsValues, color: zeroIsDarker, drawTicks: false },
    title: { ...title, color: theme.faint, font },
    ticks: { color: theme.faint, font, padding: 8, maxRotation: 0, maxTicksLimit: 7, autoSkipPadding: 16, callback },
  };
}

/**
 * Makes an axis span at least a twentieth of its values, so that a ripple does not look like a storm.
 * @param {Scale} scale
 */
export function keepInProportion(scale) {
  const lacking = Math.max(Math.abs(scale.min), Math.abs(scale.max)) / 20 - (scale.max - scale.min);
  if (scale.type === 'linear' && lacking > 0) {
    scale.min -= lacking / 2;
    scale.max += lacking / 2;
  }
}

/**
 * Labels an axis with names. A thinned series has gaps, so its ticks go to the nearest positions that were kept.
 * @param {{ type?: string, ticks?: object, afterBuildTicks?: (scale: Scale) => void }} scale
 * @param {string[]} names
 * @param {number[]} positions
 * @param {boolean} level
 */
export function nameTicks(scale, names, positions, level) {
  const short = (/** @type {string} */ name) => (name.length > LONGEST_NAME ? `${name.slice(0, LONGEST_NAME - 1)}…` : name);
  const callback = (/** @type {number} */ value) => (names[positions.indexOf(value)] ?? '').split('\n').map(short);
  Object.assign(scale.ticks ?? {}, { callback, maxTicksLimit: undefined, autoSkip: !level && scale.type !== 'linear' });
  if (scale.type === 'linear') {
    scale.afterBuildTicks = (built) => {
      const last = positions[positions.length - 1];
      const widest = LETTER_WIDTH * Math.max(...names.map((name) => short(name).length)) + 20;
      const least = Math.max(last / 8, (last * widest) / built.maxWidth);
      const step = STEPS.find((candidate) => candidate >= least) ?? least;
      const wanted = Array.from({ length: Math.floor(last / step) + 1 }, (_, i) => i * step);
      built.ticks = [...new Set(wanted.map((at) => positions.find((position) => position >= at) ?? last))].map((value) => ({ value }));
    };
  }
}
