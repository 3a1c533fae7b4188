export const exitStatus = { done: 0, findings: 1, failed: 2 } as const;

/** How a command tells its outcome. One that cannot run throws instead. */
export type Finish = (outcome: 'done' | 'findings') => void;
