export { mixEvenly, type EvenOptions } from "./evenly/mix-evenly.js";
export { mixPages } from "./pages/mix-pages.js";
export type {
  Page,
  PageAnswer,
  PagedFeed,
  PageEntry,
  PageOptions,
  PageSource,
} from "./pages/types.js";
export { mixFeed } from "./positions/mix-feed.js";
export { mixRemote } from "./positions/mix-remote.js";
export { seeded } from "./seeded.js";
export type {
  Feed,
  FeedLocation,
  FeedOptions,
  RemoteEntry,
  RemoteFeed,
  RemoteOptions,
  RemoteSource,
} from "./positions/types.js";
