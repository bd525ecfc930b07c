<!-- @component The way in to a compass check and to a lunar. -->
<script lang="ts">
  import type { LatLon } from '#base/units';
  import type { Utc } from '#sky/calendar';
  import type { Logbook } from '../logs/logbook.svelte';
  import { session } from '../state/loaded.svelte';
  import { reveal } from '../ui/reveal';
  import CompassForm from './CompassForm.svelte';
  import GoodLunars from './GoodLunars.svelte';
  import LunarForm from './LunarForm.svelte';
  import NewCheck from './NewCheck.svelte';
  import Openers from './Openers.svelte';

  interface Props {
    book: Logbook;
    /** Of a new entry. */
    time: Utc;
    placeAt: (time: Utc) => LatLon;
  }

  let { book, time, placeAt }: Props = $props();

  const NAMES = { check: 'Compass check', lunar: 'Lunar distance' };
  let open = $state<keyof typeof NAMES>();

  const { indexError, temperatureC, pressureHpa, eyeHeightM } = $derived(
    session().settings.conditions.value,
  );
  const taken = $derived({ ...placeAt(time), time, body: 'Sun' });
</script>

<Openers names={NAMES} bind:open />
{#if open === 'check'}
  <section class="stack" {@attach reveal} aria-label={NAMES.check}>
    <NewCheck {book} kind="check" usual={{ ...taken, bearing: 0, eyeHeightM }} {placeAt}>
      {#snippet children(series)}<CompassForm
          value={series.value}
          lacks={series.lacks}
          onchange={(change) => series.change(change)}
          onmark={() => series.mark()}
        />{/snippet}
    </NewCheck>
  </section>
{:else if open === 'lunar'}
  <section class="stack" aria-label={NAMES.lunar}>
    <GoodLunars {time} place={taken}>
      {#snippet children(chosen)}
        <NewCheck
          {book}
          kind="lunar"
          usual={{
            ...{ ...taken, indexError, temperatureC, pressureHpa, distance: 0, limb: 'near' },
            ...(chosen && {
              body: chosen.body,
              limb: chosen.limb,
              time: Math.max(time, chosen.from),
            }),
          }}
          {placeAt}
        >
          {#snippet children(series)}<LunarForm
              id={series.entry?.id}
              value={series.value}
              lacks={series.lacks}
              onchange={(change) => series.change(change)}
              onmark={() => series.mark()}
            />{/snippet}
        </NewCheck>
      {/snippet}
    </GoodLunars>
  </section>
{/if}

<style>
  section {
    gap: 0.5rem;
  }
</style>
