// `npm run pictures`: draws docs/pictures/ anew.
import { mkdirSync, rmSync, writeFileSync } from "node:fs";
import { drawings } from "./drawings.js";

const files = Object.entries(drawings());
rmSync("docs/pictures", { recursive: true, force: true });
mkdirSync("docs/pictures");
for (const [name, content] of files) writeFileSync(`docs/pictures/${name}`, content);
