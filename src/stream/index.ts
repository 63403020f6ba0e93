export { interleave, intersperse } from "./gaps.js";
export { mixAsync } from "./mix-async.js";
export { mixLazy } from "./mix-lazy.js";
export { AsyncMux } from "./mux.js";
export { bounce, cycle, scan } from "./trails.js";
export type {
  AsyncEntry,
  BounceOptions,
  LazyEntry,
  MuxOptions,
  MuxOutput,
  StreamOptions,
  TrailOptions,
} from "./types.js";
