<script lang="ts">
  import { untrack } from 'svelte';
  import { formatPosition } from '#formats/angle';
  import { looksLikePosition, parsePosition } from '#formats/parse-angle';
  import { messageOf } from '../workers/query.svelte';
  import { view } from '../view/view.svelte';
  import { Draft } from '../ui/draft.svelte';
  import HeaderField from './HeaderField.svelte';

  let isOpen = $state(false);
  /** The name that Enter was pressed on, while it is being looked up. */
  let sought = $state<string>();
  const draft = new Draft((text) => (view.place = parsePosition(text)));
  const caption = $derived(
    `${view.placeName ?? 'Place'}${view.isPlaceAssumed ? ' (assumed)' : ''}`,
  );
  const name = $derived.by(() => {
    const text = draft.text?.trim() ?? '';
    return /\p{L}/u.test(text) && !looksLikePosition(text) ? text : undefined;
  });

  async function seek(text: string) {
    [sought, draft.error] = [text, undefined];
    try {
      const place = await (await import('../places/find')).findPlace(text);
      if (name !== text) return;
      view.place = place;
      draft.discard();
    } catch (error) {
      if (name === text) [draft.error, isOpen] = [messageOf(error), true];
    } finally {
      if (sought === text) sought = undefined;
    }
  }

  // A name is taken by Enter alone: leaving the field may be the start of a press on another match.
  const { oninput, onchange, onkeydown } = draft.handlers;
  Object.assign(draft.handlers, {
    oninput(event) {
      oninput(event);
      [draft.error, isOpen] = [undefined, true];
    },
    onchange: () => void (name || onchange()),
    onkeydown: (event) => void (name && event.key === 'Enter' ? seek(name) : onkeydown(event)),
  } satisfies Partial<Draft['handlers']>);

  $effect(() => {
    if (name && !isOpen && !sought) draft.discard();
  });

  // A name is typed over the position, not into it.
  $effect(() => {
    const field = document.activeElement;
    if (isOpen && field instanceof HTMLInputElement && untrack(() => draft.text) === undefined)
      field.select();
  });

  function close() {
    isOpen = false;
    draft.discard();
  }
</script>

<HeaderField label="Place" {caption} value={formatPosition(view.place)} {draft} bind:isOpen>
  {#await import('../places/PlaceChoices.svelte') then { default: PlaceChoices }}
    <PlaceChoices {name} {close} />
  {:catch}
    <p class="warning">The map and the list of places could not be loaded. Type a position.</p>
  {/await}
</HeaderField>
