import { onMount } from 'svelte';

/** Gives the body a class for as long as the calling component lives. Firefox has no `:has()` before 121. */
export const holdBodyClass = (name: string): void =>
  onMount(() => {
    document.body.classList.add(name);
    return () => document.body.classList.remove(name);
  });
