// The fields of the Options panel that list the sources.
import { callFor } from "./call.js";
import { byId, element } from "./dom.js";
import { isNamed, labelsOf, type State } from "./state.js";

export function drawSourceOptions(state: State, onChange: () => void): void {
  const until = byId<HTMLSelectElement>("until");
  until.replaceChildren(
    element("option", {}, "none"),
    ...state.sources.map(() => element("option")),
  );
  until.onchange = () => {
    state.until = until.selectedIndex ? until.selectedIndex - 1 : null;
    onChange();
  };

  const boxes = state.sources.map((source, place) => {
    const box = element("input", { type: "checkbox" });
    box.checked = source.repeats;
    box.onchange = () => {
      source.repeats = box.checked;
      onChange();
    };
    return element("label", { class: "check" }, box, element("span", { id: `repeat-${place}` }));
  });
  byId("repeat").replaceChildren(...boxes);
}

export function refreshSourceOptions(state: State): void {
  const until = byId<HTMLSelectElement>("until");
  labelsOf(state).forEach((label, source) => {
    until.options[source + 1].text = label;
    until.options[source + 1].disabled = !isNamed(state, source);
    byId(`repeat-${source}`).textContent = label;
  });
  until.selectedIndex = (callFor(state).until ?? -1) + 1;
}
