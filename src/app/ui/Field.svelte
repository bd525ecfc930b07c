<!-- @component A labelled text field, with no Submit. `accept` parses the text and uses it, or throws. -->
<script lang="ts">
  import type { HTMLInputAttributes } from 'svelte/elements';
  import { Draft } from './draft.svelte';

  interface Props extends Omit<HTMLInputAttributes, 'value' | 'accept'> {
    label: string;
    value: string;
    accept: (text: string) => unknown;
  }

  let { label, value, accept, ...rest }: Props = $props();
  const id = $props.id();
  const draft = new Draft((text) => accept(text));

  /** False if what is typed is refused. */
  export const commit = (): boolean => draft.commit();

  /** A number is typed over, not into: 2.5 after a tap on 2 must not make 22.5. */
  function selectNumber({ currentTarget: input }: { currentTarget: HTMLInputElement }) {
    const isNumber = rest.inputmode === 'decimal' || /^[−+-]?[\d.,]+$/.test(input.value);
    if (isNumber && draft.text === undefined) input.select();
  }
</script>

<div class="field">
  <label for={id}>{label}</label>
  <input
    {id}
    type="text"
    autocomplete="off"
    spellcheck="false"
    value={draft.text ?? value}
    aria-invalid={draft.error !== undefined}
    aria-describedby={draft.error && `${id}-error`}
    onfocus={selectNumber}
    onclick={selectNumber}
    {...draft.handlers}
    {...rest}
  />
  {#if draft.error}<p id="{id}-error" class="warning small" role="alert">{draft.error}</p>{/if}
</div>
