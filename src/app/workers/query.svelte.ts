import { untrack } from 'svelte';

export const messageOf = (error: unknown): string =>
  error instanceof Error ? error.message : String(error);

/** In milliseconds. */
const LATE_AFTER = 600;

/** Counts the user's retries. Every query that has failed listens to it. */
let retries = $state(0);

export const retryAll = (): void => void retries++;

/**
 * Keeps an answer in step with a request, for as long as the component that made it lives.
 * One call runs at a time and a newer request replaces a waiting one, so dragging builds no queue.
 * A request of `undefined` asks nothing, clears the answer, and drops one that is on its way.
 */
export class Query<Request, Answer> {
  value = $state.raw<Answer>();
  error = $state<string>();
  /** The answer to the newest request has not come yet. */
  isPending = $state(false);
  /** That answer is slow to come, so `value` must not pass for it. A drag's quick answers are never late. */
  isLate = $state(false);

  private waiting?: Request;
  private isRunning = false;
  private epoch = 0;
  private latest?: Request;
  private running: Promise<void> = Promise.resolve();

  constructor(
    request: () => Request | undefined,
    private readonly run: (request: Request) => Promise<Answer>,
  ) {
    $effect(() => {
      const next = request();
      untrack(() => this.ask(next));
    });
    $effect(() => {
      if (retries > 0) untrack(() => this.error !== undefined && this.ask(this.latest));
    });
    $effect(() => () => this.ask(undefined));
  }

  /** Resolves when every request that has been made so far is answered. */
  settled(): Promise<void> {
    return this.running;
  }

  private ask(request: Request | undefined): void {
    this.latest = this.waiting = request;
    this.isPending = request !== undefined;
    if (request === undefined) {
      this.epoch++;
      this.value = this.error = undefined;
    } else if (!this.isRunning) this.running = this.drain();
  }

  private async drain(): Promise<void> {
    this.isRunning = true;
    while (this.waiting !== undefined) {
      const { waiting, epoch } = this;
      this.waiting = undefined;
      let isSlow = false;
      const timer = setTimeout(() => (this.isLate = isSlow = true), LATE_AFTER);
      const outcome = await this.run(waiting).then(
        (value) => ({ value, error: undefined }),
        (error: unknown) => ({ value: undefined, error: messageOf(error) }),
      );
      clearTimeout(timer);
      this.isLate = isSlow;
      if (epoch === this.epoch) ({ value: this.value, error: this.error } = outcome);
    }
    this.isRunning = this.isPending = this.isLate = false;
  }
}
