import type { MixEntry } from "array-mixer";
import {
  mixEvenly,
  mixFeed,
  mixPages,
  mixRemote,
  seeded,
  type Feed,
  type FeedLocation,
  type Page,
  type PageAnswer,
  type PagedFeed,
  type PageEntry,
  type PageSource,
  type RemoteEntry,
  type RemoteFeed,
  type RemoteSource,
} from "array-mixer/feed";
import { expectTypeOf, test } from "vitest";

type Post = { title: string };
type Ad = { sponsor: string };
type Remote<T> = RemoteFeed<T> & AsyncIterable<T>;
declare const posts: Post[];
declare const ads: readonly Ad[];
declare const table: { length: number; slice(start: number, end: number): Promise<Post[]> };

test("mixFeed infers as arrayMixer does", () => {
  const entries: MixEntry<Post>[] = [[1, posts]];
  const pair = <T>(a: T[], b: T[]): Feed<T> => mixFeed([1, a], [1, b], { until: a });
  expectTypeOf(mixFeed([2, ["red"]], [1, ["cat"]])).toEqualTypeOf<Feed<string>>();
  expectTypeOf(mixFeed([2, posts], [1, ads])).toEqualTypeOf<Feed<Post | Ad>>();
  expectTypeOf(mixFeed([2, posts], [1, ads], { until: posts })).toEqualTypeOf<Feed<Post | Ad>>();
  expectTypeOf(mixFeed<Post | Ad>([2, posts], undefined)).toEqualTypeOf<Feed<Post | Ad>>();
  expectTypeOf(mixFeed(...entries, { shuffle: seeded(1) })).toEqualTypeOf<Feed<Post>>();
  expectTypeOf(pair([1], [2])).toEqualTypeOf<Feed<number>>();
});

test("a feed's members", () => {
  const feed = mixFeed([2, posts], [1, ads]);
  expectTypeOf(feed.at(0)).toEqualTypeOf<Post | Ad | undefined>();
  expectTypeOf([...feed]).toEqualTypeOf<(Post | Ad)[]>();
  expectTypeOf(feed.locate(0)).toEqualTypeOf<FeedLocation<readonly (Post | Ad)[]> | undefined>();
  expectTypeOf(feed.positionOf(ads, 0)).toEqualTypeOf<number>();
  expectTypeOf(feed.locate(0)?.source === posts).toEqualTypeOf<boolean>();
});

test("mixRemote infers the rows, promised or not", () => {
  const entries: RemoteEntry<Post>[] = [[1, table]];
  const named: RemoteSource<Ad> = ads;
  const mixed = mixRemote([2, table], [1, ads], { until: table });
  expectTypeOf(mixRemote([2, table], [1, posts])).toEqualTypeOf<Remote<Post>>();
  expectTypeOf(mixRemote([2, table], [1, named])).toEqualTypeOf<Remote<Post | Ad>>();
  expectTypeOf(mixRemote(...entries, { limit: 1 })).toEqualTypeOf<Remote<Post>>();
  expectTypeOf(mixed.slice()).toEqualTypeOf<Promise<(Post | Ad)[]>>();
  expectTypeOf(mixed.positionOf(table, 0)).toEqualTypeOf<number>();
  expectTypeOf(
    mixRemote([1, { length: 9, slice: async (start, end) => [end - start] }], [1, ads]),
  ).toEqualTypeOf<Remote<number | Ad>>();
});

test("a mock of a remote feed needs no iterator", () => {
  const mock: RemoteFeed<Post> = {
    length: 0,
    locate: () => undefined,
    positionOf: () => -1,
    slice: async () => [],
  };
  expectTypeOf(mock).toExtend<ReturnType<typeof mixRemote>>();
});

test("mixPages infers the rows of arrays, functions and other feeds", () => {
  const api = async (cursor: number | undefined, size: number) => ({
    items: posts,
    cursor: cursor && size,
  });
  const byPage = (page = 1) => ({ items: ads, cursor: page < 3 && page + 1 });
  const entries: PageEntry<Post>[] = [[1, api]];
  const feed = mixPages([2, api], [1, byPage], {
    until: api,
    repeat: [byPage],
    key: (item) => {
      expectTypeOf(item).toEqualTypeOf<Post | Ad>();
      return "title" in item ? item.title : null;
    },
  });
  expectTypeOf(feed).toEqualTypeOf<PagedFeed<Post | Ad>>();
  expectTypeOf(feed(null, 20)).toEqualTypeOf<Promise<Page<Post | Ad>>>();
  expectTypeOf(mixPages([2, api], [1, posts])).toEqualTypeOf<PagedFeed<Post>>();
  expectTypeOf(mixPages([2, api], [1, ads])).toEqualTypeOf<PagedFeed<Post | Ad>>();
  expectTypeOf(mixPages([2, feed], [1, [0]])).toEqualTypeOf<PagedFeed<Post | Ad | number>>();
  expectTypeOf(mixPages<Post | Ad>([2, api], undefined)).toEqualTypeOf<PagedFeed<Post | Ad>>();
  expectTypeOf(mixPages(...entries, { key: ({ title }) => title })).toEqualTypeOf<
    PagedFeed<Post>
  >();
  expectTypeOf(mixPages([1, async (_, size) => ({ items: [size] })], [1, ads])).toEqualTypeOf<
    PagedFeed<number | Ad>
  >();
  // @ts-expect-error an answer has items
  mixPages([1, async () => posts]);
  // @ts-expect-error a key must fit in a cursor
  mixPages([1, api], { key: (post) => post });
  // @ts-expect-error a page needs a size
  void feed(undefined);
});

