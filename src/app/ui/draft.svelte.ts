import { messageOf } from '../workers/query.svelte';

/** What the user is typing over a value. Text that cannot be read stays, with the reason. */
export class Draft {
  text = $state<string>();
  error = $state<string>();

  /** `accept` reads the text and uses it, or throws. It may do so later, through a promise. */
  constructor(private readonly accept: (text: string) => unknown) {}

  /** False if the text was refused. */
  commit(): boolean {
    try {
      const { text } = this;
      const outcome = text === undefined ? undefined : this.accept(text.trim());
      if (outcome instanceof Promise)
        outcome.catch((error: unknown) => ([this.text, this.error] = [text, messageOf(error)]));
      this.discard();
    } catch (error) {
      this.error = messageOf(error);
    }
    return this.error === undefined;
  }

  discard(): void {
    this.text = this.error = undefined;
  }

  /** For an `<input>`: Enter or leaving it commits, and Escape gives the value back. */
  readonly handlers = {
    oninput: (event: { currentTarget: HTMLInputElement }) =>
      void (this.text = event.currentTarget.value),
    onchange: () => void this.commit(),
    // A value that is typed again as it was gives no change.
    onblur: (): void => this.handlers.onchange(),
    onkeydown: (event: KeyboardEvent) => {
      if (event.key === 'Enter' && !this.commit()) event.preventDefault();
      if (event.key === 'Escape') this.discard();
    },
  };
}
