// What an algorithm in JavaScript is handed.

export type EdgeState = "unseen" | "free" | "faulty";

/** What the agent knows. Nodes count from 1. */
export interface Agent {
  /** How many nodes the map has. */
  nodes: number;
  start: number;
  position: number;
  /** The nodes that it has stood on, in order, from `start` to `position`. */
  readonly walk: number[];
  visited(node: number): boolean;
  /** On the map, in increasing order; by default those of `position`. */
  neighbours(node?: number): number[];
  /** The same as `neighbours`. */
  neighbors(node?: number): number[];
  /** Those of the neighbours to which an edge has been seen to be free. */
  free(node?: number): number[];
  /** Undefined if the map has no such edge. */
  edge(u: number, v: number): EdgeState | undefined;
}

/** Gives the neighbour to go to. */
export type Algorithm = (agent: Agent) => number;

/** By node: the index of its edge to each neighbour. */
export type Ports = Map<number, number>[];

/** A walk so far, and for each edge the index in `STATES` of what the agent has seen of it. */
export interface Position {
  walk: Int32Array;
  states: Uint8Array;
}

const STATES: EdgeState[] = ["unseen", "free", "faulty"];

/** `ends` has the two nodes of each edge. Those are sorted, so each node's ports come in order. */
export function portsOf(nodes: number, ends: Int32Array): Ports {
  const ports = Array.from({ length: nodes + 1 }, () => new Map<number, number>());
  for (let i = 0; i < ends.length; i += 2) {
    const [u = 0, v = 0] = ends.subarray(i, i + 2);
    ports[u]?.set(v, i / 2);
    ports[v]?.set(u, i / 2);
  }
  return ports;
}

export function agentAt({ walk, states }: Position, ports: Ports): Agent {
  const position = walk[walk.length - 1] ?? 0;
  const edge = (u: number, v: number): EdgeState | undefined =>
    STATES[states[ports[u]?.get(v) ?? -1] ?? -1];
  const neighbours = (node = position): number[] => [...(ports[node]?.keys() ?? [])];
  let list: number[] | undefined;
  return {
    nodes: ports.length - 1,
    start: walk[0] ?? 0,
    position,
    get walk() {
      return (list ??= [...walk]);
    },
    visited: (node) => walk.includes(node),
    neighbours,
    neighbors: neighbours,
    free: (node = position) => neighbours(node).filter((to) => edge(node, to) === "free"),
    edge,
  };
}

/** The positions on the way to this one. The agent saw each edge on first standing at an end. */
export function positionsBefore({ walk, states }: Position, ports: Ports): Position[] {
  const seen = new Uint8Array(states.length);
  let copy = seen;
  return [...walk.subarray(0, -1)].map((node, step) => {
    if (walk.indexOf(node) === step) {
      for (const edge of ports[node]?.values() ?? []) seen[edge] = states[edge] ?? 0;
      copy = seen.slice();
    }
    return { walk: walk.subarray(0, step + 1), states: copy };
  });
}

/** Whether `later` is one move on from `earlier`, under faults that fit both. */
export function follows(later: Position, earlier: Position): boolean {
  return (
    later.walk.length === earlier.walk.length + 1 &&
    earlier.walk.every((node, step) => node === later.walk[step]) &&
    earlier.states.every((state, edge) => state === 0 || state === later.states[edge])
  );
}
