import fc from "fast-check";
import { expect, test } from "vitest";
import { parseItems } from "../../docs/playground/parse.ts";
import { tidy } from "../../docs/playground/paste.ts";
import { typed } from "../support/arbitraries.js";
import { named } from "../support/helpers.js";

const itemsOf = (pasted) => parseItems(tidy(pasted));

test.each([
  "•\tOne\r\n•\tTwo\r\n",
  "\uf0b7\tOne\no\tTwo",
  "•One\n•Two",
  "1. One\n2. Two",
  "1.\tOne\n1.1.\tTwo",
  "a) One\nb) Two",
  "I.\tOne\nII.\tTwo",
  "- One\n\n  * Two\n- ",
  "- [x] One\n- [ ] Two",
  "```\n- One\n- Two\n```",
  "\ufeff```md\r\n1. One\r\n2. Two\r\n```\r\n",
  "~~~\nOne\nTwo\n~~~",
  "```js\nconst names: string[] = [\n  'One',\n  `Two`,\n];\n```",
  "[One, Two]",
])("%j gives One and Two", (pasted) => {
  expect(itemsOf(pasted)).toEqual(["One", "Two"]);
});

test.each([
  ["['a', 'b c']", "a\nb c"],
  ["['b c']", '"b c"'],
  [String.raw`['it\'s', "\u00e9\x41\u{1f427}", -1.5]`, "it's\néA🐧\n-1.5"],
  [String.raw`['a\tb', 'c,']`, '"a\tb"\n"c,"'],
  ["Buy tea\n", '"Buy tea"\n'],
  ["Buy tea\r\n", '"Buy tea"\n'],
  ["- Buy tea", '"Buy tea"'],
  ["- Help!, live\n- 🐶🐱", "Help!, live\n🐶🐱"],
  ['name,city\r\n"Smith, John",New York\r\n', "name\tcity\nSmith, John\tNew York\n"],
  ['"a", "b"\n"c", "d ""e"""', 'a\tb\nc\td "e"'],
  ['a,"two\nlines"\nb,\n\n,\n', '"a"\t"two\nlines"\n"b"\n'],
  ["sep=;\ntea;1,5\ncake;2,5", "tea\t1,5\ncake\t2,5"],
  ['a, b\n"c, d", e', "a\tb\nc, d\te"],
  ["1,2,3\n4,5,6", "1\t2\t3\n4\t5\t6"],
])("%j becomes %j", (pasted, tidied) => {
  expect(tidy(pasted)).toBe(tidied);
});

test.each([
  "",
  " \n",
  "Buy tea",
  "one\n",
  "🐶 🐱\n",
  "a, b, c\n",
  "Shopping\n- tea\n- cake",
  "-1\n-2",
  "1.5 l\n2.5 l",
  "J. Smith\nA. Jones",
  "Smith, John\nDoe, Jane",
  "1,000\n2,500",
  "a,b,c\nd,e",
  "a,b\tc\nd,e\tf",
  '"a",\n"b",\n',
  '["a", 12345678901234567890]',
  '[{"id":1,"x":2},\n{"id":2,"x":3}]',
  "[Intro]",
  "[1] a, [2]",
  "['a', run()]",
])("%j is left as it is", (pasted) => {
  expect(tidy(pasted)).toBe(pasted);
});

test("a cell that only begins with a quote keeps all its text", () => {
  expect(itemsOf('a,\u00a0"bc\nd,e')).toEqual(["a", '"bc', "d", "e"]);
});

test("a long list goes on one line", () => {
  const items = named("item ", 201);
  expect(tidy(items.map((item) => `- ${item}`).join("\n"))).toBe(items.join("\t"));
});

test("any items come back from an array in code, and from CSV", () => {
  const item = typed.map((text) => text.replace(/[\r\t]/g, "").trim()).filter(Boolean);
  const pair = fc.tuple(item, item);
  fc.assert(
    fc.property(fc.array(pair, { minLength: 2 }), (rows) => {
      const literals = rows.flat().map((text) => `'${text.replace(/['\\]/g, "\\$&")}'`);
      const csv = rows.map((row) => row.map((text) => `"${text.replaceAll('"', '""')}"`).join());
      expect(itemsOf(`[${literals.join(", ")}]`)).toEqual(rows.flat());
      expect(itemsOf(csv.join("\r\n"))).toEqual(rows.flat());
    }),
  );
});
