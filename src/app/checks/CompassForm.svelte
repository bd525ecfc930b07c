<!-- @component A body's bearing by the compass, and the error that it shows. -->
<script lang="ts">
  import type { Degrees } from '#base/units';
  import { formatBearing, formatEastWest } from '#formats/angle';
  import { compassCautions, compassSteps, compassSummary } from '#formats/compass';
  import { parseLongitude } from '#formats/parse-angle';
  import { parseCompassBearing } from '#formats/parse-bearing';
  import type { CompassBearing } from '#nav/checks';
  import Field from '../ui/Field.svelte';
  import Figures from '../ui/Figures.svelte';
  import { reveal } from '../ui/reveal';
  import Segmented from '../ui/Segmented.svelte';
  import BodyField from './BodyField.svelte';
  import Taken from './Taken.svelte';
  import { compassCheckOf } from './worked.svelte';

  interface Props {
    value: CompassBearing;
    /** What has not been given yet. */
    lacks?: readonly string[];
    onchange: (change: Partial<CompassBearing>) => void;
    onmark?: () => void;
  }

  let { value, lacks = [], onchange, onmark }: Props = $props();

  const hasBearing = $derived(!lacks.includes('bearing'));
  const answer = compassCheckOf(() => (hasBearing ? value : undefined));
  const optional = (text: string, parse: (text: string) => Degrees) =>
    text ? parse(text) : undefined;
</script>

<Segmented
  label="The body was"
  options={[
    [undefined, 'In the sky'],
    ['visible', 'On the horizon'],
    ['celestial', 'At Hc 0°'],
  ]}
  bind:value={() => value.horizon, (horizon) => onchange({ horizon })}
/>
{#if value.horizon}
  <p class="soft small">
    {value.horizon === 'visible'
      ? 'An amplitude, with the body’s centre on the visible horizon.'
      : 'An amplitude on the celestial horizon: the Sun is two thirds of its width clear of the sea.'}
  </p>
{/if}
<div class="fields">
  <BodyField label="Body" value={value.body} onchange={(body) => onchange({ body })} />
  <Field
    label="Its compass bearing"
    inputmode="decimal"
    placeholder="000°"
    value={hasBearing ? formatBearing(value.bearing, 1) : ''}
    accept={(text) => text && onchange({ bearing: parseCompassBearing(text) })}
  />
  <Field
    label="Head by compass"
    inputmode="decimal"
    value={value.head === undefined ? '' : formatBearing(value.head)}
    accept={(text) => onchange({ head: optional(text, parseCompassBearing) })}
  />
  <Field
    label="Variation, as 8W"
    placeholder="The model’s"
    value={value.variation === undefined ? '' : formatEastWest(value.variation)}
    accept={(text) => onchange({ variation: optional(text, parseLongitude) })}
  />
</div>
<Taken label="Time, UTC" {value} isTimed={!lacks.includes('time')} {onchange} {onmark} />
<div class="stack" aria-live="polite">
  {#if answer.error}<p class="warning small">{answer.error}</p>{/if}
  {#if answer.value}
    {@const { taken, check } = answer.value}
    <p {@attach reveal}><strong>{compassSummary(taken, check)}</strong></p>
    {#each compassCautions(check) as caution (caution)}<p class="warning small" {@attach reveal}>
        {caution}
      </p>{/each}
    <Figures figures={compassSteps(taken, check)} />
  {/if}
</div>
