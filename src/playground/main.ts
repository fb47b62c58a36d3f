// Holds the file and its options, and has a surface fitted whenever either changes.
import { answerAbout, watchAnswers } from './answers.ts';
import { Refusal } from './data/client.ts';
import { type Options, overriding, withChanges } from './data/options.ts';
import type { Source } from './data/source.ts';
import { fetchSurface, type Surface } from './data/surface.ts';
import { explore, watchExplorer } from './explorer.ts';
import { Latest, pause } from './latest.ts';
import type { Advisee } from './panels/advice.ts';
import { offerChoices, resetChoices, settleChoices, showChoices, watchChoices } from './panels/choices.ts';
import { OPTION_CONTROLS, revealOption, showOptions, watchOptions } from './panels/options.ts';
import {
  chosenDecades,
  resetSmoothing,
  showLambdas,
  showSmoothing,
  watchSmoothing,
} from './panels/smoothing.ts';
import { watchSources } from './panels/sources.ts';
import { showBusy, showFacts, showProblem, watchKey } from './panels/status.ts';

const SLIDER_PAUSE_MS = 50;

const reading = new Latest();
const fitting = new Latest();

let source: Source | undefined;
let options: Options = {};

const advisee: Advisee = { controls: OPTION_CONTROLS, values: () => options, change, reveal: revealOption };

function useSurface(surface: Surface | undefined): void {
  explore(surface);
  answerAbout(surface);
}

function fitted(surface: Surface): void {
  showFacts(surface, advisee);
  settleChoices();
  showLambdas(surface.grid);
  useSurface(surface);
}

function fail(error: unknown): void {
  useSurface(undefined);
  if (error instanceof Refusal) offerChoices(error.choices);
  showProblem(error, advisee);
}

function change(changes: Options, pauseMs = 0): void {
  if (!source) return;
  options = withChanges(options, changes);
  for (const show of [showOptions, showSmoothing, showChoices]) show(options);
  showBusy(source.name);
  useSurface(undefined);
  const subject = { source, options: overriding(source.options, options) };
  const decades = chosenDecades();
  fitting.run((signal) => pause(pauseMs).then(() => fetchSurface(subject, decades, signal)), fitted, fail);
}

/** Starts afresh from a source's own options: those of one file would misread the next. */
function opened(next: Source): void {
  source = next;
  options = next.options;
  resetChoices();
  resetSmoothing();
  change({});
}

watchExplorer(fail);
watchAnswers(advisee);
watchOptions(change);
watchChoices(change);
watchSmoothing((changes) => change(changes, SLIDER_PAUSE_MS));
watchKey(() => change({}));
watchSources((read) => reading.run(read, opened, fail));
