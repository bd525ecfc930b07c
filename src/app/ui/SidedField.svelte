<!-- @component A signed number as a size and a side, because a phone's keypad has no minus. -->
<script lang="ts">
  import { parseOnSide, rounded } from '#formats/number';
  import Field from './Field.svelte';
  import Segmented from './Segmented.svelte';

  interface Props {
    label: string;
    /** The words for positive and for negative. */
    sides: [string, string];
    value: number;
    parse: (text: string) => number;
    onchange: (value: number) => void;
  }

  let { label, sides, value, parse, onchange }: Props = $props();
  /** Zero has no side, so the choice is kept until there is a size. */
  let chosen = $state(1);
  const sign = $derived(Math.sign(value) || chosen);

  let field: Field;

  /** False if what is typed is refused. */
  export const commit = (): boolean => field.commit();

  const accept = (text: string) => onchange(text === '' ? 0 : parseOnSide(text, sign, parse));

  function turn(side: number) {
    chosen = side;
    if (value !== 0) onchange(side * Math.abs(value));
  }
</script>

<div>
  <Field
    bind:this={field}
    {label}
    inputmode="decimal"
    value={String(rounded(Math.abs(value), 2))}
    {accept}
  />
  <Segmented
    label="{label}: side"
    options={[
      [1, sides[0]],
      [-1, sides[1]],
    ]}
    bind:value={() => sign, turn}
  />
</div>

<style>
  div {
    display: grid;
    grid-template-columns: 1fr 1fr;
    align-items: end;
    gap: 0.625rem;
  }
</style>
