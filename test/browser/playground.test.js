import { readFileSync } from "node:fs";
import axe from "axe-core";
import { afterAll, afterEach, beforeAll, beforeEach, describe, expect, test } from "vitest";
import { examples } from "../../docs/examples.ts";
import { launchChromium } from "../support/chromium.js";
import { named, words } from "../support/helpers.js";
import { servePlayground } from "../support/playground.js";
import { resultOf } from "../support/run.js";

let server, browser, page, faults;

beforeAll(async () => {
  server = await servePlayground();
  browser = await launchChromium();
});

afterAll(async () => {
  server?.stop();
  await browser?.close();
});

beforeEach(async () => {
  page = await browser.newPage({ permissions: ["clipboard-read", "clipboard-write"] });
  faults = [];
  page.on("pageerror", (error) => faults.push(error));
  page.on(
    "request",
    (request) => request.url().startsWith(server.url) || faults.push(request.url()),
  );
  await page.goto(server.url);
});

afterEach(async () => {
  await page.close();
  expect(faults, "errors, or requests to another host").toEqual([]);
});

const field = (label, place = 0) => page.getByLabel(label, { exact: true }).nth(place);
const button = (name) => page.getByRole("button", { name, exact: true });
const list = (name) => page.getByRole("list", { name, exact: true });
const cards = (name = "Result") => list(name).locator(".item").allTextContents();
const text = (id) => page.locator(`#${id}`).textContent();
const focused = () => page.evaluate(() => document.activeElement.id);
const clipboard = () => page.evaluate(() => navigator.clipboard.readText());

async function typeItems(...sources) {
  for (const [place, items] of sources.entries()) await field("Items", place).fill(items);
}

test("it serves on loopback, and mixes with release/'s own UMD file", async () => {
  expect(server.url).toMatch(/^http:\/\/127\.0\.0\.1:/);
  const served = await page.request.get(`${server.url}array-mixer.umd.js`);
  expect(await served.text()).toBe(readFileSync("release/array-mixer.umd.js", "utf8"));
  await page.evaluate(() => {
    const { arrayMixer } = window.ArrayMixer;
    window.ArrayMixer = { arrayMixer: (...args) => arrayMixer(...args).reverse() };
  });
  await typeItems("a b", "x");
  expect(await cards()).toEqual(words("x b a"));
});

test("the result follows typing, names its sources, and marks repeats and omissions", async () => {
  await typeItems("P1 P2 P3 P4 P5 P6", "");
  await field("Items", 1).pressSequentially("A");
  expect(await cards()).toEqual(words("P1 P2 A P3 P4 A P5"));
  expect(await list("Result").locator(".from").allTextContents()).toEqual(
    words("photos photos ads photos photos ads photos"),
  );
  const marks = await list("Result")
    .getByRole("listitem")
    .evaluateAll((items) => items.map((item) => !!item.querySelector('[aria-label="repeated"]')));
  expect(marks).toEqual([false, false, false, false, false, true, false]);
  expect(await cards("Left out")).toEqual(["P6"]);
  expect(await text("summary")).toBe("7 items · 1 repeated (↻) · 1 left out");

  await field("Fill").selectOption("skip");
  expect(await cards()).toEqual(words("P1 P2 A P3 P4 P5 P6"));
  expect(await list("Left out").isVisible()).toBe(false);
});

test("one button keeps every post and the ads, and Back undoes it", async () => {
  await typeItems("P1 P2 P3 P4 P5 P6", "A");
  expect(await text("fix-hint")).toBe("“Keep every item” sets Until to “photos”.");
  await button("Keep every item").press("Enter");
  expect(await cards()).toEqual(words("P1 P2 A P3 P4 A P5 P6"));
  expect(await text("code")).toContain("mixFeed([2, photos], [1, ads], { until: photos })");
  expect([await field("Until").inputValue(), await focused()]).toEqual(["photos", "cards"]);
  await page.goBack();
  await expect.poll(() => cards("Left out")).toEqual(["P6"]);
});

test("until and repeat follow their source, into the code and the link", async () => {
  await typeItems("P1 P2 P3 P4 P5", "A");
  await field("Fill").selectOption("skip");
  await field("Until").selectOption("photos");
  await page.getByRole("group", { name: "Repeat" }).getByLabel("ads").check();
  await button("Move source 1 up").click();
  await page.reload();
  expect(await cards()).toEqual(words("P1 P2 A P3 P4 A P5"));
  expect(resultOf(await text("code"))).toEqual(await cards());
  await button("Remove source 1").click();
  expect([await field("Until").inputValue(), await cards()]).toEqual(["none", ["A"]]);
});

