/** Undoes what some work set up, last first, however the work ends. */
export class Cleanup {
  readonly #steps: (() => unknown)[] = [];

  /** The work's own error goes before any from cleaning up, and no error keeps a later step from running. */
  static async around<T>(work: (cleanup: Cleanup) => Promise<T>): Promise<T> {
    const cleanup = new Cleanup();
    const errors: unknown[] = [];
    const result = await work(cleanup).catch((error: unknown) => errors.push(error));
    await cleanup.run(errors);
    return result as T;
  }

  /** Runs every step once, and then throws the first error. */
  async run(errors: unknown[] = []): Promise<void> {
    for (const step of this.#steps.splice(0).reverse())
      await (async () => step())().catch((error: unknown) => errors.push(error));
    if (errors.length) throw errors[0];
  }

  add(step: () => unknown): void {
    this.#steps.push(step);
  }

  async closing<T extends { close(): unknown }>(opening: T | Promise<T>): Promise<T> {
    const opened = await opening;
    this.add(() => opened.close());
    return opened;
  }
}