test("a source may name the type of its cursors", () => {
  const typed: PageSource<Post, number> = async (cursor, size) => {
    expectTypeOf(cursor).toEqualTypeOf<number | undefined>();
    return {
      items: posts,
      cursor: posts.length > size && size,
      cursorAfter: (post, index) => post.title.length + index,
    };
  };
  const answer = (): PageAnswer<Ad, string> => ({ items: ads, cursorAfter: (ad) => ad.sponsor });
  const inferred = () => ({ items: posts, cursorAfter: (post: Post) => post.title });
  const feed = mixPages([2, typed], [1, answer], [1, inferred], { until: typed, repeat: [answer] });
  expectTypeOf(feed).toEqualTypeOf<PagedFeed<Post | Ad>>();
  expectTypeOf(mixPages([2, typed], [1, inferred])).toEqualTypeOf<PagedFeed<Post>>();
  expectTypeOf(typed).toExtend<PageSource<Post | Ad>>();
  // @ts-expect-error its cursor is a number
  (() => ({ items: posts, cursor: "a" })) satisfies PageSource<Post, number>;
  // @ts-expect-error so is the one after a row
  (() => ({ items: posts, cursorAfter: () => "a" })) satisfies PageSource<Post, number>;
  // @ts-expect-error and the one that it gets
  ((cursor?: string) => ({ items: cursor ? [] : posts })) satisfies PageSource<Post, number>;
});

test("a source that does not may have any members", () => {
  const loose = (): { items: Post[]; [member: string]: unknown } => ({ items: posts });
  const named: PageSource<Post> = () => ({ items: posts, cursorAfter: "abc" });
  const plain: PageSource<Post> = (cursor) => {
    expectTypeOf(cursor).toBeUnknown();
    return { items: posts, cursorAfter: (post) => post.title };
  };
  expectTypeOf(mixPages([1, loose], [1, named], [1, plain])).toEqualTypeOf<PagedFeed<Post>>();
});

test("mixEvenly infers a union, from an array, a Map or any iterable", () => {
  const pair = <T>(a: T[], b: T[]): T[] => mixEvenly([a, b]);
  expectTypeOf(mixEvenly([posts, ads])).toEqualTypeOf<(Post | Ad)[]>();
  expectTypeOf(mixEvenly([["a"], [1]], { shuffle: seeded(1) })).toEqualTypeOf<
    (string | number)[]
  >();
  expectTypeOf(mixEvenly(new Map([["key", posts]]))).toEqualTypeOf<Post[]>();
  expectTypeOf(mixEvenly(new Set([ads]))).toEqualTypeOf<Ad[]>();
  expectTypeOf(pair([1], [2])).toEqualTypeOf<number[]>();
  expectTypeOf(mixEvenly([posts], { jitter: seeded(1) })).toEqualTypeOf<Post[]>();
  // @ts-expect-error the sources go in one list
  mixEvenly(posts, ads);
  // @ts-expect-error a source is an array
  mixEvenly(["ab", "c"]);
  // @ts-expect-error it has no limit
  mixEvenly([posts], { limit: 1 });
});

test("mixEvenly infers from an object of arrays", () => {
  interface Named {
    posts: Post[];
    ads?: readonly Ad[];
  }
  // What Object.groupBy gives, and then lodash's groupBy.
  const grouped = {} as Partial<Record<"new" | "old", Post[]>>;
  const dictionary = {} as { [index: string]: Post[] };
  const generic = <T>(groups: Partial<Record<string, T[]>>): T[] => mixEvenly(groups);
  expectTypeOf(mixEvenly(grouped, { shuffle: true, jitter: true })).toEqualTypeOf<Post[]>();
  expectTypeOf(mixEvenly(dictionary)).toEqualTypeOf<Post[]>();
  expectTypeOf(mixEvenly({ posts, ads })).toEqualTypeOf<(Post | Ad)[]>();
  expectTypeOf(mixEvenly({} as Named)).toEqualTypeOf<(Post | Ad)[]>();
  expectTypeOf(generic(dictionary)).toEqualTypeOf<Post[]>();
  expectTypeOf(mixEvenly<Post[]>([posts])).toEqualTypeOf<Post[]>();
  // @ts-expect-error each member is an array
  mixEvenly({ posts, count: 1 });
  // @ts-expect-error a number has no members
  mixEvenly(1);
});

test("wrong calls do not compile", () => {
  // @ts-expect-error a feed is read-only
  mixFeed([1, posts]).length = 0;
  // @ts-expect-error until is a source, not its name
  mixFeed([1, posts], { until: "posts" });
  // @ts-expect-error key belongs to the mixes that read in order
  mixFeed([1, posts], { key: String });
  // @ts-expect-error a table is no array
  mixFeed([1, table]);
  // @ts-expect-error remote rows cannot be shuffled
  mixRemote([1, table], { shuffle: true });
  // @ts-expect-error a length is a number
  mixRemote([1, { length: "9", slice: () => posts }]);
  // @ts-expect-error a driver's result is no array
  mixRemote([1, { length: 9, slice: async () => ({ rows: posts }) }]);
  // @ts-expect-error a seed is required
  seeded();
});