test.each([
  ["repeat", "none", 9, "By default, as long as the sources together."],
  ["skip", "none", 9, "By default, as long as the sources together."],
  [
    "stop",
    "none",
    8,
    "By default, as long as the sources together, but “stop” can end the result sooner.",
  ],
  ["repeat", "photos", 10, "By default there is none, and Until ends the result."],
  ["skip", "photos", 9, "By default there is none, and Until ends the result."],
  [
    "stop",
    "photos",
    8,
    "By default there is none. Until or “stop” ends the result, whichever comes first.",
  ],
])(
  "with Fill %s and Until %s, Limit's hint fits the %d items",
  async (fill, until, length, hint) => {
    await typeItems("P1 P2 P3 P4 P5 P6 P7", "A B");
    await field("Fill").selectOption(fill);
    await field("Until").selectOption(until);
    expect(await page.locator("#limit-hint").innerText()).toBe(
      `${hint} At most 500 cards are drawn.`,
    );
    expect(await cards()).toHaveLength(length);
  },
);

describe.each(["light", "dark"])("in %s, what is left out", (colorScheme) => {
  beforeEach(() => page.emulateMedia({ colorScheme }));

  /** "red" or "neutral", if all that `locator` finds has that colour as its `property`. */
  async function toneOf(locator, property = "color") {
    const colours = await locator.evaluateAll(
      (nodes, property) => nodes.map((node) => getComputedStyle(node)[property]),
      property,
    );
    const tones = colours.map((colour) => {
      const [red, green, blue] = colour.match(/\d+/g).map(Number);
      if (Math.max(red, green, blue) - Math.min(red, green, blue) < 40) return "neutral";
      return red > Math.max(green, blue) + 60 ? "red" : colour;
    });
    return [...new Set(tones)].join();
  }

  const title = () => page.getByRole("heading", { name: "Left out" });

  async function expectGroup(reason, items, tone) {
    const group = page.getByRole("group", { name: reason });
    expect(await group.locator(".item").allTextContents()).toEqual(words(items));
    expect(await toneOf(group.getByRole("listitem"), "borderTopColor")).toBe(tone);
    expect(await toneOf(page.getByText(reason))).toBe(tone);
  }

  test.each([
    ["Sponsored", /^Until leaves.*“links”/, "💳 👑", "clears Until"],
    ["Capped at 20", /^Limit ends.* 20 items/, "P17 P18 ⌚ 🎮", "clears Limit and clears Until"],
    ["Stop", /^Fill “stop” leaves.*“ads”/, "🌈 🍄 🌻 🌴", "sets Fill to “skip”"],
  ])("by the preset %s is neutral, and needs no fix", async (preset, reason, items, change) => {
    await button(preset).click();
    await expectGroup(reason, items, "neutral");
    expect(await toneOf(title())).toBe("neutral");
    expect(await page.locator("body").innerText()).not.toMatch(/fix/i);
    expect(await text("fix-hint")).toBe(`“Keep every item” ${change}.`);
    await button("Keep every item").click();
    expect(await text("summary")).toContain("each exactly once");
  });

  test("by a repeat is red", async () => {
    await typeItems("P1 P2 P3 P4 P5 P6", "A");
    await expectGroup(/^Repeats/, "P6", "red");
    expect(await toneOf(title())).toBe("red");
  });

  test("by the pattern is red, beside what Until leaves out", async () => {
    await button("Sponsored").click();
    await button("Add source").click();
    await page.keyboard.type("x y");
    await button("Remove entry 3").click();
    await expectGroup("The pattern never names “more”.", "x y", "red");
    await expectGroup(/^Until leaves/, "💳 👑", "neutral");
    expect(await toneOf(title())).toBe("red");
    expect(await text("fix-hint")).toBe(
      "“Keep every item” adds “more” to the pattern and clears Until.",
    );
  });
});

test("at most 500 of the items left out for one reason are drawn, and it says so", async () => {
  await typeItems(named("P", 600).join(" "), "");
  await field("Limit").fill("1");
  expect(await cards("Left out")).toHaveLength(500);
  expect(await text("left-out")).toContain("Only the first 500 of 599 items are drawn.");
});

