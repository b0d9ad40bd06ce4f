export const FAILURE = 1;
/** `lua` does not tell a wrong command line from a failed script either. */
export const WRONG_USAGE = FAILURE;
/** What a shell reports for a process that SIGINT or SIGPIPE ended. */
export const INTERRUPTED = 130;
export const CLOSED_PIPE = 141;
