import { threadId } from 'node:worker_threads';

/** Says which thread did each job. Some inputs make the thread fail. */
export const task = {
  module: import.meta.url,
  threadSize: 1000,
  start: (greeting) => (input) => {
    if (input === 'throws') throw new Error('No.');
    if (input === 'exits') process.exit(1);
    return { text: `${greeting} ${input}`, by: threadId };
  },
  isRepeatable: ({ text }) => !text.endsWith('once'),
};
