<!-- @component The body to shoot: its preset and bearing, what the last sight gave, and Mark. -->
<script lang="ts">
  import { formatAngle, formatBearing } from '#formats/angle';
  import { formatRate } from '#formats/plan';
  import { formatDuration } from '#formats/time';
  import { UNKNOWN_BODY } from '#nav/log';
  import PlottingSheet from '../chart/PlottingSheet.svelte';
  import LimbChoice from '../sights/LimbChoice.svelte';
  import { session } from '../state/loaded.svelte';
  import IconButton from '../ui/IconButton.svelte';
  import { press } from '../ui/press';
  import type { DeckState } from './deck.svelte';
  import DeckDial from './DeckDial.svelte';
  import DeckFix from './DeckFix.svelte';

  let { deck, choose }: { deck: DeckState; choose: () => void } = $props();

  const { body, planned, pointing, done, index, course, taken, brief } = $derived(deck);
  const isPlanned = $derived(planned && [planned.body, planned.spare].includes(body));
  const spare = $derived(body === planned?.body ? planned.spare : planned?.body);
  const wait = $derived((planned?.time ?? 0) - deck.now);
  const bearings = $derived(
    Object.entries({
      true: pointing?.zn,
      magnetic: pointing?.magnetic,
      relative: course === undefined ? undefined : pointing?.relative,
    }).filter((each): each is [string, number] => each[1] !== undefined),
  );
</script>

<div class="look">
  <div class="row apart body">
    {#if done.length > 1}<IconButton
        icon="back"
        label="Previous body"
        onclick={() => deck.turn(-1)}
      />{/if}
    <div>
      <h1 aria-live="polite">{body === UNKNOWN_BODY ? 'Any star' : body}</h1>
      {#if planned && isPlanned}
        <p class="small">
          {#if done.length > 1}{index + 1} of {done.length}{planned.isBestThree
              ? ' · best three'
              : ''} ·{/if}
          {#if done[index]}{done.length > 1 && !done.includes(false) ? 'round complete' : 'shot'}
          {:else if wait > 0}due in {formatDuration(wait)}{:else}now{/if}
        </p>
      {:else if body === UNKNOWN_BODY}
        <p class="small">Name it afterwards, or let the fix name it.</p>
      {/if}
    </div>
    {#if done.length > 1}<IconButton
        icon="forward"
        label="Next body"
        onclick={() => deck.turn(1)}
      />{/if}
  </div>
  {#if body !== UNKNOWN_BODY}
    <div class="preset" role="group" aria-label="Preset">
      <strong>{pointing ? formatAngle(pointing.hs) : '–'}</strong>
      <p>
        {pointing ? formatRate(pointing) : 'preset'}{pointing?.needsTelescope
          ? ' · faint just now'
          : ''}
      </p>
    </div>
    <dl>
      {#each bearings as [name, bearing] (name)}
        <div>
          <dt class="small">{name}</dt>
          <dd>{formatBearing(bearing)}</dd>
        </div>
      {/each}
    </dl>
  {/if}
  <div class="pictures">
    {#if pointing}
      <div>
        <DeckDial
          {course}
          zn={pointing.zn}
          others={brief.planned.map(({ zn }, each) => ({ zn, isDone: done[each] }))}
        />
      </div>
    {/if}
    {#if taken.length > 0}<div class="sheet">
        <PlottingSheet plot={session().working.plot} />
      </div>{/if}
  </div>
</div>

<div class="touch">
  {#if taken.length > 0 || deck.last}<DeckFix {deck} />{/if}
  {#if deck.limb}<LimbChoice
      bind:limb={() => deck.limb, (limb) => deck.choose({ body, limb })}
    />{/if}
  <div class="actions">
    <div>
      {#if spare}
        <button type="button" onclick={() => deck.choose({ body: spare })}>
          {body === planned?.body ? 'Spare:' : 'Back to'}
          {spare}
        </button>
      {/if}
      <button type="button" onclick={choose}>{deck.limb ? 'Another body' : 'Another star'}</button>
    </div>
    <button
      type="button"
      class="primary mark"
      {@attach press(() => deck.takeTime())}
      {@attach (button) => button.focus({ preventScroll: true })}
    >
      Mark{#if brief.rehearsal}<span class="small">in rehearsal</span>{/if}
    </button>
  </div>
</div>

<style>
  .body,
  .preset,
  dl {
    text-align: center;
  }

  .body {
    --touch: 3.25rem;
  }

  .body > div {
    flex: 1;
  }

  .preset strong {
    display: block;
    font-size: min(5rem, 19vw, 16dvh);
    line-height: 1;
  }

  dl {
    display: flex;
    justify-content: space-around;
  }

  dl div {
    display: flex;
    flex-direction: column-reverse;
  }

  dd {
    font-size: min(2.25rem, 8dvh);
    font-weight: 600;
    line-height: 1.1;
  }

  .pictures {
    display: flex;
    flex: 1;
    gap: 0.5rem;
    container-type: size;
  }

  .pictures > div {
    position: relative;
    flex: 2;
  }

  .pictures > .sheet {
    flex: 3;
    border: 1px solid var(--rule);
  }

  .sheet > :global(*) {
    position: absolute;
    inset: 0;
  }

  @container (height < 10rem) {
    .pictures > .sheet {
      display: none;
    }
  }

  @container (height < 4rem) {
    .pictures > div {
      visibility: hidden;
    }
  }

  .actions {
    display: flex;
    flex: 1 0 6.25rem;
    gap: 0.5rem;
  }

  .actions div {
    display: grid;
    gap: 0.5rem;
    width: 8.5rem;
    font-size: 0.875rem;
    line-height: 1.15;
  }

  .actions div button {
    padding: 0 0.375rem;
  }

  .mark {
    flex: 1;
    flex-direction: column;
    gap: 0;
    font-size: 2.25rem;
  }
</style>
