import { parseItems, parseLimit, parseNumber } from "./parse.js";
import { distinct, type State } from "./state.js";

/** JavaScript's own words, then the names that the code itself uses. */
const RESERVED = `arguments async await break case catch class const continue debugger default
  delete do else enum eval export extends false finally for function if implements import in
  Infinity instanceof interface let NaN new null package private protected public return static
  super switch this throw true try typeof undefined var void while with yield
  arrayMixer console result seeded`.split(/\s+/);

function toIdentifier(name: string): string {
  const words = name.match(/[\p{ID_Continue}$]+/gu) ?? [];
  // Drop what is invisible, and two dots that older engines do not allow in a name.
  const joined = words.join("_").replace(/\p{Default_Ignorable_Code_Point}|[\u30fb\uff65]/gu, "");
  return /^[\p{ID_Start}$_]/u.test(joined) ? joined : `source${joined}`;
}

const identifiersOf = ({ sources }: State): string[] =>
  distinct(
    sources.map(({ name }) => toIdentifier(name)),
    "",
    RESERVED,
  );

/** A string literal that cannot end a script element around it either. */
const literal = (text: string): string => JSON.stringify(text).replace(/<(?=[/!])/g, "\\x3C");

/** The call alone, for a state that has no errors. */
export function callOf(state: State): string {
  const names = identifiersOf(state);
  const limit = parseLimit(state.limit);
  const options = [
    limit !== undefined && `limit: ${limit}`,
    state.fill !== "repeat" && `fill: ${literal(state.fill)}`,
    state.seed !== null && `shuffle: seeded(${literal(state.seed)})`,
  ].filter(Boolean);
  const args = state.entries.map(
    ({ count, source }) => `[${parseNumber(count)}, ${names[source]}]`,
  );
  if (options.length) args.push(`{ ${options.join(", ")} }`);
  return `arrayMixer(${args.join(", ")})`;
}

/** A whole module that leaves the mix in `result`. */
export function codeOf(state: State): string {
  const imports = ['import { arrayMixer } from "array-mixer";'];
  if (state.seed !== null) imports.push('import { seeded } from "array-mixer/feed";');
  const names = identifiersOf(state);
  const declarations = state.sources.flatMap(({ items }, source) =>
    state.entries.some((entry) => entry.source === source)
      ? `const ${names[source]} = [${parseItems(items).map(literal).join(", ")}];`
      : [],
  );
  return [imports.join("\n"), declarations.join("\n"), `const result = ${callOf(state)};`]
    .filter(Boolean)
    .join("\n\n");
}
