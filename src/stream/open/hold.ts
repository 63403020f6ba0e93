import type { Emitter } from "./emitter.js";

export interface Pausable extends Emitter {
  readableFlowing?: boolean | null;
  listenerCount(event: string): number;
  pause(): unknown;
  resume(): unknown;
}

/**
 * Keeps a Node stream's items in it until its turn. A stream that flows gives them to whoever is
 * listening, or to nobody, as a child's stdout does at its exit.
 */
export class Hold {
  private isHeld = false;

  constructor(private readonly stream: Pausable) {
    if (stream.readableFlowing || stream.listenerCount("data")) this.hold();
    stream.on("resume", this.hold);
    stream.on("newListener", this.onNewListener);
  }

  /** For a stream that is now read. */
  end(): void {
    const { stream } = this;
    stream.off("resume", this.hold);
    stream.off("newListener", this.onNewListener);
    if (this.isHeld) stream.off("readable", this.block);
    this.isHeld = false;
  }

  /** For a stream that will not be read: it flows on, if it was about to. */
  release(): void {
    const { isHeld } = this;
    this.end();
    if (isHeld) this.stream.resume();
  }

  // A pause lasts only until a pipe resumes the stream, but nothing flows past a "readable"
  // listener. That one fills the stream's buffer, so it is not added without need.
  private readonly block = (): void => {};

  private readonly hold = (): void => {
    if (!this.isHeld) this.stream.on("readable", this.block);
    this.isHeld = true;
    this.stream.pause();
  };

  private readonly onNewListener = (event: unknown): void => {
    if (event === "data") this.hold();
  };
}