test.each([1280, 360])("at %d px, Jitter looks like Shuffle", async (width) => {
  await page.setViewportSize({ width, height: 800 });
  await field("Even spread").check();
  const lookOf = (label) =>
    field(label).evaluate((box) => {
      const { font, color } = getComputedStyle(box.parentNode);
      const words = document.createRange();
      words.selectNode(box.nextSibling);
      const [from, to] = [box, words].map((part) => part.getBoundingClientRect());
      return { font, color, across: to.x - from.x, down: Math.round(to.y - from.y) };
    });
  expect(await lookOf("Jitter")).toEqual(await lookOf("Shuffle"));
});

test("an even spread hides the pattern, whose errors then do not count", async () => {
  await typeItems("a b c d e f", "X");
  await field("Count").fill("0");
  await field("Even spread").check();
  expect(await cards()).toEqual(words("a b c X d e f"));
  expect(await text("code")).toContain("mixEvenly([photos, ads])");
  expect([await field("Count").isVisible(), await field("Until").isVisible()]).toEqual([
    false,
    false,
  ]);
  await field("Pattern").check();
  expect(await field("Count").inputValue()).toBe("0");
});

test("jitter varies an even spread's gaps, and follows into the code and the link", async () => {
  const posts = named("P", 60);
  await typeItems(posts.join(" "), "A B C D E F G H I J K L");
  expect(await field("Jitter").isVisible()).toBe(false);
  await field("Even spread").check();
  await field("Jitter").check();
  const first = await cards();
  await button("Shuffle again").click();
  await page.reload();
  // Twelve ads fall in the same places again less than once in 100,000 runs.
  expect(await cards()).not.toEqual(first);
  expect((await cards()).filter((card) => card[0] === "P")).toEqual(posts);
  expect(resultOf(await text("code"))).toEqual(await cards());
});

test.each([
  ["Hey Jude\nLet It Be", ["Hey Jude", "Let It Be"], "2 items, split at new lines or tabs"],
  ['"Smith, John","Doe, Jane",x', ["Smith, John", "Doe, Jane", "x"], "3 items, split at commas"],
  ["[1,2]", ["1", "2"], "2 items, read as a JSON array"],
  ["one", ["one"], "1 item"],
  ["•\tOne\r\n•\tTwo\r\n", ["One", "Two"], "2 items, split at new lines or tabs"],
  ["```\n1. One\n2. Two\n```", ["One", "Two"], "2 items, split at new lines or tabs"],
  ["['a', '<b> c']", ["a", "<b> c"], "2 items, split at new lines or tabs"],
  ["Buy tea\n", ["Buy tea"], "1 item"],
  ['a,"b ""c"""\nd,e\n', ["a", 'b "c"', "d", "e"], "4 items, split at new lines or tabs"],
  [
    "a,b,c\nd,e",
    ["a,b,c", "d,e"],
    "2 items, split at new lines or tabs, not at commas or semicolons",
  ],
])("a paste of %j is read, and the field says how", async (pasted, items, said) => {
  await typeItems("", "");
  await page.evaluate((pasted) => navigator.clipboard.writeText(pasted), pasted);
  await field("Items").press("ControlOrMeta+v");
  await expect.poll(cards).toEqual(items);
  expect(await text(await field("Items").getAttribute("aria-describedby"))).toBe(said);
});

test("a tidied paste shows in the field and the link, and one undo takes it back", async () => {
  await typeItems("before", "");
  await page.evaluate(() => navigator.clipboard.writeText("- One\n- Two\n- Three"));
  await field("Items").press("ControlOrMeta+a");
  await field("Items").press("ControlOrMeta+v");
  await expect.poll(() => field("Items").inputValue()).toBe("One\nTwo\nThree");
  await field("Items").press("ControlOrMeta+z");
  expect([await field("Items").inputValue(), await cards()]).toEqual(["before", ["before"]]);
  await field("Items").press("ControlOrMeta+Shift+z");
  await page.reload();
  expect(await cards()).toEqual(words("One Two Three"));
});

test("at 360 px, each preset is wholly in view when the keyboard reaches it", async () => {
  await page.setViewportSize({ width: 360, height: 640 });
  await button("Copy link").focus();
  for (const { preset } of examples) {
    await page.keyboard.press("Tab");
    const { x, width } = await button(preset).and(page.locator(":focus")).boundingBox();
    expect([preset, x >= 0 && x + width <= 360]).toEqual([preset, true]);
  }
});

test("with only empty sources, any limit gives what the library gives", async () => {
  await typeItems("", "");
  await field("Limit").fill("1e9");
  expect([await text("limit-error"), await text("summary")]).toEqual(["", "0 items"]);
  expect(resultOf(await text("code"))).toEqual([]);
});

