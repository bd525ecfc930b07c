<script lang="ts">
  import { formatAngle, formatBearing } from '#formats/angle';
  import { parseAltitude, parseSigma } from '#formats/log/fields';
  import { parseBearing } from '#formats/parse-bearing';
  import { parseEntryTime } from '#formats/entry-time';
  import { UNKNOWN_BODY, type Sight } from '#nav/log';
  import { hasLimb } from '#sky/bodies';
  import { clock } from '../../state/clock.svelte';
  import { fixWorker } from '../../workers/fix';
  import { messageOf } from '../../workers/query.svelte';
  import { session } from '../../state/loaded.svelte';
  import type { Entry } from '../../logs/records';
  import Field from '../../ui/Field.svelte';
  import ConditionFields from '../../sights/ConditionFields.svelte';
  import LimbChoice from '../../sights/LimbChoice.svelte';
  import { validateSight, formatExactTime } from '../../sights/sight-text';

  let { entry }: { entry: Entry<'sight'> } = $props();
  const { book } = session();
  const sight = $derived(entry.value);
  let error = $state<string>();

  function change(fields: Partial<Sight>) {
    book.update(entry, validateSight({ ...sight, ...fields }));
    error = undefined;
  }

  /** For controls that have nowhere of their own to show a refusal. */
  async function attempt(fields: Partial<Sight> | Promise<Partial<Sight>>) {
    try {
      change(await fields);
    } catch (cause) {
      error = messageOf(cause);
    }
  }

  /** A Sun or Moon starts with its lower limb, which the choice below then shows. */
  async function renamed(text: string): Promise<Partial<Sight>> {
    const { body, limb } = await fixWorker.call((fix) => fix.parseBody(text || UNKNOWN_BODY));
    return { body, limb: hasLimb(body) ? (limb ?? sight.limb ?? 'lower') : undefined };
  }
</script>

{#if error}<p class="warning small" role="alert">{error}</p>{/if}
<div class="fields">
  <Field
    label="Body"
    list="bodies"
    value={sight.body}
    accept={(text) => void attempt(renamed(text))}
  />
  <Field
    label={sight.isCorrected ? 'Ho' : 'Hs'}
    value={formatAngle(sight.altitude)}
    accept={(text) => change({ altitude: parseAltitude(text) })}
  />
</div>
{#if hasLimb(sight.body) && !sight.isCorrected}
  <LimbChoice bind:limb={() => sight.limb, (limb) => change({ limb })} />
{/if}
<Field
  label="Watch time, UTC"
  value={formatExactTime(sight.time)}
  accept={(text) =>
    change({ time: parseEntryTime(text, sight.time, clock.now), timeSigma: undefined })}
/>
<ConditionFields value={sight} onchange={attempt} />
<div class="fields">
  <Field
    label="Rough bearing, true"
    inputmode="decimal"
    value={sight.bearing === undefined ? '' : formatBearing(sight.bearing)}
    accept={(text) => change({ bearing: text ? parseBearing(text) : undefined })}
  />
  <Field
    label="Its own error, ′"
    inputmode="decimal"
    placeholder="as the log’s"
    value={String(sight.sigma ?? '')}
    accept={(text) => change({ sigma: text ? parseSigma(text) : undefined })}
  />
</div>
<Field label="Note" value={sight.note} accept={(note) => change({ note })} />
