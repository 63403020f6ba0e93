// One page: draft it, fetch what it lacks, and draft again until nothing is missing.
import { report, type Mix, type Track } from "../../core/mix.js";
import type { Standing } from "../../core/schedule.js";
import type { Saved } from "./cursor.js";
import { draft, type Draft } from "./draft.js";
import { hashing } from "./keys.js";
import { PageTrack, type PageContext } from "./page-track.js";
import type { PageSource } from "./types.js";

async function finish(makeDraft: () => Draft): Promise<Draft> {
  for (;;) {
    const drafted = makeDraft();
    const lacking = drafted.tallies.filter(([, { need }]) => need);
    if (!lacking.length) return drafted;
    await Promise.all(lacking.map(([track, tally]) => track.topUp(tally)));
  }
}

/** Gives the page after `saved`, and where the next begins if there is one. */
export async function readPage(
  given: Mix<Track<PageSource<unknown>>>,
  saved: Saved,
  size: number,
): Promise<[items: unknown[], next?: Saved]> {
  const mix = { ...given, key: given.key && hashing(given.key) };
  const errors: unknown[] = [];
  const page: PageContext = {
    mix,
    size,
    shown: saved.shown,
    onFailure(track, error) {
      errors.push(error);
      report(mix, track, error);
    },
  };
  const tracks = [...mix.tracks.values()].map(
    (track, which) => new PageTrack(track, saved.bookmarks[which], page),
  );

  try {
    const { items, tallies, standing, isLast } = await finish(() =>
      draft(mix, tracks, saved, size),
    );
    if (isLast()) return [items];
    if (!items.length && errors.length && !mix.until) throw errors[0];
    const bookmarks = await Promise.all(
      tallies.map(([track, tally]) => track.bookmarkAfter(tally)),
    );
    return [items, { ...(standing as Standing<string>), bookmarks }];
  } finally {
    for (const track of tracks) track.stop();
  }
}
