export { mixFeed } from "./mix-feed.js";
export { mixRemote } from "./mix-remote.js";
export { seeded } from "./seeded.js";
export type {
  Feed,
  FeedLocation,
  FeedOptions,
  RemoteEntry,
  RemoteFeed,
  RemoteOptions,
  RemoteSource,
} from "./types.js";
