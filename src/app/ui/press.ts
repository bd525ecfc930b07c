import type { Attachment } from 'svelte/attachments';
import { on } from 'svelte/events';

/** What was pressed may be gone when the finger lifts, and the click must not land on what took its place. */
function swallowClick(): void {
  const done = new AbortController();
  const options = { capture: true, signal: done.signal };
  addEventListener('pointerdown', () => done.abort(), options);
  addEventListener(
    'click',
    (event) => {
      if (event.detail === 0) return;
      event.preventDefault();
      event.stopPropagation();
      done.abort();
    },
    options,
  );
}

/**
 * Makes a button act as it is touched. A browser gives no click if the finger then slides, or if
 * another is on the screen, and on a wet deck both are usual. The keyboard still clicks.
 */
export const press =
  (act: () => void): Attachment<HTMLButtonElement> =>
  (button) => {
    button.style.touchAction = 'none';
    const stops = [
      on(button, 'pointerdown', (event) => {
        if (event.button !== 0 || button.disabled) return;
        swallowClick();
        // A field takes what was typed as it is left, and that must come first, as with a click.
        if (document.activeElement instanceof HTMLInputElement) document.activeElement.blur();
        act();
      }),
      on(button, 'click', ({ detail }) => detail === 0 && act()),
      on(button, 'contextmenu', (event) => event.preventDefault()),
    ];
    return () => stops.forEach((stop) => stop());
  };
