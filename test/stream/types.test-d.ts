import {
  AsyncMux,
  bounce,
  cycle,
  interleave,
  intersperse,
  mixAsync,
  mixLazy,
  scan,
  type AsyncEntry,
  type LazyEntry,
  type MuxOutput,
  type StreamOptions,
} from "array-mixer/stream";
import { expectTypeOf, test } from "vitest";

type Post = { title: string };
type Ad = { sponsor: string };
type Sync<T> = Generator<T, void, undefined>;
type Async<T> = AsyncGenerator<T, void, undefined>;
declare const posts: Generator<Post>;
declare const ads: Set<Ad>;
declare const live: AsyncIterable<Post>;
declare const promised: Promise<Ad>[];

test("mixLazy infers one type, or a union", () => {
  const entries: LazyEntry<Post>[] = [[1, posts]];
  const pair = <T>(a: Iterable<T>, b: T[]): Sync<T> => mixLazy([1, a], [1, b], { until: a });
  expectTypeOf(mixLazy([2, ["red"]], [1, "cat"])).toEqualTypeOf<Sync<string>>();
  expectTypeOf(mixLazy([2, posts], [1, ads])).toEqualTypeOf<Sync<Post | Ad>>();
  expectTypeOf(mixLazy([2, posts], [1, ads], { until: posts })).toEqualTypeOf<Sync<Post | Ad>>();
  expectTypeOf(mixLazy([2, posts], [1, cycle(ads)])).toEqualTypeOf<Sync<Post | Ad>>();
  expectTypeOf(mixLazy(...entries, undefined)).toEqualTypeOf<Sync<Post>>();
  expectTypeOf(pair([1], [2])).toEqualTypeOf<Sync<number>>();
});

test("mixAsync does too, and awaits promises", () => {
  const entries: AsyncEntry<Post>[] = [[1, live]];
  const pair = <T>(a: AsyncIterable<T>, b: T[]): Async<T> => mixAsync([1, a], [1, b]);
  expectTypeOf(mixAsync([2, live], [1, posts])).toEqualTypeOf<Async<Post>>();
  expectTypeOf(mixAsync([2, live], [1, ads], { until: live })).toEqualTypeOf<Async<Post | Ad>>();
  expectTypeOf(mixAsync([1, promised])).toEqualTypeOf<Async<Ad>>();
  expectTypeOf(mixAsync([2, live], [1, promised])).toEqualTypeOf<Async<Post | Ad>>();
  expectTypeOf(mixAsync(...entries, { limit: 1 })).toEqualTypeOf<Async<Post>>();
  expectTypeOf(pair(live, [])).toEqualTypeOf<Async<Post>>();
});

test("key gets the union of the items, with no annotation", () => {
  const mixed = mixLazy([2, posts], [1, ads], {
    repeat: [ads],
    key: (item) => expectTypeOf(item).toEqualTypeOf<Post | Ad>(),
    onError: (error, source) => source === ads && expectTypeOf(error).toBeUnknown(),
  });
  expectTypeOf(mixed).toEqualTypeOf<Sync<Post | Ad>>();
  mixAsync([2, live], [1, promised], {
    key: (item) => expectTypeOf(item).toEqualTypeOf<Post | Ad>(),
  });
  const options: StreamOptions = { limit: 1 };
  expectTypeOf(mixAsync([2, live], options)).toEqualTypeOf<Async<Post>>();
  expectTypeOf(mixLazy([2, posts], { key: ({ title }) => title })).toEqualTypeOf<Sync<Post>>();
  // @ts-expect-error an ad has no title
  mixLazy([2, posts], [1, ads], { key: ({ title }) => title });
});

test("gaps, trails and the mux", () => {
  expectTypeOf(interleave(posts, ads)).toEqualTypeOf<Sync<Post | Ad>>();
  expectTypeOf(interleave(posts, (_, next) => next.title)).toEqualTypeOf<Sync<Post | string>>();
  expectTypeOf(intersperse(posts, [1], ({ title }) => title)).toEqualTypeOf<
    Sync<Post | number[]>
  >();
  expectTypeOf(scan(ads, { reverse: true })).toEqualTypeOf<Sync<Ad>>();
  expectTypeOf(bounce([[1], [2]], { row: 1 })).toEqualTypeOf<Sync<number>>();
  expectTypeOf(new AsyncMux<Post>().out().generator).toEqualTypeOf<Async<Post>>();
  expectTypeOf(new AsyncMux<Post>().in(live)).toEqualTypeOf<() => void>();
});

test("an output is async iterable, and a mock of one need not be", () => {
  const output = new AsyncMux<Post>().out();
  const mock: MuxOutput<Post> = { generator: output.generator, stop() {} };
  expectTypeOf(output).toExtend<AsyncIterable<Post>>();
  expectTypeOf(mock).toExtend<ReturnType<AsyncMux<Post>["out"]>>();
});

test("wrong calls do not compile", () => {
  // @ts-expect-error an async source needs mixAsync
  mixLazy([1, live]);
  // @ts-expect-error a stream cannot be shuffled
  mixAsync([1, live], { shuffle: true });
  // @ts-expect-error one string is for intersperse
  interleave(posts, ", ");
  // @ts-expect-error a grid has rows
  bounce([1, 2]);
  // @ts-expect-error a post is no ad
  new AsyncMux<Ad>().in(live);
  // @ts-expect-error an input is async
  new AsyncMux<Ad>().in(ads);
});
