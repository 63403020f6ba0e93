// One list of rows on loopback, behind each kind of paged API that the manual names.
import { serve } from "./http.js";

/** The most rows that it allows in a request, as GitHub and Stripe do. */
const MOST = 100;
const PAGE_SIZE = 25;

const tokenOf = (id) => btoa(`row ${id}`);
const idOf = (token) => Number(atob(token).slice(4));

/** Each gives the body of an answer, and its `Link` header if it has one. */
function routesFor(table, { cap = MOST, isHidden = () => false }) {
  const shown = (rows) => rows.filter((row) => !isHidden(row));
  const indexAfter = (id) => table.rows.filter((row) => row.id >= id).length;
  const read = (start, limit) => table.rows.slice(start, start + Math.min(limit, cap));
  function afterToken(token, limit) {
    const rows = read(token ? indexAfter(idOf(token)) : 0, limit);
    const hasMore = rows.length > 0 && rows.at(-1) !== table.rows.at(-1);
    return { rows: shown(rows), next: hasMore ? tokenOf(rows.at(-1).id) : null };
  }
  return {
    "/posts": ({ before, limit }) => [shown(read(before ? indexAfter(before) : 0, limit))],
    "/offset": ({ offset, limit }) => [shown(read(Number(offset), limit))],
    "/ads": ({ limit }) => [read(0, limit).map(({ id }) => ({ sponsor: id }))],
    "/bookmarks"({ max_id, limit }) {
      const { rows, next } = afterToken(max_id, limit);
      return [rows, next && `</bookmarks?${new URLSearchParams({ max_id: next })}>; rel="next"`];
    },
    "/relay"({ after, limit }) {
      const { rows, next } = afterToken(after, limit);
      const edges = rows.map((node) => ({ node, cursor: tokenOf(node.id) }));
      return [{ edges, pageInfo: { hasNextPage: next !== null, endCursor: next } }];
    },
    "/page"({ page }) {
      const size = Math.min(PAGE_SIZE, cap);
      const lastPage = Math.ceil(table.rows.length / size);
      return [{ rows: shown(read((page - 1) * size, size)), page: Number(page), lastPage }];
    },
  };
}

/** The functions that the manual's examples call. */
function clientOf(url) {
  async function request(path, query) {
    const response = await fetch(`${url}${path}?${new URLSearchParams(query)}`);
    if (!response.ok) throw new Error(`${path} answered ${response.status}`);
    return response;
  }
  const get = async (path, query) => (await request(path, query)).json();
  return {
    fetch: (path, options) => fetch(url + path, options),
    newest: (before = "", limit) => get("/posts", { before, limit }),
    query: ({ first, after = "" }) => get("/relay", { after, limit: first }),
    getRows: (offset, limit) => get("/offset", { offset, limit }),
    getPage: (page) => get("/page", { page }),
    getAds: (limit) => get("/ads", { limit }),
    async list(token = "", limit) {
      const response = await request("/bookmarks", { max_id: token, limit });
      const next = /<(.*)>/.exec(response.headers.get("link") ?? "")?.[1];
      const rows = await response.json();
      return { rows, token: next && new URL(next, url).searchParams.get("max_id") };
    },
  };
}

/**
 * Serves `table.rows`, which have falling ids and may change. It gives at most `cap` rows at once,
 * drops those that `isHidden` after that limit, and answers one request in `failsEvery` with a 503.
 */
export async function pagedServer(table, habits = {}) {
  const { least = 1, failsEvery = Infinity } = habits;
  const routes = routesFor(table, habits);
  let requests = 0;
  const url = await serve((request, response) => {
    const { pathname, searchParams } = new URL(request.url, "http://localhost");
    const query = Object.fromEntries(searchParams);
    if (query.limit < least || query.limit > MOST) return response.writeHead(400).end();
    if (++requests % failsEvery === 0) return response.writeHead(503).end();
    const [body, link] = routes[pathname](query);
    response.writeHead(200, link ? { link } : {}).end(JSON.stringify(body));
  });
  return clientOf(url);
}
