// What the page and the sandbox say to each other.

/** The name by which the page's script knows that it is the sandbox's worker. */
export const SANDBOX = "sandbox";
/** The global under which the worker finds the function that runs the user's code. */
export const STARTER = "faultwalkStarter";
export const MOST_LOG_LINES = 200;

/** A position of the agent: its walk, with commas, and a character for each edge's state. */
export interface Place {
  walk: string;
  states: string;
}

export interface Order {
  /** Sent with a worker's first order. */
  binary?: ArrayBuffer;
  link: string;
  /** Whether to search over all faults, and not walk on the link's. */
  searches: boolean;
  /** An earlier search hung after this many calls, so this one is to tell its places from there. */
  hungAfter?: number;
  /** The code hung here. Nothing is run, and the answer is the link of this place. */
  hungAt?: Place;
}

/**
 * One line of the console, how far a search has come, an answer with its `link`, or an `error` that
 * ends the run.
 */
export interface Reply {
  log?: string;
  /** How often the search has called the code. */
  calls?: number;
  /** Where it calls the code now, if it will tell of the next call too. */
  place?: Place;
  link?: string;
  proven?: boolean;
  error?: string;
  /** The error is one of syntax. */
  unreadable?: boolean;
  /** The lines of the worker's script on the way to the error, innermost first. */
  lines?: number[];
}
