/** A searched quantity. `value` is null unless it is proven. */
export interface Searched<T> {
  value: T | null;
  lower: T;
  upper: T;
}

/** What the player of a game has done. */
export interface PlayedResult {
  walk: number[];
  cost: number;
  /** Whether the player has visited all that is within reach. */
  finished: boolean;
  /** These two only once it is finished. */
  optimum?: RunResult["optimum"];
  ratio?: Searched<string>;
}

export interface RunResult {
  /** The canonical fragment, without `#`. */
  link: string;
  nodes: number;
  edges: number;
  walk: number[];
  cost: number;
  optimum: Searched<number> & { walk: number[] };
  /** Fractions in lowest terms, such as "22/13". */
  ratio: Searched<string>;
  /** What the link's reader ignored or adjusted. */
  notices: string[];
  /** On a link with a game's `moves`. The other fields are the algorithm's, on the same faults. */
  played?: PlayedResult;
  /** The second world of a link with `versus`. */
  versus?: Pick<RunResult, "walk" | "cost" | "optimum" | "ratio"> & {
    /** The step at which the agent can first tell the worlds apart; null if it never can. */
    apart: number | null;
  };
}

interface SearchResult {
  /** One sentence on what the bounds rest on. */
  proof: string;
  notices: string[];
}

export interface OverheadResult extends SearchResult {
  overhead: Searched<string>;
  /** A link whose `run` has the ratio `overhead.lower`. */
  witness: string;
  /** The moves that the algorithm made in the exhaustive search. */
  positions: number;
  /** A rough share of the search that is done, from 0 to 1. */
  explored: number;
}

export interface SolveResult extends SearchResult {
  /** The perfect overhead. */
  overhead: Searched<string>;
  /** A link with `algo=perfect` whose `run` has that ratio; null if a limit came first. */
  witness: string | null;
  /** What ended the search early, if anything. */
  limit: "time" | "memory" | "size" | null;
  positions: number;
  /** The bytes in the search's tables. */
  memory: number;
}

export interface MoveResult {
  /** An unvisited node that a known free edge leads to. */
  node: number;
  /** The length of a shortest known way there. */
  steps: number;
  /** The ratio that the whole walk ends with if both sides play best after this move. */
  guarantee: Searched<string>;
  /** A link whose `run` follows the walk, takes this move and has that ratio; null at a limit. */
  line: string | null;
  /** Whether it is proven to be as good as any move. */
  best: boolean;
  /** The line in one sentence. */
  reason: string;
}

export interface AnalyseResult {
  step: number;
  /** The agent's node. */
  position: number;
  /** That of the best move; after the walk, its ratio. */
  guarantee: Searched<string>;
  /** The nearest first, then the smallest node. Empty once the walk is over. */
  moves: MoveResult[];
  limit: SolveResult["limit"];
  notices: string[];
}

export interface BestDfsResult extends SearchResult {
  /** No order has less than `lower`, and the order in `link` has at most `upper`. */
  overhead: Searched<string>;
  /** The scenario with `algo=dfs` and the order found. */
  link: string;
  /** The same with the worst faults found for that order. */
  witness: string;
  /** How many times the overhead of an order was searched for. */
  orders: number;
}

export interface ImportResult {
  link: string;
  nodes: number;
  edges: number;
  /** What the file calls each node, node 1 first. */
  labels: string[];
  /** What was dropped or assumed. */
  warnings: string[];
  /** The format that was read. */
  format: string;
  /**
   * False only if the file names its own format or is plain beyond doubt, and no line, component
   * or graph of it was left out.
   */
  doubtful: boolean;
  /** The count of nodes in each component, the largest first. */
  components: number[];
  /** How many graphs the file has. */
  graphs: number;
  /** The headings of an edge list's columns, or else its first row. */
  columns: string[];
  /** How the file was read, in a sentence or two. */
  reading: string;
  /** Less likely ways to read it, as where its first row may or may not be an edge. */
  alternatives: ImportReading[];
}

/** As the command's flags. What is not given is told from the content, or asked about. */
export interface ImportOptions {
  format?: string;
  /** The line of a table's header, or 0 if it has none. */
  header?: number;
  /** The two columns with an edge's ends, each by its heading or by its number from 1. */
  columns?: (string | number)[];
  /** The entry of a matrix that means no edge. */
  noEdge?: string | number;
  /** Lines to leave out. */
  skip?: number[];
  /** Whether 1 and 01 are two nodes or one. */
  names?: "text" | "numbers";
  /** From 1, with the largest first. */
  component?: number;
  /** From 1, in a file with several. */
  graph?: number;
}

/** One way to read a file. */
export interface ImportReading {
  description: string;
  nodes: number;
  edges: number;
  /** What picks it. */
  options: ImportOptions;
}
