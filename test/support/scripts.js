// A real source is made for one script:
//
//   "ends"     gives a, b and c, and ends
//   "stalls"   gives a, and waits; `fail()` then makes it fail
//   "fails"    fails before it gives anything
//
// `acted` settles when the source has done all that it does without being read. `otherEnd` gives
// what its peer has seen once it is closed, and `afterBreak` is what that should be after a `break`.
// `heard` is what another listener got, and `nudge` sends one more item.
import { setImmediate } from "node:timers/promises";

export const TEXT = { ends: "a\nb\nc\n", stalls: "a\n", fails: "" };

/** Unlike `once`, it does not listen for "error", which would hide a missing listener. */
export const event = (emitter, name) => new Promise((resolve) => emitter.once(name, resolve));

export const broken = () => new Error("broken");

export const linesOf = (script) => TEXT[script].split("\n").slice(0, -1);

/** A stream that is written to only after the call. */
export function writtenLater(source, script, fail = () => source.destroy(broken())) {
  const acted = setImmediate().then(async () => {
    for (const line of linesOf(script)) await setImmediate(source.write(line));
    if (script === "ends") source.end();
    if (script === "fails") await setImmediate(fail());
  });
  return { source, acted, fail };
}
