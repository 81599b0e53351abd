/**
 * The time until a pool, or any of a site's pools, has had a good session. They may all use one account, and a site
 * locks an account after a few wrong passwords.
 */
export class Probation {
  isPassed = false;
  #turn: Promise<unknown> = Promise.resolve();
  /** What each refusal said, in order. Empty once there has been a good session. */
  readonly refusals: string[] = [];

  /** Runs initialisations one at a time until one has succeeded, and concurrently from then on. */
  async inTurn<T>(initialise: () => Promise<T>): Promise<T> {
    const earlier = this.#turn;
    let end = (): void => {};
    this.#turn = new Promise<void>((resolve) => {
      end = resolve;
    });
    await earlier;
    if (this.isPassed) end();
    return initialise().finally(end);
  }

  pass(): void {
    this.isPassed = true;
    this.refusals.length = 0;
  }

  noteRefusal(words: string): void {
    if (!this.isPassed) this.refusals.push(words);
  }
}
