// The call that a state stands for. The cards and the code both come from it.
import { isNamed, type State } from "./state.js";

export interface Call {
  name: "arrayMixer" | "mixFeed" | "mixEvenly";
  /** Places in the list of sources. Those that would change nothing are left out. */
  until: number | undefined;
  repeat: number[];
  /** Its seed. */
  jitter?: string;
}

export function callFor(state: State): Call {
  if (state.isEven) {
    return { name: "mixEvenly", until: undefined, repeat: [], jitter: state.jitter ?? undefined };
  }
  const until = state.until !== null && isNamed(state, state.until) ? state.until : undefined;
  const repeat = [...state.sources.keys()].filter(
    (source) =>
      state.sources[source].repeats &&
      state.fill !== "repeat" &&
      source !== until &&
      isNamed(state, source),
  );
  return { name: until === undefined && !repeat.length ? "arrayMixer" : "mixFeed", until, repeat };
}
