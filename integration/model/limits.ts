/** Bounds on what one input may cost. Each is far above real use, and the manual lists them. */
export const limits = {
  fileBytes: 16 * 1024 * 1024,
  /** Lists in lists, brackets in brackets, blocks in blocks. */
  nesting: 100,
  includeDepth: 32,
  /** How often one page may include a file. */
  includes: 5000,
  /** Characters that includes, substitutions or templates may each add to one page. */
  expansion: 32 * 1024 * 1024,
} as const;
