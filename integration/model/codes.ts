/** Errors and warnings count against `check` and `--strict`. Notes never do. */
export type Severity = 'error' | 'warning' | 'info';

/** Every finding's code, with its default severity. The manual explains each one. */
export const defaultSeverities = {
  'missing-page': 'error',
  'missing-anchor': 'error',
  'missing-image': 'error',
  'missing-include': 'error',
  'generated-include': 'info',
  'generated-target': 'info',
  'unresolved-reference': 'warning',
  'ambiguous-reference': 'warning',
  'duplicate-anchor': 'warning',
  'duplicate-address': 'error',
  'unpublished-file': 'info',
  'absolute-self-link': 'info',
  'moved-symbol': 'info',
  'unsafe-content': 'warning',
  'broken-output-link': 'error',
  'inventory-unavailable': 'warning',
  'dead-link': 'error',
  'missing-external-anchor': 'warning',
  'moved-link': 'info',
  'unchecked-link': 'info',
  'git-refused': 'warning',
  'unknown-repository': 'info',
  'bad-markup': 'warning',
  'unknown-directive': 'warning',
  'unknown-role': 'warning',
  'unknown-syntax': 'warning',
  undrawn: 'info',
  'older-dialect': 'info',
  'missing-attribute': 'warning',
  'misplaced-documentation': 'info',
  'unexpanded-call': 'info',
  'compile-failed': 'warning',
  'syntax-error': 'error',
  'include-cycle': 'error',
  'outside-project': 'error',
  'unreadable-file': 'error',
  'empty-file': 'info',
  'unpublished-version': 'info',
  'missing-translation': 'info',
  'outdated-translation': 'info',
  'guessed-encoding': 'info',
  'doubtful-encoding': 'warning',
  'limit-exceeded': 'error',
  'unread-config': 'info',
  'missing-peer': 'warning',
  'example-failed': 'error',
} as const satisfies Record<string, Severity>;

export type Code = keyof typeof defaultSeverities;

/** One setting answers all the findings of such a code, so only the first is reported. */
export const reportedOnce: readonly Code[] = ['older-dialect'];