test("an until too far away shows the library's error", async () => {
  await field("Until").selectOption("ads");
  await field("Count").fill("1e7");
  expect(await text("limit-error")).toBe("slice length must be at most 30000000, got 60000006");
});

test("at 360 px the summary stays in view, and no scroll box hides what is left out", async () => {
  await page.setViewportSize({ width: 360, height: 640 });
  await typeItems(Array.from({ length: 90 }, (_, post) => `P${post}`).join(" "), "A");
  const isInView = (locator) =>
    locator.evaluate((node) => {
      const { x, y, width, height } = node.getBoundingClientRect();
      return node.contains(document.elementFromPoint(x + width / 2, y + height / 2));
    });
  for (const control of [field("Limit"), field("Count", 1), field("Name")]) {
    await control.focus();
    expect([await isInView(page.locator("#summary")), await isInView(control)]).toEqual([
      true,
      true,
    ]);
  }
  await page.evaluate(() => window.scrollTo(0, 0));
  expect(await isInView(button("Keep every item"))).toBe(true);
});

test("sources and entries can be added, moved and removed", async () => {
  await typeItems("a b c d", "x y");
  await button("Add entry").click();
  expect(await cards()).toEqual(words("a b x c d a"));
  await field("Source", 2).selectOption("ads");
  expect(await cards()).toEqual(words("a b x y c d"));
  await button("Move entry 0 down").click();
  expect(await cards()).toEqual(words("x a b y x c"));
  await button("Move source 1 up").click();
  expect(await field("Name").inputValue()).toBe("ads");
  expect(await cards()).toEqual(words("x a b y x c"));
  await button("Remove source 0").click();
  expect(await cards()).toEqual(words("a b c d"));
  await button("Add source").click();
  await page.keyboard.type("1 2");
  expect(await cards()).toEqual(words("a b 1 c d 2"));
  await button("Remove entry 0").click();
  expect(await cards("Left out")).toEqual(words("a b c d"));
  await button("Remove source 1").click();
  await button("Remove source 0").click();
  expect(await text("summary")).toBe("0 items");
  expect(await button("Add entry").isDisabled()).toBe(true);
});

test.each(examples)("the preset $preset shows the cards that its code gives", async (example) => {
  await button(example.preset).click();
  expect(await field("Items").inputValue()).toBe(example.state.sources[0].items);
  expect(await button(example.preset).getAttribute("aria-pressed")).toBe("true");
  expect(await cards()).toEqual(resultOf(await text("code")));
});

test.each([
  ["2 cool posts!", "class"],
  ["result", "result"],
  ["", "<b>🐶</b>"],
  ["await", '"; throw 1; //'],
])("with sources named %j and %j, typed text stays text and the code runs", async (...names) => {
  const items = ['"hi"', "it's", "back\\slash\\", "`${x}`", "<img/src=x>", "</script>", "👩‍👩‍👧"];
  await typeItems(JSON.stringify(items), "&amp;");
  for (const [place, name] of names.entries()) await field("Name", place).fill(name);
  await field("Fill").selectOption("skip");
  await field("Shuffle").check();
  await button("Copy code").click();
  await expect.poll(() => text("code-status")).toBe("Copied");
  expect((await cards()).sort()).toEqual([...items, "&amp;"].sort());
  expect(resultOf(await clipboard())).toEqual(await cards());
  await button("Remove entry 1").click();
  expect(await text("left-out")).toContain(`never names “${names[1]}`);
  expect(await page.locator("main :is(img, b, script)").count()).toBe(0);
});

