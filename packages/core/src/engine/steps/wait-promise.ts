/** The promise of a wait, which tells when the handler awaits it. Until then the handler cannot be blocked on it. */
export class WaitPromise extends Promise<unknown> {
  onAwaited: (() => void) | undefined;

  static override get [Symbol.species](): PromiseConstructor {
    return Promise;
  }

  // biome-ignore lint/suspicious/noThenProperty: this is a promise
  override then<Value = unknown, Caught = never>(
    fulfilled?: ((value: unknown) => Value | PromiseLike<Value>) | null,
    rejected?: ((reason: unknown) => Caught | PromiseLike<Caught>) | null,
  ): Promise<Value | Caught> {
    this.onAwaited?.();
    return super.then(fulfilled, rejected);
  }
}
