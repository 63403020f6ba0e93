import { vi } from "vitest";

/** How many rows a source gives when it is asked for `size`. */
export const manners = {
  honours: (size) => size,
  caps: (size) => Math.min(size, 2),
  ignores: () => 5,
};

/** A source over `rows` whose cursor is an index. If `endsEmpty`, it cannot see its end coming. */
export const paged = (rows, { gives = manners.honours, endsEmpty = false } = {}) =>
  vi.fn((start = 0, size) => {
    const items = rows.slice(start, start + gives(size));
    const end = start + items.length;
    return { items, cursor: (endsEmpty ? items.length : end < rows.length) ? end : null };
  });

/** A source over `table.rows`, which may change and are ordered by `id`. */
export const keyset = (table, gives = manners.honours) =>
  vi.fn(async (after = -Infinity, size) => {
    const rest = table.rows.filter(({ id }) => id > after);
    const items = rest.slice(0, gives(size));
    return { items, cursor: items.length < rest.length ? items.at(-1).id : undefined };
  });

/** Reads a feed to its end, with `sizes` in rotation. `between` runs after each page. */
export async function readPages(feed, sizes, between) {
  const pages = [];
  let cursor;
  do {
    if (pages.length > 2000) throw new Error("The feed does not end.");
    const page = await feed(cursor, sizes[pages.length % sizes.length]);
    pages.push(page.items);
    cursor = page.cursor;
    await between?.(page, pages.length);
  } while (cursor !== undefined);
  return pages;
}

/** `["a b", "c"]` for two pages. */
export const spellPages = async (...args) =>
  (await readPages(...args)).map((page) => page.join(" "));
