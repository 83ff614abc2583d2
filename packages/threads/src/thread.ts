/** The caller's side of a worker. */
export interface Thread<Request> {
  post(request: Request): void;
  /** Ends the worker, even in the middle of a request. */
  stop(): void;
}

export interface ThreadListener<Reply> {
  onReply(reply: Reply): void;
  onFailure(failure: Failure): void;
}

export interface Failure {
  reason: string;
  /** False where the worker never ran, so that its requests are still to do. */
  hadStarted: boolean;
}

/** What each platform provides: it runs a script, in which `port` is the way to the caller. It may throw. */
export type Spawn = (
  script: string,
  onMessage: (message: unknown) => void,
  onError: (reason: string) => void,
) => Thread<unknown>;
