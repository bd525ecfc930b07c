<!-- @component The one screen that takes a sight: large, one body at a time, over the whole app. -->
<script lang="ts">
  import { untrack } from 'svelte';
  import { formatClock } from '#formats/time';
  import type { BodyName } from '#sky/bodies';
  import { countdown } from '../planning/clock';
  import { clock } from '../state/clock.svelte';
  import { session } from '../state/loaded.svelte';
  import { Stored } from '../state/stored.svelte';
  import { theme } from '../state/theme.svelte';
  import { holdBodyClass } from '../ui/body-class';
  import Dimmer from '../ui/Dimmer.svelte';
  import { planWorker } from '../workers/plan';
  import { keepAwake } from './awake.svelte';
  import BodyChoice from './BodyChoice.svelte';
  import { savedBrief, type Brief } from './brief';
  import { DeckState } from './deck.svelte';
  import DeckAim from './DeckAim.svelte';
  import DeckReading from './DeckReading.svelte';
  import { isOnDeck } from './open';

  /** `body` is the one to begin with, in place of the plan's first. */
  let props: { brief: () => Brief; body?: BodyName } = $props();

  const saved = new Stored('deck', savedBrief, null);
  const deck = untrack(() => {
    const [fresh, kept] = [props.brief(), saved.value];
    const brief = kept?.key === fresh.key && clock.now < kept.until ? kept : fresh;
    if (brief.planned.length > 0) saved.value = brief;
    return new DeckState(
      session(),
      brief,
      {
        pointing: (...asked) => planWorker.call((plan) => plan.pointing(...asked)),
        aloft: (...asked) => planWorker.call((plan) => plan.aloft(...asked)),
      },
      props.body,
    );
  });
  const { rehearsal, window } = deck.brief;
  const awake = keepAwake();
  holdBodyClass('on-deck');
  const logName = $derived(session().library.all.find(({ id }) => id === deck.logId)?.name);
  let isChoosing = $state(false);

  function leave() {
    [saved.value, isOnDeck.value] = [null, false];
  }

  async function save() {
    const { isFromPaper } = deck;
    if ((await deck.save()) && isFromPaper) leave();
  }

  $effect(() => {
    const { logId } = deck;
    if (logName !== undefined) untrack(() => session().open(logId));
  });

  // Night vision takes half an hour to come back, so the red outlasts the deck. A rehearsal's does not.
  $effect(() => {
    const darkUntil = deck.aloft.value?.darkUntil;
    if (darkUntil === undefined) return;
    if (!rehearsal) return void (theme.redUntil.value = darkUntil);
    theme.override = 'red';
    return () => (theme.override = undefined);
  });

  /** Keeps the keyboard and screen readers out of what lies behind. */
  function takeOver(element: HTMLElement) {
    const main = element.closest('main');
    const behind = [...(main?.parentElement?.children ?? [])].filter((each) => each !== main);
    behind.forEach((each) => each.toggleAttribute('inert', true));
    return () => behind.forEach((each) => each.toggleAttribute('inert', false));
  }

  function onkeydown({ key }: KeyboardEvent) {
    if (key !== 'Escape') return;
    if (isChoosing) isChoosing = false;
    else if (!deck.mark) leave();
  }
</script>

<svelte:document {onkeydown} />

<section class="deck" aria-label="Deck mode" {@attach takeOver}>
  <div class="bar">
    <button type="button" onclick={leave}>Leave</button>
    <div class="dimmer"><Dimmer /></div>
    <p class="small">
      <strong>{formatClock(deck.now)} UTC</strong>
      <span>
        {#if rehearsal}Rehearsal: not the real time
        {:else if window}{countdown(window, deck.now)}
        {:else}{logName ?? 'A new passage'}{/if}
      </span>
      {#if deck.assumed && deck.aboard}<span>Presets for {deck.assumed}, assumed</span>{/if}
      {#if awake.isRefused}<span>The screen may go to sleep</span>{/if}
    </p>
  </div>
  {#if isChoosing}
    <BodyChoice {deck} close={() => (isChoosing = false)} />
  {:else if deck.mark}
    <DeckReading {deck} mark={deck.mark} {save} choose={() => (isChoosing = true)} />
  {:else}
    <DeckAim {deck} choose={() => (isChoosing = true)} />
  {/if}
</section>

<style>
  /* Each view is two halves, `look` and `touch`: one above the other, or side by side on a phone's side. */
  .deck {
    --side: max(0.75rem, 50vw - 17rem);

    position: fixed;
    inset: 0;
    z-index: 50;
    display: grid;
    grid-template: 'bar' auto 'look' minmax(0, 1fr) 'touch' auto / minmax(0, 1fr);
    gap: 0.5rem 1rem;
    padding: max(0.5rem, env(safe-area-inset-top)) max(var(--side), env(safe-area-inset-right))
      max(0.75rem, env(safe-area-inset-bottom)) max(var(--side), env(safe-area-inset-left));
    background: var(--page);
    font-size: 1rem;
    user-select: none;
    -webkit-user-select: none;

    :global(input) {
      user-select: text;
      -webkit-user-select: text;
    }

    :global(.look),
    :global(.touch) {
      display: flex;
      flex-direction: column;
      gap: 0.5rem;
      min-height: 0;
    }

    :global(.look) {
      grid-area: look;
      overflow-y: auto;
    }

    :global(.touch) {
      grid-area: touch;
    }

    :global(h1) {
      font: 600 min(2.25rem, 8vw, 7dvh) / 1.15 var(--sans);
    }
  }

  .bar {
    display: flex;
    grid-area: bar;
    align-items: center;
    gap: 0.75rem;
  }

  .dimmer {
    flex: 1 1 0;
    min-width: 0;
    max-width: 11rem;
  }

  p {
    max-width: 55%;
    margin-left: auto;
    line-height: 1.2;
    text-align: right;
  }

  span {
    display: block;
    overflow: hidden;
    font-size: 0.75rem;
    text-overflow: ellipsis;
    white-space: nowrap;
  }

  @media (orientation: landscape) and (height < 40rem) {
    .deck {
      --side: 0.75rem;

      grid-template: 'bar touch' auto 'look touch' minmax(0, 1fr) / minmax(0, 1fr) minmax(0, 1fr);
    }
  }

  /* Nothing may cover Mark or the keys. */
  :global(body.on-deck .notices) {
    inset: max(0.5rem, env(safe-area-inset-top)) auto auto max(0.5rem, env(safe-area-inset-left));
  }
</style>
