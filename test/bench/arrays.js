import assert from "node:assert";
import { arrayMixer } from "array-mixer";
import { lehmer } from "../support/random.js";
import { duration, multiple, peakMegabytes, printTable, thousands, time } from "./measure.js";
import { objects, workloads } from "./workloads.js";

const SIZES = [18, 1200, 1_200_000];
const LARGEST = SIZES.at(-1);
const CONTENDERS = Object.keys(workloads["2:1"].contenders);
const megabytes = (value) => `${value.toFixed(1)} MB`;

/** Calls `mix` with Math.random restarted on a fixed sequence. */
function withFixedRandom(mix) {
  const { random } = Math;
  Math.random = lehmer(1);
  try {
    return mix();
  } finally {
    Math.random = random;
  }
}

/** The contenders of a workload, bound to its sources. */
function tasksFor({ sources, contenders }, size, names = CONTENDERS) {
  const [posts, ads] = sources(size);
  return Object.fromEntries(names.map((name) => [name, () => contenders[name](posts, ads)]));
}

function checkAllAgree() {
  for (const size of SIZES) {
    for (const [title, workload] of Object.entries(workloads)) {
      const tasks = tasksFor(workload, size);
      const expected = withFixedRandom(tasks.floor);
      for (const [name, task] of Object.entries(tasks)) {
        const result = withFixedRandom(task);
        const same = result.length === size && expected.every((item, at) => item === result[at]);
        assert(same, `${name} differs from the floor on ${title}, ${size} items`);
      }
    }
  }
}

async function peers() {
  const rows = [];
  for (const size of SIZES) {
    for (const [title, workload] of Object.entries(workloads)) {
      const batch = Math.ceil(10_000 / size);
      const { floor, ...others } = await time(tasksFor(workload, size), { batch });
      const multiples = Object.values(others).map((value) => multiple(value, floor));
      rows.push([title, thousands(size), duration(floor), ...multiples]);
    }
  }
  printTable("Time, as multiples of the floor", ["workload", "items", ...CONTENDERS], rows);
}

function memory() {
  const rows = Object.keys(workloads).map((title) => [
    title,
    ...CONTENDERS.map((name) => megabytes(peakMegabytes([title, name, LARGEST]).added)),
  ]);
  printTable(
    `Peak memory of one call, ${thousands(LARGEST)} items`,
    ["workload", ...CONTENDERS],
    rows,
  );
}

async function growth() {
  const names = ["floor", "arrayMixer"];
  const rows = [];
  for (const size of [LARGEST / 10, LARGEST, LARGEST * 10]) {
    const times = await time(tasksFor(workloads["2:1"], size, names));
    const peaks = names.map((name) => megabytes(peakMegabytes(["2:1", name, size]).added));
    rows.push([thousands(size), ...Object.values(times).map(duration), ...peaks]);
  }
  printTable("Growth, 2:1", ["items", ...names, ...names.map((name) => `${name}, peak`)], rows);
}

async function shapes() {
  const [hundred, million] = [100, 1e6].map((length) => [objects(length), objects(length)]);
  const page = ([posts, ads]) => arrayMixer([2, posts], [1, ads], { limit: 20 });
  const long = [1, objects(100_000)];
  const singles = objects(1000).map((item) => [1, [item]]);
  const inRuns = (count) => arrayMixer([count, million[0]], [count, million[1]]);
  const cases = [
    [
      "`limit: 20` from sources of a million",
      "from sources of 100",
      500,
      () => page(million),
      () => page(hundred),
    ],
    [
      '"skip", 100,000 items beside 1,000 sources of one',
      "the long source alone",
      1,
      () => arrayMixer(long, ...singles, { fill: "skip" }),
      () => arrayMixer(long, { fill: "skip" }),
    ],
    ["50:50, 2,000,000 items", "1:1", 1, () => inRuns(50), () => inRuns(1)],
  ];
  const rows = [];
  for (const [title, baseTitle, batch, task, base] of cases) {
    const times = await time({ task, base }, { batch });
    rows.push([
      title,
      duration(times.task),
      baseTitle,
      duration(times.base),
      multiple(times.task, times.base),
    ]);
  }
  printTable("Other shapes", ["case", "time", "against", "time", "ratio"], rows);

  const { total } = peakMegabytes(["limit", 30_000_000], ["--max-old-space-size=400"]);
  console.log(
    `\n30,000,000 items under a 400 MB heap: the whole process peaks at ${megabytes(total)}`,
  );
}

export default async function benchmarkArrays() {
  checkAllAgree();
  await peers();
  memory();
  await growth();
  await shapes();
}
