// dist/faultwalk.mjs: the engine with no canvas, for Node, workers and pages.
import { MOST_BYTES } from "./file_limit";
import { flagsOf } from "./import_flags";
import { instantiate } from "./instantiate";
import type {
  AnalyseResult,
  BestDfsResult,
  ImportOptions,
  ImportReading,
  ImportResult,
  OverheadResult,
  RunResult,
  SolveResult,
} from "./results";
import { Script, type Algorithm } from "./script";
import { unpack } from "./unpack";

export type * from "./results";
export type { Agent, Algorithm, EdgeState } from "./script";
export { functionBody } from "./student_code";

declare const PACKED_BINARY: string;

export interface SearchOptions {
  /**
   * Seconds after which a search gives the bounds that it has. It cannot interrupt an `algorithm`
   * that never returns.
   */
  timeLimit?: number;
}

export interface RunOptions extends SearchOptions {
  /** Walks in place of the link's algorithm. Its answer must depend on its argument alone. */
  algorithm?: Algorithm;
  /**
   * In place of `algorithm`, for one that keeps notes. It makes a new function for each walk, which
   * is then asked once for each move, in order.
   */
  createAlgorithm?: () => Algorithm;
}

export interface OverheadOptions extends RunOptions {
  /** False searches without the paper's bounds on DFS. */
  paperBounds?: boolean;
}

export interface SolveOptions extends SearchOptions {
  /** Megabytes, from 1 to 1536, at which the search gives the bounds that it has. Default: 512. */
  memoryLimit?: number;
}

export interface Engine {
  /** Walks a scenario, given as a URL or a fragment. Bad input throws an `Error`. */
  run(link: string, options?: RunOptions | Algorithm): RunResult;
  /** The worst ratio of the link's algorithm over all faults within its budget. */
  overhead(link: string, options?: OverheadOptions | Algorithm): OverheadResult;
  /** The least overhead of any deterministic algorithm on the link's map, start and budget. */
  solve(link: string, options?: SolveOptions): SolveResult;
  /** The value of each move after the link's `step`. Calls on one map share the solver's table. */
  analyse(link: string, options?: SolveOptions): AnalyseResult;
  /** The order of ports that gives DFS its least overhead on the link's map, start and budget. */
  bestDfs(link: string, options?: SearchOptions): BestDfsResult;
  /**
   * Reads a graph file. Give its bytes where its encoding may not be UTF-8. If it can be read in
   * several ways, the `Error` has them as `readings`.
   */
  importGraph(file: string | ArrayBuffer | ArrayBufferView, options?: ImportOptions): ImportResult;
}

/** See src/wasm/engine_bindings.cpp. */
interface Bindings {
  run(link: string, timeLimit: number, script: Script | null): string;
  overheadOfScript(link: string, timeLimit: number, script: Script): string;
  importFile(bytes: Uint8Array, flags: string): string;
  overhead(link: string, timeLimit: number, paperBounds: boolean): string;
  solve(link: string, timeLimit: number, memoryLimit: number): string;
  analyse(link: string, timeLimit: number, memoryLimit: number): string;
  bestDfs(link: string, timeLimit: number): string;
}

function linkOf(link: unknown): string {
  if (typeof link === "string" || link instanceof URL) return link.toString();
  throw new Error('A link is text, such as "graph=ring:12&faults=10-11".');
}

function timeLimitOf(options?: SearchOptions): number {
  const seconds = options?.timeLimit;
  if (seconds === undefined) return -1;
  if (typeof seconds === "number" && seconds >= 0) return seconds;
  throw new Error("timeLimit takes a number of seconds from 0 up.");
}

function memoryLimitOf(options?: SolveOptions): number {
  const megabytes = options?.memoryLimit;
  if (megabytes === undefined) return -1;
  // WebAssembly's memory ends at 2 GB, and the allocator needs room beside the tables.
  if (Number.isInteger(megabytes) && megabytes >= 1 && megabytes <= 1536) return megabytes;
  throw new Error("memoryLimit takes a whole number of megabytes from 1 to 1536.");
}

function scriptOf({ algorithm, createAlgorithm }: RunOptions): Script | null {
  if (createAlgorithm !== undefined) {
    if (algorithm !== undefined) throw new Error("Give algorithm or createAlgorithm, not both.");
    if (typeof createAlgorithm === "function" && typeof createAlgorithm() === "function")
      return new Script({ createAlgorithm });
    throw new Error("createAlgorithm takes a function that returns the function next(agent).");
  }
  if (algorithm === undefined) return null;
  if (typeof algorithm === "function") return new Script({ algorithm });
  throw new Error("algorithm takes a function; a built-in one is named by algo= in the link.");
}

function optionsOf(given?: OverheadOptions | Algorithm): OverheadOptions {
  return typeof given === "function" ? { algorithm: given } : (given ?? {});
}

function bytesOf(file: unknown): Uint8Array {
  if (typeof file === "string") return new TextEncoder().encode(file.slice(0, MOST_BYTES));
  if (file instanceof ArrayBuffer) return new Uint8Array(file).subarray(0, MOST_BYTES);
  if (!ArrayBuffer.isView(file)) throw new Error("importGraph takes a file's text or its bytes.");
  return new Uint8Array(file.buffer, file.byteOffset, Math.min(file.byteLength, MOST_BYTES));
}

function resultOf<Result>(json: string, script?: Script | null): Result {
  if (script?.failure) throw script.failure;
  const result = JSON.parse(json) as { error?: string; readings?: ImportReading[] };
  const { error, readings } = result;
  if (error !== undefined) throw Object.assign(new Error(error), readings && { readings });
  return result as Result;
}

export default async function createEngine(): Promise<Engine> {
  const bindings = await instantiate<Bindings>(await unpack(PACKED_BINARY));
  return {
    run(link, given) {
      const options = optionsOf(given);
      const script = scriptOf(options);
      return resultOf(bindings.run(linkOf(link), timeLimitOf(options), script), script);
    },
    overhead(link, given) {
      const options = optionsOf(given);
      const script = scriptOf(options);
      const seconds = timeLimitOf(options);
      if (script) return resultOf(bindings.overheadOfScript(linkOf(link), seconds, script), script);
      return resultOf(bindings.overhead(linkOf(link), seconds, options.paperBounds ?? true));
    },
    importGraph: (file, options) => resultOf(bindings.importFile(bytesOf(file), flagsOf(options))),
    solve: (link, options) =>
      resultOf(bindings.solve(linkOf(link), timeLimitOf(options), memoryLimitOf(options))),
    analyse: (link, options) =>
      resultOf(bindings.analyse(linkOf(link), timeLimitOf(options), memoryLimitOf(options))),
    bestDfs: (link, options) => resultOf(bindings.bestDfs(linkOf(link), timeLimitOf(options))),
  };
}
