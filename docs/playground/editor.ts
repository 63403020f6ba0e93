import { insertText } from "./browser.js";
import { byId, counted, element, lookOf, setText } from "./dom.js";
import type { Errors } from "./errors.js";
import { drawSourceOptions, refreshSourceOptions } from "./options.js";
import { tidy } from "./paste.js";
import { splitItems } from "./split.js";
import { labelsOf, setSources, type State } from "./state.js";

/** Tells the page that the state has changed. With `focus`, its rows have, and that id is next. */
export type OnChange = (focus?: string) => void;

function field(label: string, control: HTMLElement): HTMLElement {
  return element("div", { class: "field" }, element("label", { for: control.id }, label), control);
}

function textBox(
  tag: "input" | "textarea",
  attributes: Record<string, string>,
  value: string,
  onInput: (value: string) => void,
): HTMLElement {
  const plain = { autocomplete: "off", autocapitalize: "off", spellcheck: "false" };
  const box = element(tag, { ...plain, ...attributes });
  box.value = value;
  box.oninput = () => onInput(box.value);
  return box;
}

/** Buttons that move or remove a row. Focus goes with the row, or to its list's Add button. */
function rowButtons<Row>(
  kind: "source" | "entry",
  rows: Row[],
  place: number,
  onRows: (rows: Row[], focus: string) => void,
): HTMLElement {
  const others = rows.filter((_, other) => other !== place);
  const moves = (["up", "down"] as const).map((way) => {
    const target = way === "up" ? place - 1 : place + 1;
    const button = element(
      "button",
      {
        id: `${kind}-${place}-${way}`,
        "aria-label": `Move ${kind} ${place} ${way}`,
        // Not `disabled`, which would drop the focus of someone who moves a row to the end.
        "aria-disabled": String(!(target in rows)),
      },
      way === "up" ? "↑" : "↓",
    );
    button.onclick = () => {
      if (!(target in rows)) return;
      const moved = [...others.slice(0, target), rows[place], ...others.slice(target)];
      onRows(moved, `${kind}-${target}-${way}`);
    };
    return button;
  });
  const remove = element("button", { "aria-label": `Remove ${kind} ${place}` }, "✕");
  remove.onclick = () => onRows(others, `add-${kind}`);
  return element("div", { class: "row-buttons" }, ...moves, remove);
}

/** What the note under a field of items says. */
function noteOn(text: string): string {
  const { items, how } = splitItems(text);
  if (items.length < 2) return counted(items.length);
  const hasUnsplit = how.includes("lines") && items.some((item) => /[,;]/.test(item));
  return `${counted(items.length)}, ${how}${hasUnsplit ? ", not at commas or semicolons" : ""}`;
}

function sourceRow(state: State, place: number, onChange: OnChange): HTMLElement {
  const source = state.sources[place];
  const setter = (key: "name" | "items") => (value: string) => {
    source[key] = value;
    onChange();
  };
  const itemsAttributes = { id: `items-${place}`, rows: "2", "aria-describedby": `read-${place}` };
  const items = textBox("textarea", itemsAttributes, source.items, setter("items"));
  items.onpaste = (event) => {
    const pasted = event.clipboardData?.getData("text/plain") ?? "";
    const text = tidy(pasted);
    if (text !== pasted && insertText(items, text)) event.preventDefault();
  };
  return element(
    "div",
    { role: "group", "aria-label": `Source ${place}`, class: `row source ${lookOf(place)}` },
    field("Name", textBox("input", { id: `name-${place}` }, source.name, setter("name"))),
    rowButtons("source", state.sources, place, (sources, focus) => {
      setSources(state, sources);
      onChange(focus);
    }),
    field("Items", items),
    element("p", { id: `read-${place}`, class: "hint" }),
  );
}

function entryRow(state: State, place: number, onChange: OnChange): HTMLElement {
  const entry = state.entries[place];
  const id = `count-${place}`;
  const attributes = { id, inputmode: "numeric", "aria-describedby": `${id}-error` };
  const count = textBox("input", attributes, entry.count, (value) => {
    entry.count = value;
    onChange();
  });
  const select = element("select", { id: `from-${place}` });
  select.append(...state.sources.map(() => element("option")));
  select.selectedIndex = entry.source;
  select.onchange = () => {
    entry.source = select.selectedIndex;
    onChange();
  };
  return element(
    "div",
    { id: `entry-${place}`, role: "group", "aria-label": `Entry ${place}` },
    field("Count", count),
    field("Source", select),
    rowButtons("entry", state.entries, place, (entries, focus) => {
      state.entries = entries;
      onChange(focus);
    }),
    element("p", { id: `${id}-error`, class: "error", "aria-live": "polite" }),
  );
}

/** Makes the rows anew. Typing never calls this, so a field keeps its caret and its undo. */
export function drawRows(state: State, onChange: OnChange): void {
  const { sources, entries } = state;
  byId("sources").replaceChildren(...sources.map((_, place) => sourceRow(state, place, onChange)));
  byId("entries").replaceChildren(...entries.map((_, place) => entryRow(state, place, onChange)));
  byId<HTMLButtonElement>("add-entry").disabled = sources.length === 0;
  drawSourceOptions(state, onChange);
}

function showError(id: string, message = ""): void {
  byId(id).setAttribute("aria-invalid", String(message !== ""));
  setText(`${id}-error`, message);
}

/** Brings up to date what the rows show of other fields: names, colours, counts and errors. */
export function refreshRows(state: State, errors: Errors): void {
  const labels = labelsOf(state);
  state.entries.forEach(({ source }, place) => {
    byId(`entry-${place}`).className = `row entry ${lookOf(source)}`;
    const { options } = byId<HTMLSelectElement>(`from-${place}`);
    labels.forEach((label, option) => (options[option].text = label));
    showError(`count-${place}`, errors.counts[place]);
  });
  state.sources.forEach(({ items }, place) => setText(`read-${place}`, noteOn(items)));
  refreshSourceOptions(state);
  showError("limit", errors.limit);
}
