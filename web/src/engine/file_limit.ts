/** One byte past the engine's limit for a graph file, which is enough for it to refuse the file. */
export const MOST_BYTES = 5 * 2 ** 20 + 1;
