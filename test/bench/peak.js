// Prints this process's peak resident memory in megabytes, and how much of it one call added.
// Arguments: a workload, a contender and a size; or "limit" and a result's length.
import { arrayMixer } from "array-mixer";
import { sink } from "./measure.js";
import { objects, workloads } from "./workloads.js";

function prepare([workload, ...rest]) {
  if (workload === "limit") {
    return () => arrayMixer([2, objects(12)], [1, objects(6)], { limit: Number(rest[0]) });
  }
  const { sources, contenders } = workloads[workload];
  const [posts, ads] = sources(Number(rest[1]));
  return () => contenders[rest[0]](posts, ads);
}

const call = prepare(process.argv.slice(2));
const peak = () => (process.resourceUsage().maxRSS * 1024) / 1e6;
const before = peak();
sink.result = call();
console.log(JSON.stringify({ total: peak(), added: peak() - before }));
