<!-- @component What the last sight gave, and the fix so far, in a few large words. -->
<script lang="ts">
  import { counted } from '#base/words';
  import {
    formatBearing,
    formatIntercept,
    formatLatitude,
    formatMinutes,
    formatPosition,
  } from '#formats/angle';
  import { formatMiles } from '#formats/number';
  import { latitudeCautions, latitudeTitle } from '#formats/sights';
  import { warningText } from '#formats/warnings';
  import { isReckoned } from '#nav/fix/account';
  import { UNKNOWN_BODY } from '#nav/log';
  import { latitudeSightOf } from '#nav/sights/latitude';
  import { session } from '../state/loaded.svelte';
  import AcceptFix from '../vessel/AcceptFix.svelte';
  import type { DeckState } from './deck.svelte';

  let { deck }: { deck: DeckState } = $props();

  const { working, book } = session();
  const { value, error } = $derived(working);
  /** At a known place it is the sight's error that is wanted, and not a fix. */
  const wantsFix = $derived(deck.taken.length > 0 && !book.truth.place);
  const fix = $derived(wantsFix && !value?.isAmbiguous ? value?.fix : undefined);
  const used = $derived(
    value?.sights.filter(({ status, circle }) => status === 'used' && circle).length ?? 0,
  );
  const basis = $derived(
    value && isReckoned(value.account)
      ? 'by the reckoning, not a fix'
      : `from ${counted(used, 'sight')}${used < 3 ? ', unchecked' : ''}`,
  );
  const wasDiscarded = $derived(deck.last && !deck.last.entryId);
  const entryId = $derived(deck.last?.entryId ?? deck.taken.at(-1)?.id);
  const sight = $derived(working.sightOf(entryId));
  const trueError = $derived(working.errorOf(entryId));
  const latitude = $derived(
    wantsFix && sight?.status === 'used' && (!fix || sight.body === 'Sun')
      ? latitudeSightOf(sight)
      : undefined,
  );
  const line = $derived(sight?.fromDr ?? (fix && sight?.fromFix));
  const warning = $derived(wantsFix ? value?.warnings.at(0) : undefined);
</script>

<section aria-label="Fix" aria-live="polite">
  <div class="row apart">
    <p class="answer">
      {#if wasDiscarded}The mark is discarded.
      {:else if error}{error}
      {:else if !sight}Working the sight…
      {:else if trueError !== undefined && book.truth.place}
        {sight.body}: <strong>error {formatMinutes(trueError)}</strong>
      {:else if line}
        {sight.body}:
        <strong>{formatIntercept(line.intercept)}, Zn {formatBearing(line.zn)}</strong>
      {:else if sight.body === UNKNOWN_BODY}Saved. More sights may name it.
      {:else}{sight.body} is saved. With no DR, three sights give the fix.{/if}
    </p>
    {#if deck.last}<button type="button" onclick={() => deck.undo()}>Undo</button>{/if}
  </div>
  <div class="outcome">
    {#if latitude && sight}
      <p>
        <strong class="position">{formatLatitude(latitude.lat)}</strong>
        <span class="small">{latitudeTitle(sight.body, latitude)}</span>
      </p>
      {#if latitude.other !== undefined || latitude.off !== undefined}
        <p class="warning small">{latitudeCautions(latitude)[0]}</p>
      {/if}
    {/if}
    {#if fix}
      <p>
        <strong class="position">{formatPosition(fix.position)}</strong>
        <span class="small">
          ±{formatMiles(fix.ellipse.major)}
          {basis}{deck.brief.rehearsal ? '. A rehearsal, not your position.' : ''}
        </span>
      </p>
    {/if}
    {#if warning}
      <p class="warning small"><a href="#/fix">Open the log.</a> {warningText(warning)}</p>
    {/if}
    {#if fix && value}<AcceptFix time={value.time} />{/if}
  </div>
</section>

<style>
  /* The fix comes a moment after the sight. It grows away from Undo, which stays under the finger. */
  section {
    display: flex;
    flex-direction: column-reverse;
    gap: 0.5rem;
    min-height: 0;
  }

  .outcome {
    display: grid;
    gap: 0.25rem;
    overflow-y: auto;
  }

  .answer {
    font-size: min(1.125rem, 4.3vw);
    line-height: 1.2;
  }

  .position {
    margin-right: 0.25rem;
    font-size: min(1.125rem, 4.3vw);
  }

  span {
    display: inline-block;
  }

  .warning {
    display: -webkit-box;
    overflow: hidden;
    -webkit-box-orient: vertical;
    -webkit-line-clamp: 3;
    line-clamp: 3;
    line-height: 1.25;
  }

  button {
    flex: none;
    align-self: end;
  }

  @media (orientation: landscape) and (height < 40rem) {
    section {
      flex-direction: column;
    }

    button {
      align-self: start;
    }
  }
</style>
