<!-- @component A live figure. One that can be set has a slider, and can be typed over. -->
<script lang="ts">
  import { CONTROLS, type Control } from '#learn/sphere/changes';
  import { QUANTITIES, written, type QuantityName } from '#learn/sphere/quantities';
  import { within } from '#formats/number';
  import { clamp, wrap360 } from '#base/units';
  import { parseFigure } from '#learn/sphere/parse-figure';
  import { presenter } from '../../../state/presenter.svelte';
  import IconButton from '../../../ui/IconButton.svelte';
  import { view } from '../../../view/view.svelte';
  import { Draft } from '../../../ui/draft.svelte';
  import { colourOf } from './colour';

  import type { SphereState } from './state.svelte';

  interface Props {
    sphere: SphereState;
    name: QuantityName;
    isFixed?: boolean;
    /** A shorter run for the slider. Any figure can still be typed. */
    range?: readonly [min: number, max: number];
  }

  let { sphere, name, isFixed = false, range }: Props = $props();

  const controls: Partial<Record<QuantityName, Control>> = CONTROLS;
  const quantity = $derived(QUANTITIES[name]);
  const control = $derived(isFixed ? undefined : controls[name]);
  const figure = $derived(sphere.situation ? written(name, sphere.situation, sphere.hidden) : '');
  const canReveal = $derived(!sphere.script && sphere.hidden.includes(name));
  /** While the thumb is held, it does not wait for the engine's answer. */
  let held = $state<number>();

  function set(value: number) {
    if (control && sphere.situation) sphere.change(control.set(sphere.situation, value));
  }

  const draft = new Draft((text) => {
    const value = parseFigure(name, text, view.time);
    if (control?.max === 90) within(value, text, control);
    set(quantity.isCyclic && control?.min === 0 ? wrap360(value) : value);
  });
</script>

<div class="figure" class:stacked={sphere.script || presenter.isOn} style:color={colourOf(name)}>
  <span>{quantity.name}</span>
  {#if control && sphere.situation}
    {@const [min, max] = range ?? [control.min, control.max]}
    {@const { step } = control}
    {@const value = held ?? quantity.read(sphere.situation)}
    {@const nudge = (steps: number) =>
      set(clamp(min + step * (Math.round((value - min) / step) + steps), min, max))}
    <div class="slider">
      {#if sphere.script}<IconButton
          icon="minus"
          label="{quantity.name}, a step down"
          onclick={() => nudge(-1)}
        />{/if}
      <input
        type="range"
        aria-label={quantity.name}
        aria-valuetext={figure}
        {min}
        {max}
        {step}
        {value}
        oninput={({ currentTarget }) => set((held = currentTarget.valueAsNumber))}
        onchange={() => (held = undefined)}
      />
      {#if sphere.script}<IconButton
          icon="plus"
          label="{quantity.name}, a step up"
          onclick={() => nudge(1)}
        />{/if}
    </div>
  {/if}
  {#if canReveal}
    <button
      type="button"
      class="value"
      aria-label="Reveal {quantity.name}"
      onclick={() => (sphere.revealed = [...sphere.revealed, name])}
    >
      ?
    </button>
  {:else if control}
    <input
      type="text"
      class="value"
      aria-label="{quantity.name}, as a figure"
      autocomplete="off"
      spellcheck="false"
      value={draft.text ?? figure}
      aria-invalid={draft.error !== undefined}
      {...draft.handlers}
    />
  {:else}
    <b class="value">{figure}</b>
  {/if}
  {#if draft.error}<p class="warning small" role="alert">{draft.error}</p>{/if}
</div>

<style>
  .figure {
    display: grid;
    grid-template-columns: 5.25rem minmax(0, 1fr) 7.5rem;
    align-items: center;
    column-gap: 0.5rem;
    min-height: 1.875rem;
    line-height: 1.15;
  }

  span:has(+ .value) {
    grid-column: 1 / 3;
  }

  .stacked span {
    grid-column: 1 / 3;
    white-space: nowrap;
  }

  .slider {
    display: flex;
  }

  /* The slider has a line to itself, for a finger's sake. */
  .stacked .slider {
    grid-area: 2 / 1 / auto / -1;
  }

  input[type='range'] {
    accent-color: currentColor;
  }

  .figure:not(.stacked) input[type='text']:not([aria-invalid='true'], :hover, :focus) {
    border-color: transparent;
    background: none;
  }

  .figure .value {
    padding: 0 0.375rem;
    font-size: 1rem;
    font-weight: 600;
    text-align: right;
  }

  p {
    grid-column: 1 / -1;
  }
</style>
