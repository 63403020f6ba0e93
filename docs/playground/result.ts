import { codeOf } from "./code.js";
import { byId, counted, element, lookOf, setText } from "./dom.js";
import { fixOf } from "./fix.js";
import { MAX_CARDS, type Card, type Mix } from "./mix.js";
import { omissionsOf, type Omission } from "./omissions.js";
import { labelsOf, type State } from "./state.js";

function drawCards(cards: Card[], labels: string[]): HTMLElement[] {
  return cards.slice(0, MAX_CARDS).map(({ text, source, repeated }) => {
    const isWord = /[\p{L}\p{N}]/u.test(text) && !text.includes("\u20e3");
    return element(
      "li",
      { class: `card ${lookOf(source)}` },
      element("span", { class: isWord ? "item word" : "item" }, text),
      element("span", { class: "from" }, labels[source]),
      repeated
        ? element("span", { class: "again", role: "img", "aria-label": "repeated" }, "↻")
        : "",
    );
  });
}

function summaryOf({ length, sources, leftOut }: Mix): string {
  const repeats = length - (sources.flat().length - leftOut.length);
  if (length && !repeats && !leftOut.length) return `${counted(length)}, each exactly once`;
  const parts = [counted(length)];
  if (repeats) parts.push(`${repeats.toLocaleString("en-US")} repeated (↻)`);
  if (leftOut.length) parts.push(`${leftOut.length.toLocaleString("en-US")} left out`);
  return parts.join(" · ");
}

const capNote = (length: number): string =>
  length > MAX_CARDS ? `Only the first ${MAX_CARDS} of ${counted(length)} are drawn.` : "";

function drawOmission({ cards, reason, isIntended }: Omission, labels: string[]): HTMLElement {
  const list = element("ul", { class: "cards", role: "list", "aria-labelledby": "left-out-title" });
  list.append(...drawCards(cards, labels));
  return element(
    "div",
    { class: isIntended ? "omission" : "omission unintended" },
    element("p", { class: "reason" }, reason),
    element("div", { class: "scroll", tabindex: "0", role: "group", "aria-label": reason }, list),
    element("p", { class: "hint" }, capNote(cards.length)),
  );
}

/** Shows the cards and the code. `mix` is `undefined` while a field has an error. */
export function drawResult(state: State, mix: Mix | undefined): void {
  const { cards = [], length = 0 } = mix ?? {};
  const omissions = mix ? omissionsOf(state, mix) : [];
  const labels = labelsOf(state);
  byId("result").replaceChildren(...drawCards(cards, labels));
  byId("left-out").replaceChildren(...omissions.map((each) => drawOmission(each, labels)));
  setText("summary", mix ? summaryOf(mix) : "Fix the marked field to see the mix.");
  setText("glance", cards.map(({ text }) => text).join(" "));
  setText("fix-hint", omissions.length ? fixOf(state).text : "");
  setText("result-cap", capNote(length));
  byId("left-out-section").hidden = omissions.length === 0;
  setText("code", mix ? codeOf(state) : "// Fix the marked field to see the code.");
  byId<HTMLButtonElement>("copy-code").disabled = !mix;
}
