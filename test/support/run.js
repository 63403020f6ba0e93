import { spawnSync } from "node:child_process";

/** Runs a command and returns what it printed. If it fails, so does the test, with its output. */
export function run(command, args, options) {
  const { status, stdout, stderr, error } = spawnSync(command, args, {
    encoding: "utf8",
    ...options,
  });
  if (status !== 0) throw new Error(`${command} failed:\n${stdout}${stderr}`, { cause: error });
  return stdout.trim();
}

/** Runs an ES module in a new process, where "array-mixer" is the built package. */
export const runModule = (input, nodeFlags = []) =>
  run(process.execPath, [...nodeFlags, "--input-type=module"], { input });

/** Runs the playground's code, and returns the `result` that it declares. */
export const resultOf = (code) =>
  JSON.parse(runModule(`${code}\nconsole.log(JSON.stringify(result));`));
