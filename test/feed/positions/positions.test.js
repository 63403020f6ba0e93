// The arithmetic at sizes that no model can walk, held against BigInt, which never rounds.
import { mixRemote } from "array-mixer/feed";
import fc from "fast-check";
import { expect, test } from "vitest";

const MAX = Number.MAX_SAFE_INTEGER;
const size = fc.oneof(
  fc.integer({ min: 1, max: 9 }),
  fc.maxSafeNat().map((value) => value || 1),
  fc.integer({ min: 0, max: 52 }).map((power) => 2 ** power + 1),
);
const min = (a, b) => (a < b ? a : b);

/** Counts what each source emitted before `source` emits its item number `ordinal`. */
function exactPosition(entries, fill, source, ordinal) {
  const shareOf = (wanted) =>
    entries.reduce((sum, [count, other]) => sum + (other === wanted ? BigInt(count) : 0n), 0n);
  const round = ordinal / shareOf(source);
  const given = new Map(entries.map(([, other]) => [other, round * shareOf(other)]));
  for (const [count, other] of entries) {
    const after = given.get(other) + BigInt(count);
    if (other === source && after > ordinal) break;
    given.set(other, after);
  }
  given.set(source, ordinal);
  return [...given].reduce(
    (sum, [{ length }, amount]) => sum + (fill === "skip" ? min(amount, BigInt(length)) : amount),
    0n,
  );
}

test("a far position is found where one source repeats and another has dropped out", () => {
  const [posts, ads] = [10, 3].map((length) => ({ length, slice: () => [] }));
  const feed = mixRemote([9, posts], [1, ads], { fill: "skip", repeat: [ads], limit: MAX });
  expect(feed.locate(3e15 + 11)).toEqual({ source: ads, index: 1, lap: 1e15 });
});

test('under "stop", a turn that takes the last item of its source does not end the feed', () => {
  expect(mixRemote([2, [1, 2]], [2, [3]], [1, [4, 5]], { fill: "stop" }).length).toBe(3);
});

test("locate and positionOf are exact up to Number.MAX_SAFE_INTEGER", () => {
  fc.assert(
    fc.property(
      fc.tuple(size, size, size),
      fc.array(fc.tuple(size, fc.nat(2)), { minLength: 1, maxLength: 5 }),
      fc.constantFrom("repeat", "skip", "stop"),
      fc.maxSafeNat(),
      (lengths, pattern, fill, anywhere) => {
        const sources = lengths.map((length) => ({ length, slice: () => [] }));
        const entries = pattern.map(([count, which]) => [count, sources[which]]);
        const feed = mixRemote(...entries, { fill, limit: MAX });
        for (const position of [anywhere % feed.length, feed.length - 1]) {
          const { source, index, lap } = feed.locate(position);
          const ordinal = BigInt(lap) * BigInt(source.length) + BigInt(index);
          expect(exactPosition(entries, fill, source, ordinal)).toBe(BigInt(position));
          const first = exactPosition(entries, fill, source, BigInt(index));
          expect(feed.positionOf(source, index)).toBe(Number(first));
          if (fill !== "repeat") expect(lap).toBe(0);
        }
      },
    ),
  );
});
