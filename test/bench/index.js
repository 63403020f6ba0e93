// `npm run bench` runs every suite; `npm run bench -- arrays` runs one.
import { cpus } from "node:os";
import arrays from "./arrays.js";
import evenly from "./evenly.js";
import feed from "./feed.js";
import growth from "./growth.js";
import pages from "./pages.js";
import stream from "./stream.js";

const suites = { arrays, feed, pages, evenly, stream, growth };
const names = process.argv.length > 2 ? process.argv.slice(2) : Object.keys(suites);
const unknown = names.find((name) => !Object.hasOwn(suites, name));
if (unknown)
  throw new Error(`No suite "${unknown}": choose from ${Object.keys(suites).join(", ")}.`);

console.log(`Node ${process.version}, ${cpus().length} × ${cpus()[0].model}`);
for (const name of names) await suites[name]();
