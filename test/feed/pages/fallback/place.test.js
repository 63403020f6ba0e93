// An API with page numbers, whose rows are ranked anew or gain others between two of our pages.
import { mixPages } from "array-mixer/feed";
import { describe, expect, test } from "vitest";

const key = (row) => row;

/**
 * Each step is what the API holds, with "|" between its answers, and the size of the page that is
 * then read. The last step is repeated until the feed ends.
 */
async function pagesOver(steps, options = { key }) {
  const pages = [];
  let cursor;
  do {
    const [held, size] = steps[pages.length] ?? steps.at(-1);
    const answers = held.split("|");
    const source = (page = 0) => ({
      items: [...answers[page]],
      cursor: page + 1 < answers.length && page + 1,
    });
    const page = await mixPages([1, source], options)(cursor, size);
    pages.push(page.items.join(""));
    cursor = page.cursor;
  } while (cursor);
  return pages.join(" ");
}

// prettier-ignore
describe("with key", () => {
  test("an unread row that takes the place of a read one between the marks is shown", async () => {
    expect(await pagesOver([["abcdefgh", 5], ["ahcdefgb", 5]])).toBe("abcde hfg");
  });

  test("an unread duplicate of an older row is no sign that rows moved", async () => {
    // Read from the top, this answer would show D again, which is no longer remembered.
    expect(await pagesOver([["DE|aDbcEf", 5]], { key, remember: 4 })).toBe("DEabc f");
  });

  test("rows in a new order are read from the top", async () => {
    expect(await pagesOver([["abcdefgh", 3], ["hgcfbade", 2]])).toBe("abc hg fd e");
  });

  test("new rows that do not fill a page come first", async () => {
    expect(await pagesOver([["abcd|ef", 3], ["Xab|cdef", 3]])).toBe("abc Xde f");
  });

  test("new rows that fill a page come at the end of their answer", async () => {
    expect(await pagesOver([["abcde|f", 3], ["XYabcde|f", 2]])).toBe("abc de XY f");
  });

  test("so they do when the rows that were read end that answer", async () => {
    expect(await pagesOver([["abcde|fg", 3], ["XYabc|defg", 2]])).toBe("abc XY de fg");
  });

  test("new rows are given up once they push the rows that were read into the next answer", async () => {
    expect(await pagesOver([["abcd|ef", 3], ["WXYZ|abcd|ef", 3]])).toBe("abc def");
  });

  describe("but rows that were only ranked higher are not given up", () => {
    test("when the rows that were read are out of order", async () => {
      expect(await pagesOver([["abcdefgh", 4], ["efgh|acbd", 4]])).toBe("abcd efgh");
    });

    test("when an unread row lies among those", async () => {
      expect(await pagesOver([["abcdefgh", 5], ["gh|afbcde", 3]])).toBe("abcde ghf");
    });

    test("when only two were read, which could be in order by chance", async () => {
      expect(await pagesOver([["abcde", 1], ["cdabe", 1], ["cd|abe", 1]])).toBe("a b c d e");
    });

    test("when the source has changed its order before", async () => {
      const steps = [["abcdefgh", 1], ["bacdefgh", 3], ["efgh|bacd", 4]];
      expect(await pagesOver(steps)).toBe("a bcd efgh");
    });
  });

  test("a stated limit: rows between two copies of an id are lost if the first is deleted", async () => {
    // To the cursor, a and b look like new rows on top of x.
    const steps = [["xabxcde|f", 1], ["abxcde|f", 2], ["YZab|xcdef", 2]];
    expect(await pagesOver(steps)).toBe("x cd ef");
  });
});

// prettier-ignore
test("without key, the place may be the very last row that was fetched", async () => {
  expect(await pagesOver([["abcde", 3], ["VWXYZ|QRabc|de", 1]], {})).toBe("abc d e");
});
