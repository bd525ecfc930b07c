<script lang="ts" module>
  /** Asked before three.js is loaded, as the 2D chart does the job without it. */
  const probe = document.createElement('canvas').getContext('webgl2');
  probe?.getExtension('WEBGL_lose_context')?.loseContext();
  const hasWebGl = probe !== null;
</script>

<script lang="ts">
  import { gazeAt, type Gaze } from '#charts/horizon-view/gaze';
  import { formatAngle, formatBearing } from '#formats/angle';
  import { verdictOn } from '#formats/identify';
  import { formatNumber } from '#formats/number';
  import type { Sighted } from '#nav/identify/sighted';
  import { hasLimb, type BodyName } from '#sky/bodies';
  import { isSolarSystemReliable, UNRELIABLE_NOTICE } from '#sky/sky';
  import { wrap360 } from '#base/units';
  import SkyChart from '../../chart/SkyChart.svelte';
  import AssumedPlace from '../../shell/AssumedPlace.svelte';
  import { freeBrief } from '../../deck/brief';
  import Deck from '../../deck/Deck.svelte';
  import { isOnDeck, outlookOf } from '../../deck/open';
  import { session } from '../../state/loaded.svelte';
  import { view } from '../../view/view.svelte';

  import Problem from '../../ui/Problem.svelte';
  import Split from '../../ui/Split.svelte';
  import BodyRows from './BodyRows.svelte';
  import PhotoOffer from './photo/PhotoOffer.svelte';
  import { picked } from './photo/picked.svelte';
  import { Question } from './question.svelte';
  import QuestionFields from './QuestionFields.svelte';

  const BRIGHTEST_LISTED = 8;

  // A star is named as it stands now, unless a time has been asked for.
  if (view.isTimeAssumed) view.followClock();
  const question = new Question();
  const answer = $derived(question.answer.value);
  const verdict = $derived(answer && verdictOn(answer.candidates, answer.glimpse));
  const visible = $derived(question.outlook.value?.bodies ?? []);
  const named = $derived(answer?.candidates ?? visible.slice(0, BRIGHTEST_LISTED));
  const isSelected = ({ name }: Sighted) => name === view.selected;
  const chosen = $derived(named.find(isSelected) ?? answer?.candidates[0]);
  const tapped = $derived(answer && named.some(isSelected) ? undefined : visible.find(isSelected));
  const error = $derived(question.outlook.error ?? question.answer.error);

  let turned = $state.raw<Gaze>();
  const target = $derived.by(() => {
    const first = named.find(({ name, altitude }) => answer || (!hasLimb(name) && altitude < 60));
    const { altitude = 25, azimuth = 180 } = first ?? named.at(0) ?? {};
    return {
      altitude: question.altitude.value ?? altitude,
      azimuth: question.trueBearing ?? azimuth,
    };
  });

  function askAgain() {
    [view.selected, turned] = [undefined, undefined];
  }

  function turnTo(body: Sighted) {
    [view.selected, turned] = [body.name, gazeAt(body)];
  }

  let toShoot = $state<BodyName>();

  function shootNow(body: BodyName) {
    [toShoot, isOnDeck.value] = [body, true];
  }

  /** A time that was marked here goes to the deck, with the altitude if that is a reading and no guess. */
  function shoot(body: BodyName) {
    if (answer && question.isMarked && body === chosen?.name) {
      const { altitude, bearing } = answer.glimpse;
      const factor = session().settings.conditions.value.horizon === 'artificial' ? 2 : 1;
      const reading = Number.isInteger(2 * altitude) ? undefined : factor * altitude;
      session().marks.add({ time: view.time, body, bearing, altitude: reading });
      question.clear();
      if (view.isFollowing) view.followVessel();
      else view.followClock();
    } else toShoot = body;
    isOnDeck.value = true;
  }
</script>

{#snippet flatChart()}
  <SkyChart
    shape={{ kind: 'local', top: wrap360(Math.round(target.azimuth) + 180), isCompassView: false }}
    selected={view.selected ?? chosen?.name}
  />
{/snippet}

{#if isOnDeck.value}
  <Deck brief={() => freeBrief(outlookOf(false))} body={toShoot} />
{:else if picked.source}
  {#await import('./photo/PhotoScreen.svelte') then { default: PhotoScreen }}
    {#key picked.source}<PhotoScreen source={picked.source} onshoot={shootNow} />{/key}
  {:catch}
    <Problem message="A file of the app could not be loaded." retry={() => location.reload()} />
  {/await}
{:else}
  <Split title="Identify" phoneHeight="min(90vw, 40dvh)">
    {#snippet stage()}
      {#if hasWebGl}
        {#await import('./HorizonView.svelte') then { default: HorizonView }}
          <HorizonView {question} {named} {target} bind:turned />
        {:catch}
          {@render flatChart()}
        {/await}
      {:else}
        {@render flatChart()}
      {/if}
    {/snippet}

    <PhotoOffer />
    <QuestionFields {question} onchange={askAgain} />
    <section class="section stack" aria-label="Answer">
      {#if tapped}
        <div class="tapped row apart">
          <div role="status">
            <h2>{tapped.name}</h2>
            <p class="soft small">
              Mag {formatNumber(tapped.magnitude, 1)} · Hc {formatAngle(tapped.hc)} · Zn {formatBearing(
                tapped.zn,
              )}
            </p>
          </div>
          <button type="button" class="screen-only" onclick={() => shoot(tapped.name)}>
            Take a sight
          </button>
        </div>
      {/if}
      {#if error}
        <Problem message={error} />
      {:else if verdict && chosen}
        <div class="row apart">
          <h2 aria-live="polite">{verdict.headline}</h2>
          <button type="button" class="primary screen-only" onclick={() => shoot(chosen.name)}>
            {question.isMarked ? 'Add' : 'Shoot'}
            {chosen.name}{question.isMarked ? ' as a sight' : ''}
          </button>
        </div>
        {#each verdict.cautions as caution (caution)}<p class="warning">{caution}</p>{/each}
        {#if verdict.confusion}
          <p><strong>{verdict.confusion.title}</strong> {verdict.confusion.hints.join(' ')}</p>
        {/if}
      {:else if question.outlook.value}
        <h2>Which one is it?</h2>
        <p class="soft">
          Give its altitude, even roughly, or tap it in the view. A fist at arm’s length spans about
          10°. {named.length ? 'These are the brightest in sight:' : 'Nothing shows just now.'}
        </p>
      {/if}
      {#if named.length}
        <BodyRows
          title={answer ? 'Likely bodies' : 'Brightest in sight'}
          bodies={named}
          current={chosen?.name}
          onpick={turnTo}
        />
      {/if}
      {#if !isSolarSystemReliable(view.time)}<p class="warning">{UNRELIABLE_NOTICE}</p>{/if}
    </section>
    <AssumedPlace />
  </Split>
{/if}

<style>
  .tapped {
    padding: 0.5rem 0.75rem;
    border-radius: var(--radius);
    background: var(--raised);
  }

  button {
    flex: none;
    max-width: 50%;
    line-height: 1.15;
  }
</style>
