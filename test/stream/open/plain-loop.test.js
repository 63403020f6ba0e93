// Each real source goes through `for await`, and through mixAsync and AsyncMux, which must do the
// same. Vitest fails the run on an unhandled "error" event.
import { setImmediate as settle } from "node:timers/promises";
import { mixAsync } from "array-mixer/stream";
import { describe, expect, test } from "vitest";
import { collect } from "../../support/iterables.js";
import { readers, readOut, textOf } from "../../support/readers.js";
import { realSources } from "../../support/real-sources.js";

const DONE = { done: true, value: undefined };

/** `afterItem` returns true to `break`. */
async function loop(real, errors, afterItem) {
  const items = [];
  try {
    for await (const item of real.plain?.() ?? real.source) {
      items.push(item);
      if (afterItem?.(real)) break;
    }
  } catch (error) {
    errors.push(error);
  }
  return textOf(items);
}

/** Reads one item, and calls `act` while the read after it waits. */
async function stall(items, act) {
  const { value } = await items.next();
  const waiting = items.next();
  await settle();
  await act();
  expect(await waiting).toEqual(DONE);
  return textOf([value]);
}

const endings = {
  "read out": { script: "ends", text: "abc", read: readOut },
  "left early": {
    script: "stalls",
    text: "a",
    afterItem: () => true,
    async read({ items, leave }) {
      const { value } = await items.next();
      await leave();
      return textOf([value]);
    },
  },
  "left while stalled": {
    script: "stalls",
    text: "a",
    afterItem: () => true,
    read: ({ items, leave }) => stall(items, leave),
  },
  "failing before its turn": { script: "fails", text: "", fails: true, read: readOut },
  "failing in its turn": {
    script: "stalls",
    text: "a",
    fails: true,
    afterItem: (real) => void real.fail(),
    read: ({ items }, real) => stall(items, real.fail),
  },
};

/** All that can be seen, at both ends, when `read` has had its way with a source. */
async function outcomeOf(name, { script }, read) {
  const real = await realSources[name](script);
  const errors = [];
  const text = await read(real, errors);
  await settle();
  // A difference that we mean to have: a generator that waits is closed by its next item.
  if (name === "a web stream with its own iterator" && real.source.locked) real.nudge();
  const otherEnd = await real.otherEnd?.();
  await expect.poll(real.isClosed, { interval: 5, timeout: 10_000 }).toBe(true);
  await settle();
  // Another: an HTTP/2 stream that was reset before its turn gives the reason.
  const messages = errors.map(({ message }) =>
    message.replace(/'.*'/, "a path").replace(/.*NGHTTP2_INTERNAL_ERROR/, "Premature close"),
  );
  return [{ text, messages, otherEnd, heard: real.heard?.() }, real];
}

describe.each(Object.keys(realSources))("%s", (name) => {
  test.each(Object.entries(endings))("%s", async (_, ending) => {
    const [plain, { error = /broken/, afterBreak }] = await outcomeOf(
      name,
      ending,
      (real, errors) => loop(real, errors, ending.afterItem),
    );
    expect(plain.text.toLowerCase()).toBe(ending.text);
    expect(plain.messages).toEqual(ending.fails ? [expect.stringMatching(error)] : []);
    if (ending.text === "a" && !ending.fails) expect(plain.otherEnd).toBe(afterBreak);

    for (const [through, reader] of Object.entries(readers)) {
      const [outcome] = await outcomeOf(name, ending, async (real, errors) =>
        ending.read(await reader(real, errors), real),
      );
      expect(outcome, through).toEqual(plain);
    }
  });

  test("its turn never comes", async () => {
    const [plain] = await outcomeOf(name, endings["read out"], loop);
    const [outcome] = await outcomeOf(name, endings["read out"], async (real, errors) => {
      await collect(mixAsync([1, [0]], [1, real.source], { limit: 1 }));
      return loop(real, errors);
    });
    expect(outcome).toEqual(plain);
  });
});
