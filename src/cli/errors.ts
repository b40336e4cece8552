/** The command line is wrong. The exit code is 2. */
export class UsageError extends Error {}

/** The work failed, and the message says all that is useful. The exit code is 1. */
export class Failure extends Error {}
