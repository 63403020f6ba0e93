import type { FillStrategy } from "array-mixer";
import { examples } from "../examples.js";
import { cancelHashRetry, copy, replaceHash } from "./browser.js";
import { callFor } from "./call.js";
import { codeOf } from "./code.js";
import { byId, element, setText } from "./dom.js";
import { drawRows, refreshRows } from "./editor.js";
import { findErrors, hasErrors } from "./errors.js";
import { fixOf } from "./fix.js";
import { fromHash, toHash } from "./link.js";
import { MAX_CARDS, mix } from "./mix.js";
import { drawResult } from "./result.js";
import { distinct, type State } from "./state.js";

/** Set by the script tag that loads release/array-mixer.umd.js. */
declare const ArrayMixer: typeof import("array-mixer");

const FILL_HINTS: Record<FillStrategy, string> = {
  repeat: "A source that runs out starts again.",
  skip: "A source that runs out is dropped, and the others go on.",
  stop: "The result ends when a source has nothing left to give.",
};

function limitHint(state: State): string {
  const hasUntil = callFor(state).until !== undefined;
  if (state.fill === "stop") {
    return hasUntil
      ? "By default there is none. Until or “stop” ends the result, whichever comes first."
      : "By default, as long as the sources together, but “stop” can end the result sooner.";
  }
  return hasUntil
    ? "By default there is none, and Until ends the result."
    : "By default, as long as the sources together.";
}

const limit = byId<HTMLInputElement>("limit");
const fill = byId<HTMLSelectElement>("fill");
const shuffle = byId<HTMLInputElement>("shuffle");
const jitter = byId<HTMLInputElement>("jitter");
const byPattern = byId<HTMLInputElement>("by-pattern");
const evenly = byId<HTMLInputElement>("evenly");
const presets = examples.map((example) => ({
  button: element("button", { title: example.title }, example.preset),
  hash: toHash(example.state),
}));

let state: State;

function refresh(): void {
  const errors = findErrors(ArrayMixer.arrayMixer, state);
  refreshRows(state, errors);
  drawResult(state, hasErrors(errors) ? undefined : mix(ArrayMixer.arrayMixer, state));
  shuffle.checked = state.seed !== null;
  jitter.checked = state.jitter !== null;
  (state.isEven ? evenly : byPattern).checked = true;
  document.body.classList.toggle("is-even", state.isEven);
  setText("limit-default", limitHint(state));
  setText("fill-hint", FILL_HINTS[state.fill]);
  setText("code-status", "");
  setText("link-status", "");
  const current = toHash(state);
  for (const { button, hash } of presets) button.ariaPressed = String(hash === current);
}

function onChange(focus?: string): void {
  if (focus) {
    drawRows(state, onChange);
    byId(focus).focus();
  }
  refresh();
  setText("notice", "");
  replaceHash(toHash(state));
}

function change(fields: Partial<State>): void {
  Object.assign(state, fields);
  onChange();
}

function open(hash: string): void {
  cancelHashRetry();
  const linked = fromHash(hash);
  state = linked ?? structuredClone(examples[0].state);
  setText("notice", hash && !linked ? "That link is damaged, so this is the default mix." : "");
  limit.value = state.limit;
  fill.value = state.fill;
  drawRows(state, onChange);
  refresh();
}

/** Opens a link as a step in the history, so that Back undoes it. */
function visit(hash: string): void {
  location.hash = hash;
  open(hash);
}

const newSeed = (): string => Math.random().toString(36).slice(2, 8);

limit.oninput = () => change({ limit: limit.value });
fill.onchange = () => change({ fill: fill.value as FillStrategy });
shuffle.onchange = () => change({ seed: shuffle.checked ? newSeed() : null });
jitter.onchange = () => change({ jitter: jitter.checked ? newSeed() : null });
byPattern.onchange = evenly.onchange = () => change({ isEven: evenly.checked });
byId("shuffle-again").onclick = () => {
  const hasJitter = state.isEven && jitter.checked;
  // With jitter alone, the items stay in order.
  if (shuffle.checked || !hasJitter) state.seed = newSeed();
  change(hasJitter ? { jitter: newSeed() } : {});
};

byId("add-source").onclick = () => {
  const taken = state.sources.map(({ name }) => name);
  const source =
    state.sources.push({ name: distinct(["more"], "", taken)[0], items: "", repeats: false }) - 1;
  state.entries.push({ count: "1", source });
  onChange(`items-${source}`);
};

byId("add-entry").onclick = () => {
  state.entries.push({ count: "1", source: 0 });
  onChange(`count-${state.entries.length - 1}`);
};

byId("fix").onclick = () => {
  visit(toHash(fixOf(state).state));
  // The button has gone with the items that were left out.
  byId("cards").focus();
};

byId("copy-code").onclick = () => copy(codeOf(state), "code-status", "select the code instead");
byId("copy-link").onclick = () =>
  copy(new URL(toHash(state), location.href).href, "link-status", "use the address bar");

for (const { button, hash } of presets) {
  button.onclick = () => visit(hash);
  // A browser does not scroll to a button that shows only its edge. A click must not move it.
  button.onfocus = () => {
    if (!button.matches(":focus-visible")) return;
    button.scrollIntoView({ block: "nearest", inline: "nearest" });
  };
  byId("presets").append(button);
}

window.onhashchange = () => {
  if (location.hash !== toHash(state)) open(location.hash);
};

setText("max-cards", String(MAX_CARDS));
open(location.hash);
