// Random schedules of arrivals, reads and stops, against a log of what each output is owed.
import { setImmediate as settle } from "node:timers/promises";
import { AsyncMux } from "array-mixer/stream";
import fc from "fast-check";
import { expect, test } from "vitest";
import { maybe } from "../support/arbitraries.js";
import { named } from "../support/helpers.js";
import { collect, isTidy, watched } from "../support/iterables.js";

/** The mux under test, and a model that learns of every arrival, read and stop. */
class World {
  inputs = [];
  outputs = [];
  /** Items that arrived while no output was attached, with their inputs. */
  waiting = [];
  /** How many of those this step lets go. They still count as in flight. */
  released = 0;
  pushed = 0;
  errors = [];
  failures = [];
  faults = [];

  constructor(scheduler, buffer) {
    this.later = (action) => scheduler.schedule(Promise.resolve()).then(action);
    this.buffer = buffer;
    this.mux = new AsyncMux({ buffer, onError: (error) => this.errors.push(error) });
  }

  attached() {
    return this.outputs.filter((output) => output.isAttached);
  }

  deliver(item) {
    for (const output of this.attached()) output.owed.push(item);
  }

  addInput({ length, failAt }, which) {
    const source = watched(named(`${which}.`, length), { failAt, failure: which });
    const iterator = source[Symbol.iterator]();
    const input = { source, isLive: true };
    const arrive = () => {
      if (!input.isLive) return { value: "after its removal" };
      try {
        const step = iterator.next();
        if (step.done) input.isLive = false;
        else if (this.attached().length) this.deliver(step.value);
        else this.waiting.push([input, step.value]);
        return step;
      } catch (error) {
        input.isLive = false;
        this.failures.push(error);
        throw error;
      }
    };
    const next = () => {
      // A read that was asked for has taken its item, though the reader has yet to hear of it.
      const held = this.attached().map(({ owed, asked }) => owed.length - asked - this.released);
      if (!held.length || Math.max(...held) >= this.buffer) this.faults.push("read without room");
      return this.later(arrive);
    };
    input.remove = this.mux.in({ [Symbol.asyncIterator]: () => ({ ...iterator, next }) });
    this.inputs.push(input);
  }

  addOutput() {
    const output = { ...this.mux.out(), isAttached: true, owed: [], got: [], asked: 0 };
    this.outputs.push(output);
    this.released = this.waiting.length;
    for (const [input, item] of this.waiting.splice(0)) if (input.isLive) this.deliver(item);
  }

  async read(output) {
    output.asked++;
    const step = await output.generator.next();
    if (!step.done) return output.got.push(step.value);
    if (output.isAttached && this.inputs.some(({ isLive }) => isLive))
      this.faults.push("early end");
    output.isAttached = false;
  }

  act([action, pick]) {
    const input = this.inputs[pick % this.inputs.length];
    const output = this.outputs[pick % this.outputs.length];
    if (action === "out") this.addOutput();
    if (action === "read" && output) void this.read(output);
    if (action === "push") {
      this.deliver(++this.pushed);
      this.mux.push(this.pushed);
    }
    if (action === "remove" && input) {
      input.isLive = false;
      input.remove();
    }
    if (action === "stop" && output) {
      output.isAttached = false;
      output.stop();
    }
  }
}

const inputs = fc.array(fc.record({ length: fc.nat(8), failAt: maybe(fc.nat(16)) }), {
  maxLength: 3,
});
const action = fc.constantFrom(...Array(6).fill("read"), "out", "out", "push", "remove", "stop");
const actions = fc.array(fc.tuple(action, fc.nat(5)), { maxLength: 40, size: "max" });

test("every output gets what arrived while it was attached, in order", async () => {
  const buffer = fc.integer({ min: 1, max: 4 });
  await fc.assert(
    fc.asyncProperty(fc.scheduler(), buffer, inputs, actions, async (scheduler, ...plan) => {
      const world = new World(scheduler, plan[0]);
      plan[1].forEach((input, which) => world.addInput(input, which));
      for (const step of plan[2]) void world.later(() => world.act(step));
      while (scheduler.count()) {
        await scheduler.waitNext(1);
        await settle();
        world.released = 0;
      }

      // With nothing in flight, a live input must be waiting for room: else it is stuck.
      const held = world.attached().map(({ owed, got }) => owed.length - got.length);
      if (held.length && world.inputs.some(({ isLive }) => isLive)) {
        expect(Math.max(...held)).toBeGreaterThanOrEqual(world.buffer);
      }
      for (const output of world.outputs) output.isAttached = false;
      world.mux.stop();
      await settle();
      for (const { got, generator, owed } of world.outputs) {
        expect([...got, ...(await collect(generator))]).toEqual(owed);
      }
      expect(world.faults).toEqual([]);
      expect(world.errors).toEqual(world.failures);
      expect(world.inputs.every(({ source }) => isTidy(source))).toBe(true);
    }),
  );
});
