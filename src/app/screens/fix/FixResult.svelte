<!-- @component One round: its fix and warnings, its sights, and then its statistics. -->
<script lang="ts">
  import type { Snippet } from 'svelte';
  import type { LatLon } from '#base/units';
  import { accountText } from '#formats/account';
  import { formatBearing, formatPosition } from '#formats/angle';
  import { fixFigures, fixRemarks } from '#formats/fix';
  import { formatMiles } from '#formats/number';
  import { missText, scoreRemark, scoreText } from '#formats/sights';
  import { formatDateTime } from '#formats/time';
  import { isReckoned } from '#nav/fix/account';
  import type { ReducedSight } from '#nav/fix/result';
  import { rangeAndBearing } from '#nav/sailings';
  import { latitudeSightOf } from '#nav/sights/latitude';
  import { seriesIn } from '#nav/sights/series';
  import { missOf, scoreOf } from '#nav/sights/truth';
  import { showFixOnSky } from '../../bodies/show-fix';
  import { openExample } from '../../logs/files';
  import { practiceKindOf } from '../../logs/records';
  import type { Working } from '../../logs/working.svelte';
  import Figures from '../../ui/Figures.svelte';
  import Icon from '../../ui/Icon.svelte';
  import AcceptFix from '../../vessel/AcceptFix.svelte';
  import { link } from '../../view/link.svelte';
  import { retryAll } from '../../workers/query.svelte';
  import FixWarnings from './FixWarnings.svelte';
  import Latitude from './Latitude.svelte';
  import Progress from './Progress.svelte';
  import SeriesPlot from './SeriesPlot.svelte';

  interface Props {
    working: Working;
    /** The round's sights, by their places in the log. */
    own: number[];
    /** The table of sights. */
    children: Snippet;
  }

  let { working, own, children }: Props = $props();

  const TITLES = {
    example: 'Example,',
    rehearsal: 'Rehearsal,',
    real: 'Fix at',
    reckoned: 'No fix. The reckoning at',
  };

  const result = $derived(working.value);
  const fix = $derived(result?.fix);

  const wanted = $derived(new Set(own));
  const series = $derived(seriesIn(result?.sights ?? [], working.model, wanted));
  const used = $derived(own.filter((index) => result?.sights[index]?.status !== 'left-out'));
  /** In a round of stars, one that happens to bear south is no latitude sight. */
  const forLatitude = $derived.by(() => {
    const sights = used.flatMap((index) => result?.sights[index] ?? []);
    const isAlone = series.length === 0 && new Set(sights.map(({ body }) => body)).size === 1;
    const isMeant = ({ body, status }: ReducedSight) =>
      status === 'used' && (isAlone || body === 'Polaris');
    return sights.findLast((sight) => isMeant(sight) && latitudeSightOf(sight));
  });
  const truth = $derived(result && working.book.truthAt(result.time));
  /** At a known place it is the sights that are wanted, and not their fix. */
  const score = $derived(
    working.book.truth.place &&
      scoreOf(used.flatMap((index) => working.errors[index] ?? []).map((error) => ({ error }))),
  );

  const drFigures = (dr: LatLon, position: LatLon): [string, string][] => {
    const { range, bearing } = rangeAndBearing(dr, position);
    return [
      ['DR', formatPosition(dr)],
      ['From the DR', `${formatMiles(range)}, ${formatBearing(bearing)}`],
    ];
  };

  function showOnSky() {
    showFixOnSky(result);
    link.go('sky');
  }
</script>

<section aria-label="Fix" aria-busy={working.isPending} class:late={working.isLate}>
  <div class="section stack" aria-live="polite">
    {#if working.error}
      <div class="row apart">
        <p class="warning">{working.error}</p>
        <button type="button" onclick={retryAll}>Retry</button>
      </div>
    {:else if !result && working.isPending}
      <h2>Working…</h2>
    {:else if !result}
      <h2>No sights yet</h2>
      <p class="soft">
        Press Mark as the star touches the horizon, then give the reading. Or import a file.
      </p>
      {#if !working.book.id}
        <button type="button" class="screen-only" onclick={() => openExample()}>
          Open a worked example
        </button>
      {/if}
    {:else if score}
      <div>
        <p class="soft small">At the known place, {formatDateTime(result.time)} UTC</p>
        <p class="position">{scoreText(score).replace(/, from.*/, '')}</p>
      </div>
      {#if scoreRemark(score)}<p class="small">{scoreRemark(score)}</p>{/if}
    {:else if !fix && forLatitude}
      <Latitude sight={forLatitude} model={working.model} isHeadline />
    {:else if !fix}
      <h2>No fix yet</h2>
      <p>{accountText(result.account)}</p>
    {:else if result.isAmbiguous}
      <h2>Ambiguous: no fix yet</h2>
      <p class="soft small">Possible at {formatDateTime(result.time)} UTC:</p>
      {#each [fix.position, ...result.alternatives] as place (place)}
        <p class="candidate">{formatPosition(place)}</p>
      {/each}
    {:else}
      <div class="row apart">
        <div>
          <p class="soft small">
            {TITLES[
              practiceKindOf(working.book.id) ?? (isReckoned(result.account) ? 'reckoned' : 'real')
            ]}
            {formatDateTime(result.time)} UTC
          </p>
          <p>
            <span class="position">{formatPosition(fix.position)}</span>
            <span class="within">±{formatMiles(fix.ellipse.major)}</span>
          </p>
        </div>
        <button type="button" class="screen-only" aria-label="Show on the sky" onclick={showOnSky}>
          <Icon name="sky" />Sky
        </button>
      </div>
    {/if}
    {#if fix && forLatitude && !score}<Latitude sight={forLatitude} model={working.model} />{/if}
    {#if fix && truth && !score && !result?.isAmbiguous}
      {@const miss = missOf(fix, truth)}
      <p class="small" class:warning={!miss.isInside}>{missText(miss)}</p>
    {/if}
    <FixWarnings {working} isOfFile={!!score} />
    {#if result && fix && !score}<AcceptFix time={result.time} />{/if}
  </div>

  {@render children()}

  {#each series as one (one.shots[0].index)}<SeriesPlot series={one} />{/each}
  {#if working.errors.some((error) => error !== undefined)}<Progress {working} />{/if}

  {#if result && fix && !score}
    <div class="section stack">
      {#if !result.isAmbiguous}
        <Figures
          figures={[...(result.dr ? drFigures(result.dr, fix.position) : []), ...fixFigures(fix)]}
        />
        {#each fixRemarks(fix) as remark (remark)}<p class="small">{remark}</p>{/each}
      {/if}
      <p class="soft small">{accountText(result.account)}</p>
      {#each result.isAmbiguous ? [] : result.alternatives as place (place)}
        <p class="soft small">Ruled out: {formatPosition(place)}</p>
      {/each}
    </div>
  {/if}
</section>

<style>
  .stack {
    gap: 0.5rem;
  }

  section :global(.position) {
    font-size: min(1.375rem, 4.7vw);
    font-weight: 600;
    line-height: 1.25;
    letter-spacing: -0.01em;
  }

  section :global(.within) {
    display: inline-block;
    margin-left: 0.25rem;
  }

  .candidate {
    font-size: 1.0625rem;
  }

  button {
    flex: none;
  }
</style>
