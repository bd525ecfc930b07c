<!-- @component Asks for the reading of a marked sight, on a keypad of its own. -->
<script lang="ts">
  import { formatAngle } from '#formats/angle';
  import { parseEntryTime } from '#formats/entry-time';
  import { formatClock } from '#formats/time';
  import { UNKNOWN_BODY } from '#nav/log';
  import { clock } from '../state/clock.svelte';
  import LimbChoice from '../sights/LimbChoice.svelte';
  import { formatExactTime } from '../sights/sight-text';
  import { session } from '../state/loaded.svelte';
  import Field from '../ui/Field.svelte';
  import { press } from '../ui/press';
  import type { Mark } from '../vessel/marks';
  import { hasLimb } from '#sky/bodies';
  import type { DeckState } from './deck.svelte';
  import { SUSPECT } from './question';
  import Keypad from './Keypad.svelte';
  import { restOf } from './keypad';

  interface Props {
    deck: DeckState;
    mark: Mark;
    save: () => void;
    choose: () => void;
  }

  let { deck, mark, save, choose }: Props = $props();

  const { marks } = session();
  const { body, text, pointing, reading } = $derived(deck);
  let isRetiming = $state(false);
  let timeField = $state<Field>();

  /** A sight is never saved at a time that the navigator is still mending. */
  function saveIfTimed() {
    if (timeField?.commit() ?? true) save();
  }

  /** The bodies whose presets suit a reading that has no name, or that does not suit its own. */
  const fitting = $derived.by(() => {
    if (reading === undefined || deck.assumed || (body !== UNKNOWN_BODY && !deck.isQuestioned))
      return [];
    return (deck.aloft.value?.bodies ?? [])
      .filter(({ body }) => !deck.isDay || hasLimb(body) || body === 'Venus')
      .filter(({ hs }) => 60 * Math.abs(hs - reading) < SUSPECT)
      .slice(0, 3);
  });
</script>

<div class="look">
  <div class="row apart">
    <h1>{body === UNKNOWN_BODY ? 'Not named' : body}</h1>
    <button type="button" onclick={choose}>
      {body === UNKNOWN_BODY ? 'Name it' : 'Another body'}
    </button>
  </div>
  {#if isRetiming || deck.isFromPaper}
    {#key mark.time}<Field
        bind:this={timeField}
        label="Watch time, UTC"
        value={formatExactTime(mark.time)}
        accept={(typed) =>
          marks.change(mark, { time: parseEntryTime(typed, mark.time, clock.now) })}
      />{/key}
  {:else}
    <div class="row apart">
      <p>Marked at <strong>{formatClock(mark.time)}</strong> UTC</p>
      <button type="button" class="quiet small" onclick={() => (isRetiming = true)}>
        Change the time
      </button>
    </div>
  {/if}
  {#each marks.all.slice(1) as { time } (time)}
    <p class="small">Marked at {formatClock(time)} UTC, and next to be read</p>
  {/each}
  {#if deck.limb}<LimbChoice
      bind:limb={() => deck.limb, (limb) => deck.choose({ body, limb })}
    />{/if}
  <div class="reading">
    <output aria-label="Sextant reading">
      {text}<span aria-hidden="true">{restOf(text)}</span>
    </output>
    {#if deck.problem}
      <p class="warning" role="alert">{deck.problem}</p>
    {:else if pointing}
      <p class="soft">Preset {formatAngle(pointing.hs)}</p>
    {/if}
    <div class="row">
      {#each fitting as each (each.body)}
        <button type="button" onclick={() => deck.choose(each)}>Was it {each.body}?</button>
      {/each}
    </div>
  </div>
</div>

<div class="touch">
  <Keypad
    next={text.includes('°') ? '.' : '°'}
    type={(key) => deck.type(key)}
    enter={saveIfTimed}
  />
  <div class="actions">
    <button type="button" onclick={() => deck.discard()}>Discard</button>
    <button type="button" {@attach press(() => deck.takeTime())}>Mark</button>
    <button type="button" class="primary" {@attach press(saveIfTimed)}>
      {deck.isQuestioned ? 'Save anyway' : 'Save'}
    </button>
  </div>
</div>

<style>
  .reading {
    display: flex;
    flex: 1;
    flex-direction: column;
    align-items: center;
    justify-content: center;
    gap: 0.25rem;
  }

  output {
    font-size: min(4.25rem, 16vw, 14dvh);
    font-weight: 600;
    line-height: 1.05;
    white-space: nowrap;
  }

  output span {
    opacity: 0.35;
  }

  .quiet {
    color: var(--action);
  }

  .actions {
    display: grid;
    grid-template-columns: 1fr 1fr 2fr;
    gap: 0.375rem;
  }

  .actions button {
    min-height: min(4rem, 15dvh);
    padding: 0;
  }

  .primary {
    font-size: 1.25rem;
  }
</style>
