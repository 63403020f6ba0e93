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
