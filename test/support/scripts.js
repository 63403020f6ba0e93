// A real source is made for one script:
//
//   "ends"     gives a, b and c, and ends
//   "stalls"   gives a, and waits; `fail()` then makes it fail
//   "fails"    fails before it gives anything
//
// `acted` settles when the source has done all that it does without being read. `otherEnd` gives
// what its peer has seen once it is closed, and `afterBreak` is what that should be after a `break`.
// `heard` is what another listener got, and `nudge` sends one more item.
export const TEXT = { ends: "a\nb\nc\n", stalls: "a\n", fails: "" };

/** Unlike `once`, it does not listen for "error", which would hide a missing listener. */
export const event = (emitter, name) => new Promise((resolve) => emitter.once(name, resolve));