describe("the link", () => {
  test("brings back a shuffled mix, by reload and when shared", async () => {
    await button("Playlist").click();
    await field("Shuffle").check();
    const first = await cards();
    await button("Shuffle again").click();
    const second = await cards();
    // Two shuffles of 20 songs agree by chance about once in 10 ** 9, when their seeds do.
    expect(second).not.toEqual(first);
    await page.reload();
    expect(await cards()).toEqual(second);
    await button("Copy link").click();
    await expect.poll(clipboard).toBe(page.url());
    const link = page.url();
    await button("Stop").click();
    await page.goto(link);
    await expect.poll(cards).toEqual(second);
  });

  test("of version 1 opens with the items that it had, and keeps them when edited", async () => {
    const json = JSON.stringify([[["a", "Hey Jude\nx;y"]], [["1", 0]], "", "skip", null]);
    await page.goto(`${server.url}#v1.${Buffer.from(json).toString("base64url")}`);
    await expect.poll(cards).toEqual(["Hey", "Jude", "x;y"]);
    await field("Count").fill("2");
    await page.reload();
    expect([page.url(), await cards()]).toEqual([
      expect.stringContaining("#v2."),
      ["Hey", "Jude", "x;y"],
    ]);
  });

  test("catches up when the browser refuses an update", async () => {
    await page.evaluate(() => {
      history.replaceState = () => {
        delete history.replaceState;
        throw new DOMException("Too often", "SecurityError");
      };
    });
    await typeItems("only");
    await page.waitForURL(/#v2\./);
    await page.reload();
    expect(await field("Items").inputValue()).toBe("only");
  });

  test("lets Back undo a preset", async () => {
    await typeItems("a b", "x");
    await button("Skip").click();
    await page.goBack();
    await expect.poll(cards).toEqual(words("a b x"));
  });

  test("opens the default with a notice when it is damaged", async () => {
    const initial = await cards();
    await button("Stop").click();
    expect(await text("notice")).toBe("");
    await page.goto(page.url().slice(0, -9));
    await page.reload();
    expect(await page.getByRole("alert").textContent()).toContain("damaged");
    expect(await cards()).toEqual(initial);
  });
});

test.each([
  ["Count", 1, "0", "entry 1 count must be a positive integer, got 0"],
  ["Count", 0, "<i>two", 'entry 0 count must be a positive integer, got "<i>two"'],
  ["Count", 0, "", 'entry 0 count must be a positive integer, got ""'],
  ["Limit", 0, "1.5", "limit must be a non-negative integer, got 1.5"],
  ["Limit", 0, "1e9", "limit must be at most 30000000, got 1000000000"],
])("%s %d keeps %j and shows the library's error", async (label, place, typed, message) => {
  const input = field(label, place);
  await input.fill(typed);
  await page.reload();
  const [errorId] = (await input.getAttribute("aria-describedby")).split(" ");
  expect(await text(errorId)).toBe(message);
  expect(await input.inputValue()).toBe(typed);
  expect(await input.getAttribute("aria-invalid")).toBe("true");
  expect(await cards()).toEqual([]);
  await input.fill("3");
  expect(await text(errorId)).toBe("");
  expect(await cards()).not.toEqual([]);
});

test("a huge limit draws 500 cards, and says so", async () => {
  await field("Limit").fill("30000000");
  expect(await cards()).toHaveLength(500);
  expect(await text("result-cap")).toBe("Only the first 500 of 30,000,000 items are drawn.");
  // The first ad is far past the cards drawn, and is not left out; the other five are.
  await field("Count").fill("29999999");
  expect(await cards("Left out")).toEqual(words("🎧 👟 🚗 ⌚ 🎮"));
});

test("the keyboard reaches every control, and focus follows a moved row", async () => {
  const controls = await page
    .locator(":is(button, input:not(#evenly), select, textarea, [tabindex]):visible")
    .all();
  for (const control of controls) {
    await page.keyboard.press("Tab");
    expect(await control.evaluate((node) => node.matches(":focus-visible"))).toBe(true);
  }
  await button("Move entry 0 down").press("Enter");
  expect(await focused()).toBe("entry-1-down");
  await page.keyboard.press("Enter");
  expect((await cards()).slice(0, 2)).toEqual(["🍕", "🌄"]);
  await page.keyboard.press("Tab");
  await page.keyboard.press("Space");
  expect(await focused()).toBe("add-entry");
});

test.each([
  ["light", 1280],
  ["dark", 1280],
  ["light", 360],
  ["dark", 360],
])("in %s at %d px, axe finds nothing and nothing overflows", async (colorScheme, width) => {
  await page.emulateMedia({ colorScheme });
  await page.setViewportSize({ width, height: 800 });
  await page.addScriptTag({ content: axe.source });
  const expectClean = async () => {
    const { violations } = await page.evaluate(() => window.axe.run());
    expect(violations).toEqual([]);
    expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(width);
  };

  await page.goto(`${server.url}#damaged`);
  await expectClean();
  for (let added = 0; added < 4; added++) await button("Add source").click();
  await typeItems("a b c d e f g h i", "long".repeat(40), "🐶", "🐱", "🐧", "w");
  await field("Name", 1).fill("name".repeat(40));
  await expectClean();
  await field("Until").selectOption({ index: 2 });
  await button("Remove entry 5").click();
  expect(await list("Left out").count()).toBe(2);
  await expectClean();
  await field("Count").fill("wrong".repeat(40));
  await field("Limit").fill("-1");
  await expectClean();
  await field("Even spread").check();
  await expectClean();
});
