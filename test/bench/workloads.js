import * as toolkit from "es-toolkit";
import { chunked, flatten, roundrobin } from "itertools";
import lodash from "lodash";
import { arrayMixer } from "array-mixer";

export const objects = (length) => Array.from({ length }, (_, id) => ({ id }));

/** Every peer shuffles with this, so that all can be held to one result. */
function shuffled(items) {
  const copy = items.slice();
  for (let index = copy.length - 1; index > 0; index--) {
    const other = Math.floor(Math.random() * (index + 1));
    const item = copy[index];
    copy[index] = copy[other];
    copy[other] = item;
  }
  return copy;
}

const twoToOne = {
  floor(posts, ads) {
    const result = new Array(posts.length + ads.length);
    for (let ad = 0, post = 0, position = 0; ad < ads.length; ad++) {
      result[position++] = posts[post++];
      result[position++] = posts[post++];
      result[position++] = ads[ad];
    }
    return result;
  },
  arrayMixer: (posts, ads) => arrayMixer([2, posts], [1, ads]),
  push(posts, ads) {
    const result = [];
    for (let ad = 0; ad < ads.length; ad++) result.push(posts[2 * ad], posts[2 * ad + 1], ads[ad]);
    return result;
  },
  flatMap: (posts, ads) => ads.flatMap((ad, index) => [posts[2 * index], posts[2 * index + 1], ad]),
  lodash: (posts, ads) => lodash.flattenDepth(lodash.zip(lodash.chunk(posts, 2), ads), 2),
  "es-toolkit": (posts, ads) => toolkit.flatten(toolkit.zip(toolkit.chunk(posts, 2), ads), 2),
  itertools: (posts, ads) => [...flatten(roundrobin(chunked(posts, 2), chunked(ads, 1)))],
};

const oneToOne = {
  floor(posts, ads) {
    const result = new Array(posts.length + ads.length);
    for (let index = 0, position = 0; index < ads.length; index++) {
      result[position++] = posts[index];
      result[position++] = ads[index];
    }
    return result;
  },
  arrayMixer: (posts, ads) => arrayMixer([1, posts], [1, ads]),
  push(posts, ads) {
    const result = [];
    for (let index = 0; index < ads.length; index++) result.push(posts[index], ads[index]);
    return result;
  },
  flatMap: (posts, ads) => posts.flatMap((post, index) => [post, ads[index]]),
  lodash: (posts, ads) => lodash.flatten(lodash.zip(posts, ads)),
  "es-toolkit": (posts, ads) => toolkit.flatten(toolkit.zip(posts, ads)),
  itertools: (posts, ads) => [...roundrobin(posts, ads)],
};

const sevenToOne = {
  floor(posts, ads) {
    const result = new Array(posts.length + ads.length);
    let post = 0;
    let position = 0;
    for (let ad = 0; ad < ads.length; ad++) {
      for (let taken = 0; taken < 7; taken++) result[position++] = posts[post++];
      result[position++] = ads[ad];
    }
    while (post < posts.length) result[position++] = posts[post++];
    return result;
  },
  arrayMixer: (posts, ads) => arrayMixer([7, posts], [1, ads], { fill: "skip" }),
  push(posts, ads) {
    const result = [];
    for (let post = 0, ad = 0; post < posts.length; post++) {
      result.push(posts[post]);
      if (post % 7 === 6 && ad < ads.length) result.push(ads[ad++]);
    }
    return result;
  },
  flatMap: (posts, ads) =>
    posts.flatMap((post, index) =>
      index % 7 === 6 && index < 7 * ads.length ? [post, ads[(index - 6) / 7]] : post,
    ),
  lodash: (posts, ads) =>
    lodash.compact(lodash.flattenDepth(lodash.zip(lodash.chunk(posts, 7), ads), 2)),
  "es-toolkit": (posts, ads) =>
    toolkit.compact(toolkit.flatten(toolkit.zip(toolkit.chunk(posts, 7), ads), 2)),
  itertools: (posts, ads) => [...flatten(roundrobin(chunked(posts, 7), chunked(ads, 1)))],
};

const shuffledTwoToOne = {
  ...lodash.mapValues(twoToOne, (mix) => (posts, ads) => mix(shuffled(posts), shuffled(ads))),
  arrayMixer: (posts, ads) => arrayMixer([2, posts], [1, ads], { shuffle: true }),
};

/** Sources for a result of `size` items, of which one in `every` is an ad. */
const sourcesWithAds = (every) => (size) => {
  const ads = Math.floor(size / every);
  return [objects(size - ads), objects(ads)];
};

export const workloads = {
  "2:1": { sources: sourcesWithAds(3), contenders: twoToOne },
  "1:1": { sources: sourcesWithAds(2), contenders: oneToOne },
  // The ads run out two thirds of the way through, so "skip" has something to skip.
  '7:1 "skip"': { sources: sourcesWithAds(12), contenders: sevenToOne },
  "2:1 shuffled": { sources: sourcesWithAds(3), contenders: shuffledTwoToOne },
};
