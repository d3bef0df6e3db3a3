// The starting points. DFS, Ring and Nearest walk exactly as the built-in algorithms do.

export const EXAMPLES: { example: string } & Record<string, string> = {
  example: `// Return the node to go to next.
function next(agent) {
  // When was the agent last there?
  // A new node gives -1.
  const last = (node) =>
    agent.walk.lastIndexOf(node);

  return agent.free().sort(
    (a, b) => last(a) - last(b))[0];
}
`,
  dfs: `// DFS: go deep, and back up when stuck.
function next(agent) {
  for (const to of agent.free()) {
    if (!agent.visited(to)) return to;
  }
  // Back the way that it first came.
  const { walk, position } = agent;
  return walk[walk.indexOf(position) - 1];
}
`,
  ring: `// Ring: look a little way, then turn.
function next(agent) {
  const { nodes: n, start, walk } = agent;
  const depth = n < 6 ? 0 : n < 20 ? 1 : 2;
  const ways = agent.free();
  if (ways.length === 1) return ways[0];

  const steps = walk.length - 1;
  if (steps === 0) return start - 1 || n;
  const back = walk[steps - 1];
  const turns =
    steps === depth &&
    walk[steps - 2] !== walk[steps] &&
    agent.free(start).length === 2;
  if (turns) return back;
  return ways.find((to) => to !== back);
}
`,
  nearest: `// Nearest: head for the closest new node.
function next(agent) {
  // The first move towards each node.
  const move = { [agent.position]: 0 };
  let level = [agent.position];
  while (true) {
    const beyond = [];
    for (const node of level) {
      for (const to of agent.free(node)) {
        if (to in move) continue;
        move[to] = move[node] || to;
        beyond.push(to);
      }
    }
    const fresh = beyond.filter(
      (to) => !agent.visited(to));
    fresh.sort((a, b) => a - b);
    if (fresh[0]) return move[fresh[0]];
    level = beyond;
  }
}
`,
};
