/** Lets a few events through at once, and a longer run of them at a steady rate. Times are in ms. */
export class Pace {
  /** When the events so far would have ended, each taking its interval. */
  private paidUntil = -Infinity;

  constructor(
    private readonly interval: number,
    private readonly burst: number,
  ) {}

  /** How long the next event must wait. */
  wait(now: number): number {
    return Math.max(0, this.paidUntil - now - (this.burst - 1) * this.interval);
  }

  count(now: number): void {
    this.paidUntil = Math.max(this.paidUntil, now) + this.interval;
  }
}

/** Safari refuses more than 100 changes of address in 30 seconds. */
export const addressPace = (): Pace => new Pace(350, 10);
