// Links hold typed text, so these readings are pinned with them.
import { expect, test } from "vitest";
import { splitItems, splitWords } from "../../docs/playground/split.ts";

test.each([
  ["", []],
  [" ,\n ", []],
  ["a,b, c  d\r\ne\tf,", ["a", "b", "c", "d", "e", "f"]],
  ["猫，犬、鳥", ["猫", "犬", "鳥"]],
  ["🐶🐱🐧", ["🐶", "🐱", "🐧"]],
  ["👩‍👩‍👧👍🏽🇧🇷🇵🇹1️⃣❤️🏴󠁧󠁢󠁳󠁣󠁴󠁿", ["👩‍👩‍👧", "👍🏽", "🇧🇷", "🇵🇹", "1️⃣", "❤️", "🏴󠁧󠁢󠁳󠁣󠁴󠁿"]],
  ["🐶1 ad🍕 café 123 #*", ["🐶1", "ad🍕", "café", "123", "#*"]],
])("version 1 splits %j", (text, items) => {
  expect(splitWords(text)).toEqual(items);
});

const LINES = "split at new lines or tabs";
const [SEMICOLONS, COMMAS, SPACES] = ["semicolons", "commas", "spaces"].map(
  (name) => `split at ${name}`,
);
const JSON_ARRAY = "read as a JSON array";
const EMOJI = "one for each emoji";

test.each([
  ["", [], EMOJI],
  [" ,\n ", [], EMOJI],
  ['["a", "b"]', ["a", "b"], JSON_ARRAY],
  ['[\n  "a b",\n  2,\n]', ["a b", "2"], JSON_ARRAY],
  ["[1,2]", ["1", "2"], JSON_ARRAY],
  ['\ufeff[\n  " a, b ",\n  "",\n  "\\"🐶🐱\\""\n]\n', ["a, b", '"🐶🐱"'], JSON_ARRAY],
  [
    '["]", 12345678901234567890, 1.50, null]',
    ["]", "12345678901234567890", "1.50", "null"],
    JSON_ARRAY,
  ],
  ['[{ "id": 1 }, [2], 3]', ['{"id":1}', "[2]", "3"], JSON_ARRAY],
  ["[a, b]", ["[a", "b]"], COMMAS],
  ["12", ["12"], SPACES],
  ["Hey Jude\nLet It Be", ["Hey Jude", "Let It Be"], LINES],
  ["Help!, live; 1965,\r\n\r\n  Let It Be , \r\n", ["Help!, live; 1965", "Let It Be"], LINES],
  ["a b\tc\rd", ["a b", "c", "d"], LINES],
  ['"a",\n"b, c,\nd",\n', ["a", "b, c,\nd"], LINES],
  ["a;b;c", ["a", "b", "c"], SEMICOLONS],
  ["a; b; c", ["a", "b", "c"], SEMICOLONS],
  ["1,5;2,5;;", ["1,5", "2,5"], SEMICOLONS],
  ["🐶;🐱", ["🐶", "🐱"], SEMICOLONS],
  ["New York, Los Angeles", ["New York", "Los Angeles"], COMMAS],
  ["\tNew York, Los Angeles,\r\n", ["New York", "Los Angeles"], COMMAS],
  ['"Smith, John","Doe, Jane"', ["Smith, John", "Doe, Jane"], COMMAS],
  ['"a;b\nc", "say ""hi""", "", " d "', ["a;b\nc", 'say "hi"', "d"], COMMAS],
  ['5" disk, 3" disk, "open', ['5" disk', '3" disk', '"open'], COMMAS],
  ['say "a, b" twice, then stop', ['say "a, b" twice', "then stop"], COMMAS],
  ["猫，犬、鳥", ["猫", "犬", "鳥"], COMMAS],
  ["a  b\u00a0c,", ["a", "b", "c"], SPACES],
  ['"Hey Jude" Help', ["Hey Jude", "Help"], SPACES],
  ["a &amp;", ["a", "&amp;"], SPACES],
  ["a 🐶🐱", ["a", "🐶🐱"], SPACES],
  ["🐶🐱 🐧,👩‍👩‍👧\n🇧🇷🇵🇹", ["🐶", "🐱", "🐧", "👩‍👩‍👧", "🇧🇷", "🇵🇹"], EMOJI],
])("version 2 splits %j", (text, items, how) => {
  expect(splitItems(text)).toEqual({ items, how });
});
