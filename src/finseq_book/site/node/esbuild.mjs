// node esbuild.mjs NODE_MODULES: make each bundle on standard input, and print the files that went into them.
import { createRequire } from "node:module";
import { join } from "node:path";
import { text } from "node:stream/consumers";

const modules = process.argv[2];
const { build } = createRequire(import.meta.url)(join(modules, "esbuild"));
const inputs = [];
for (const options of JSON.parse(await text(process.stdin))) {
  const { metafile } = await build({ ...options, nodePaths: [modules], metafile: true });
  inputs.push(...Object.keys(metafile.inputs));
}
console.log(JSON.stringify(inputs));
