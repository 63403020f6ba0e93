/** What an async source is read by. Whatever `next` gives is still to be checked. */
export interface Opened {
  next(): unknown;
  return?(): unknown;
}

export interface Opening {
  /** Hears at once of an emitter that fails before its first read. */
  onEarlyError?: (error: unknown) => void;
  /** Whether `return` closes a stream that was never read. Otherwise it only lets go of it. */
  closesUnread?: boolean;
}
