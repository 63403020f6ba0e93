import { arrayMixer, type FillStrategy, type MixEntry, type MixerOptions } from "array-mixer";
import { expectTypeOf, test } from "vitest";

type Photo = { url: string };
type Ad = { sponsor: string };
declare const photos: Photo[];
declare const ads: readonly Ad[];
declare const maybeOptions: MixerOptions | undefined;

test("sources of one type give that type", () => {
  expectTypeOf(arrayMixer([2, ["red"]], [1, ["cat"]])).toEqualTypeOf<string[]>();
  expectTypeOf(arrayMixer([2, ["red"]], [1, ["cat"]], { limit: 3 })).toEqualTypeOf<string[]>();
  expectTypeOf(arrayMixer([2, photos], [1, []], undefined)).toEqualTypeOf<Photo[]>();
});

test("sources of different types give their union", () => {
  expectTypeOf(arrayMixer([2, photos], [1, ads])).toEqualTypeOf<(Photo | Ad)[]>();
  expectTypeOf(arrayMixer([2, photos], [1, ads], { fill: "skip" })).toEqualTypeOf<(Photo | Ad)[]>();
  expectTypeOf(arrayMixer([2, photos], [1, ads], maybeOptions)).toEqualTypeOf<(Photo | Ad)[]>();
  expectTypeOf(arrayMixer([1, [1]], [1, ["a"]], [1, ads])).toEqualTypeOf<
    (number | string | Ad)[]
  >();
});

test("v1's forms compile", () => {
  const entries: MixEntry<Photo>[] = [[1, photos]];
  const pair = <T>(a: T[], b: T[]): T[] => arrayMixer([1, a], [1, b], { shuffle: true });
  expectTypeOf(arrayMixer<Photo | Ad>([2, photos], [1, ads])).toEqualTypeOf<(Photo | Ad)[]>();
  expectTypeOf(arrayMixer<Photo | Ad>([2, photos], {})).toEqualTypeOf<(Photo | Ad)[]>();
  expectTypeOf(arrayMixer(...entries)).toEqualTypeOf<Photo[]>();
  expectTypeOf(arrayMixer(...entries, { shuffle: Math.random })).toEqualTypeOf<Photo[]>();
  expectTypeOf(pair([1], [2])).toEqualTypeOf<number[]>();
});

test("the exported types are exact", () => {
  expectTypeOf<MixEntry<Ad>>().toEqualTypeOf<readonly [number, readonly Ad[]]>();
  expectTypeOf<FillStrategy>().toEqualTypeOf<"repeat" | "skip" | "stop">();
  expectTypeOf<keyof MixerOptions>().toEqualTypeOf<"limit" | "fill" | "shuffle">();
});

test("wrong calls do not compile", () => {
  // @ts-expect-error a count is a number
  arrayMixer(["2", photos]);
  // @ts-expect-error items are an array
  arrayMixer([2, "abc"]);
  // @ts-expect-error an entry has two items
  arrayMixer([2, photos, ads]);
  // @ts-expect-error the v0 form
  arrayMixer({ P: photos }, ["2P"]);
  // @ts-expect-error options come last
  arrayMixer({ limit: 1 }, [2, photos]);
  // @ts-expect-error no such fill
  arrayMixer([2, photos], { fill: "loop" });
  // @ts-expect-error a shuffle returns a number
  arrayMixer([2, photos], { shuffle: () => "0" });
  // @ts-expect-error until belongs to mixFeed
  arrayMixer([2, photos], { until: photos });
  // @ts-expect-error an ad is no photo
  arrayMixer<Photo>([2, photos], [1, ads]);
});
