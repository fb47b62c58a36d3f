// The slider: no smoothing at its left end, `auto` in the middle, and decades of λ around that.
import { AXES, type Grid, keyFor } from '../data/axes.ts';
import type { Options } from '../data/options.ts';
import { element } from '../dom.ts';
import { formatNumber } from '../plots/scales.ts';

const slider = element('smooth', HTMLInputElement);
const along = element('smooth-along', HTMLSelectElement);
const state = element('smooth-state', HTMLElement);
const used = element('smooth-used', HTMLElement);

const isOff = () => slider.value === slider.min;

/** How far λ is to lie from the one that `auto` chooses. */
export const chosenDecades = () => (isOff() ? 0 : slider.valueAsNumber);

export function resetSmoothing(): void {
  slider.value = slider.min;
  along.value = 'xy';
}

function describe(settings: (string | undefined)[]): string {
  if (isOff()) return 'off';
  if (!settings.includes('auto')) return 'as given';
  const factor = formatNumber(10 ** Math.abs(chosenDecades()), 2);
  return chosenDecades() === 0 ? 'auto' : `auto ${chosenDecades() > 0 ? '×' : '÷'} ${factor}`;
}

export function showSmoothing(options: Options): void {
  const axes = AXES.filter((axis) => keyFor('smooth', axis) in options);
  if (axes.length > 0) along.value = axes.join('');
  if (axes.length === 0) slider.value = slider.min;
  else if (isOff()) slider.value = '0';
  slider.ariaValueText = describe([options.smoothX, options.smoothY]);
  state.textContent = slider.ariaValueText;
  used.textContent = '';
}

export function showLambdas({ smooth }: Grid): void {
  const lambdas = AXES.filter((axis) => smooth[axis] > 0).map(
    (axis) => `${formatNumber(smooth[axis], 4)} along ${axis}`,
  );
  used.textContent = lambdas.length > 0 ? `λ = ${lambdas.join(', ')}` : '';
}

export function watchSmoothing(change: (changes: Options) => void): void {
  const settingOf = (axis: string) => (!isOff() && along.value.includes(axis) ? 'auto' : '');
  const changed = () => change({ smoothX: settingOf('x'), smoothY: settingOf('y') });
  slider.addEventListener('input', changed);
  along.addEventListener('change', changed);
  element('smooth-auto', HTMLButtonElement).addEventListener('click', () => {
    slider.value = '0';
    changed();
  });
}
