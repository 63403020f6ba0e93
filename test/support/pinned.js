// Stored formats. Users keep these values: if a test of one fails, mend the code, never the value.
// This file imports nothing, so that every runtime can load it.

/** A feed that uses every field of a cursor: as arguments for `mixPages`. */
export function pinnedFeed() {
  const ids = [1, "1", 1n, "é🐧", 5, 6, 7, 8, 9];
  const posts = ({ at } = { at: 0 }, size) => ({
    items: ids.slice(at, at + size),
    cursor: at + size < ids.length && { at: at + size, note: "é.~ 🐧" },
  });
  const fixed = () => ({ items: ["R1", 1, "R2", "R3", "R4"] });
  const ads = () => ({ items: [{ ad: 1n }, { ad: 2 }, { ad: 3 }] });
  const options = { until: posts, repeat: [ads], key: (id) => id, limit: 15 };
  return [[1, ["top"]], [2, posts], [1, fixed], [1, ads], options];
}

/** Version 1, after 7 items of that feed. */
export const pinnedCursor =
  "1.4.1.2.7.TcXr524WiZpxrLP_7DhEHoR0uXQRnJ0x4ehMyaXG8LobvBl1.1.0...2.0..~7B~22at~22~3A4~2C~22note~22~3A~22~C3~A9~2e~7e~20~F0~9F~90~A7~22~7D.2.1.uXQRnJ0xuXQRnJ0x..2.1.8BxfTW5Z8BxfTW5Z..Ch7tHj5O";

export const pinnedRest = ["R2", { ad: 2 }, 5, 6, "R3", { ad: 3 }, 7, 8];

/** A seed, and its first three numbers times 2 ** 32. */
export const pinnedSeeds = [
  ["user-42", [3000815276, 1266743581, 3181162887]],
  ["", [2550118740, 1900495820, 93422418]],
  ["1", [758184002, 2692788441, 2645523613]],
  ["🐧é", [2229914442, 1268234541, 2083063289]],
  [0, [778265228, 2991911148, 1628098666]],
  [-0, [778265228, 2991911148, 1628098666]],
  [1, [4053199872, 1475186328, 3465927581]],
  [-1.5, [2892433369, 3828252224, 1727441102]],
  [1e21, [1084365968, 2250516090, 1509668590]],
];

/** The letters a to j, shuffled by the seed "user-42". */
export const pinnedShuffle = "ibadjhefcg";

/** Sources spelled as text, a seed, and the order that `mixEvenly` gives them. */
export const pinnedSpreads = [
  [["abcd", "EF", "7"], "party", "dEbFc7a"],
  [["abc", "DEF", "123"], "user-42", "bD1Ea2F3c"],
  [["abcdefghi", "X", "12"], 1, "gd2beXahf1ci"],
  [["abcdefg", "HIJKL", "123", "+", "-", "="], "", "gIf1Jb2dH=aKc+Le3-"],
];

/** The orders that a seed gives under `jitter` alone, and with `shuffle` drawing from it too. */
export function jitterOrders({ mixEvenly, seeded }, texts, seed) {
  const sources = texts.map((text) => [...text]);
  const both = seeded(seed);
  return [{ jitter: seeded(seed) }, { shuffle: both, jitter: both }].map((options) =>
    mixEvenly(sources, options).join(""),
  );
}

/** Sources spelled as text, a seed, and their `jitterOrders`. The last tests the limit on drift. */
export const pinnedJitters = [
  [["abcd", "EF", "7"], "party", ["aEb7cFd", "dEb7cFa"]],
  [["abc", "DEF", "123"], "user-42", ["D1Ea2Fb3c", "1D2bEa3Fc"]],
  [
    ["abcdefghijklmnopqrstuvwxyz", "1234"],
    1,
    ["a1bcdef2ghijklm3nopqrst4uvwxyz", "hvqz2rsulno4kxpbfgm1ecwdajt3iy"],
  ],
  [["abcdefg", "HIJKL", "123", "+", "-", "="], "", ["H1aIb2JcKd3e-Lf=g+", "gIfJ1bHd=2aK+cL-e3"]],
  [
    ["abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMN", "1", "2", "3", "4", "5", "6", "7"],
    3808,
    [
      "a3b2c7def5g1hijkl4mnopqr6stuvwxyzABCDEFGHIJKLMN",
      "Nd7f6kqLpe4bmvhKMgn1r2wlAEIFyajcBsoDtxJ5zuG3HCi",
    ],
  ],
];
