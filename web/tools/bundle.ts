import { readFileSync } from "node:fs";
import { join } from "node:path";
import { build, type BuildOptions, type Plugin } from "esbuild";

/** Resolves `generated:glue` to the JavaScript that Emscripten wrote for a module. */
export function glue(buildTree: string, module: string): Plugin {
  return {
    name: "glue",
    setup(bundler) {
      bundler.onResolve({ filter: /^generated:glue$/ }, ({ path }) => ({
        path,
        namespace: "glue",
      }));
      bundler.onLoad({ filter: /./, namespace: "glue" }, () => ({
        contents: readFileSync(join(buildTree, `${module}.js`)),
      }));
    },
  };
}

/** xz-decompress asks for this module of Node, but uses it only before Node 18. */
const withoutNodeStreams: Plugin = {
  name: "without-node-streams",
  setup(bundler) {
    bundler.onResolve({ filter: /^stream\/web$/ }, ({ path }) => ({ path, namespace: "empty" }));
    bundler.onLoad({ filter: /./, namespace: "empty" }, () => ({ contents: "" }));
  },
};

/** One entry point as minified text. */
export async function bundle(entry: string, options: BuildOptions = {}): Promise<string> {
  const { outputFiles } = await build({
    entryPoints: [entry],
    bundle: true,
    minify: true,
    charset: "utf8",
    // The oldest browsers that run our WebAssembly; index.html and docs/open.md name them too.
    target: ["chrome95", "firefox100", "safari15.4", "node18"],
    legalComments: "none",
    ...options,
    plugins: [withoutNodeStreams, ...(options.plugins ?? [])],
    write: false,
  });
  return outputFiles.map((file) => file.text).join("");
}
