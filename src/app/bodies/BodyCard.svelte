<!-- @component The selected body. It stays live as place and time move. -->
<script lang="ts">
  import { formatAngle, formatBearing } from '#formats/angle';
  import { formatNumber } from '#formats/number';
  import { formatOffset } from '#formats/zone';
  import { isSolarBody, type BodyName } from '#sky/bodies';
  import { isSolarSystemReliable, UNRELIABLE_NOTICE } from '#sky/sky';
  import { designations } from '#sky/star';
  import { Query } from '../workers/query.svelte';
  import { skyWorker } from '../workers/sky';
  import { view } from '../view/view.svelte';
  import { wording } from '../state/wording.svelte';
  import Figures from '../ui/Figures.svelte';
  import IconButton from '../ui/IconButton.svelte';
  import { dayFacts, physicalFacts, placeFacts } from './facts';
  import Phase from './Phase.svelte';
  import { selection } from './selection.svelte';

  let { name }: { name: BodyName } = $props();

  const isUnreliable = $derived(isSolarBody(name) && !isSolarSystemReliable(view.time));
  const details = new Query(
    () => (isUnreliable ? undefined : { name, time: view.time, place: view.place }),
    async ({ name, time, place }) => ({
      observer: place,
      ...(await skyWorker.call((sky) => sky.details(name, time, place))),
    }),
  );
  const day = new Query(
    () => (isUnreliable ? undefined : { name, place: view.place, day: view.day }),
    (asked) => skyWorker.call((sky) => sky.day(asked.name, asked.place, asked.day)),
  );
  const body = $derived(details.value);
  const { terms } = $derived(wording);

  const about = $derived.by(() => {
    if (!body) return [];
    const { star, object, magnitude, nowIn, belongsTo = nowIn } = body;
    return [
      ...(star?.almanacNumber ? [`No. ${star.almanacNumber}`] : []),
      ...(star ? designations(star).filter((other) => other !== body.name) : []),
      ...(object ? [...object.also, object.kind] : []),
      nowIn === belongsTo ? `in ${nowIn}` : `of ${belongsTo}, at this date in ${nowIn}`,
      ...(magnitude === undefined ? [] : [`mag\u00a0${formatNumber(magnitude, 1)}`]),
    ];
  });
</script>

<section
  class="section stack"
  aria-label="Selected body"
  aria-busy={details.isPending}
  class:late={details.isLate}
>
  <div class="row apart">
    <div class="title">
      <h2>{body?.name ?? name}</h2>
      <p class="soft small">{about.join(' · ')}</p>
    </div>
    <IconButton
      icon="close"
      label="Clear the selection"
      onclick={() => selection.set(selection.all.filter((each) => each !== name))}
    />
  </div>
  {#if isUnreliable || details.error}
    <p class="warning">{details.error ?? UNRELIABLE_NOTICE}</p>
  {:else if body}
    {@const { altitude, azimuth } = terms.horizontalOf(body.place, body.observer)}
    <dl class="headline">
      <div>
        <dt>{terms.altitude}</dt>
        <dd>{formatAngle(altitude)}</dd>
      </div>
      <div>
        <dt>{terms.azimuth}</dt>
        <dd>{formatBearing(azimuth, 1)}</dd>
      </div>
      <div>
        <dt>{terms.around}</dt>
        <dd>{terms.formatAround(terms.aroundOf(body.place))}</dd>
      </div>
      <div>
        <dt>Dec</dt>
        <dd>{terms.formatDec(body.place.dec)}</dd>
      </div>
    </dl>
    {#if body.appearance && body.name !== 'Sun'}<Phase {body} appearance={body.appearance} />{/if}
    {#if day.value}
      <Figures figures={dayFacts(day.value, view.zone, wording.value)} />
    {/if}
    <details>
      <summary class="small">
        More details <span class="soft">· times are {formatOffset(view.zone, view.time)}</span>
      </summary>
      <Figures figures={[...placeFacts(body, wording.value), ...physicalFacts(body)]} />
    </details>
  {/if}
</section>

<style>
  section {
    padding-bottom: 0.25rem;
  }

  .title {
    flex: 1;
    min-width: 0;
    overflow-wrap: anywhere;
  }

  .headline {
    display: flex;
    justify-content: space-between;
    font-size: 1rem;
    font-weight: 600;
  }

  .headline dt {
    font-size: 0.75rem;
    font-weight: 400;
    color: var(--ink-soft);
  }

  details {
    margin-top: -0.625rem;
  }

  details[open] {
    padding-bottom: 0.625rem;
  }
</style>
