import { callFor } from "./call.js";
import { parseItems, parseLimit, parseNumber } from "./parse.js";
import { distinct, isNamed, type State } from "./state.js";

/** JavaScript's own words, then the names that the code itself uses. */
const RESERVED = `arguments async await break case catch class const continue debugger default
  delete do else enum eval export extends false finally for function if implements import in
  Infinity instanceof interface let NaN new null package private protected public return static
  super switch this throw true try typeof undefined var void while with yield
  arrayMixer console mixEvenly mixFeed result seeded`.split(/\s+/);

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
  const { name, until, repeat, jitter } = callFor(state);
  const limit = parseLimit(state.limit);
  const options = [
    !state.isEven && limit !== undefined && `limit: ${limit}`,
    until !== undefined && `until: ${names[until]}`,
    !state.isEven && state.fill !== "repeat" && `fill: ${literal(state.fill)}`,
    repeat.length > 0 && `repeat: [${repeat.map((source) => names[source]).join(", ")}]`,
    state.seed !== null && `shuffle: seeded(${literal(state.seed)})`,
    jitter !== undefined && `jitter: seeded(${literal(jitter)})`,
  ].filter(Boolean);
  const args = state.isEven
    ? [`[${names.join(", ")}]`]
    : state.entries.map(({ count, source }) => `[${parseNumber(count)}, ${names[source]}]`);
  if (options.length) args.push(`{ ${options.join(", ")} }`);
  return `${name}(${args.join(", ")})${name === "mixFeed" ? ".slice()" : ""}`;
}

function importsOf(state: State): string[] {
  const { name, jitter } = callFor(state);
  const isSeeded = state.seed !== null || jitter !== undefined;
  const fromFeed = [name !== "arrayMixer" && name, isSeeded && "seeded"].filter(Boolean);
  return [
    ...(name === "arrayMixer" ? ['import { arrayMixer } from "array-mixer";'] : []),
    ...(fromFeed.length ? [`import { ${fromFeed.join(", ")} } from "array-mixer/feed";`] : []),
  ];
}

/** A whole module that leaves the mix in `result`. */
export function codeOf(state: State): string {
  const names = identifiersOf(state);
  const declarations = state.sources.flatMap(({ items }, source) =>
    state.isEven || isNamed(state, source)
      ? `const ${names[source]} = [${parseItems(items).map(literal).join(", ")}];`
      : [],
  );
  return [importsOf(state).join("\n"), declarations.join("\n"), `const result = ${callOf(state)};`]
    .filter(Boolean)
    .join("\n\n");
}
