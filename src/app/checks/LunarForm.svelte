<!-- @component A lunar distance, and what it says of the watch. -->
<script lang="ts">
  import { formatAngle } from '#formats/angle';
  import { parseAltitude } from '#formats/log/fields';
  import * as said from '#formats/lunar';
  import { parseIndexError } from '#formats/parse-angle';
  import type { LoggedLunar } from '#nav/checks';
  import type { LunarAltitudes } from '#nav/lunar/lunar';
  import { MINUTE } from '#sky/calendar';
  import { watchText } from '../sights/sight-text';
  import { session } from '../state/loaded.svelte';
  import Field from '../ui/Field.svelte';
  import Figures from '../ui/Figures.svelte';
  import { reveal } from '../ui/reveal';
  import Segmented from '../ui/Segmented.svelte';
  import SidedField from '../ui/SidedField.svelte';
  import ApplyWatch from '../vessel/ApplyWatch.svelte';
  import { planWorker } from '../workers/plan';
  import { Query } from '../workers/query.svelte';
  import BodyField from './BodyField.svelte';
  import Taken from './Taken.svelte';
  import { workedLunarOf } from './worked.svelte';

  interface Props {
    value: LoggedLunar;
    /** Of its row, once it is in the log. */
    id?: string;
    /** What has not been given yet. */
    lacks?: readonly string[];
    onchange: (change: Partial<LoggedLunar>) => void;
    onmark?: () => void;
  }

  let { value, id, lacks = [], onchange, onmark }: Props = $props();

  const { watch, settings } = session();
  const answer = workedLunarOf(() => (lacks.length === 0 ? value : undefined));
  const hasDistance = $derived(!lacks.includes('distance'));
  const preset = new Query(
    () => (hasDistance ? undefined : { ...value, time: Math.round(value.time / MINUTE) * MINUTE }),
    (asked) => planWorker.call((plan) => plan.lunarPreset(asked)),
  );

  /** One altitude is of no use until the other is given. */
  let typed = $state.raw<Partial<LunarAltitudes>>({});
  const altitudes = $derived({ ...value.altitudes, ...typed });

  function measure(change: Partial<LunarAltitudes>) {
    const { eyeHeightM, horizon } = settings.conditions.value;
    const all = { eyeHeightM, horizon, ...altitudes, ...change };
    const { moon, body } = (typed = all);
    onchange({
      altitudes: moon === undefined || body === undefined ? undefined : { ...all, moon, body },
    });
    if (moon !== undefined && body !== undefined) typed = {};
  }
</script>

<div class="fields">
  <BodyField label="From the Moon to" value={value.body} onchange={(body) => onchange({ body })} />
  <Field
    label="Distance on the arc"
    placeholder={preset.value?.isUp ? formatAngle(preset.value.distance) : '00°00.0′'}
    value={hasDistance ? formatAngle(value.distance) : ''}
    accept={(text) => text && onchange({ distance: said.parseDistance(text) })}
  />
</div>
<Segmented
  label="The Moon’s limb"
  options={[
    ['near', 'Near limb'],
    ['far', 'Far limb'],
  ]}
  bind:value={() => value.limb, (limb) => onchange({ limb })}
/>
{#if preset.error}<p class="warning small">{preset.error}</p>
{:else if preset.value}<Figures figures={said.lunarPresetFigures(preset.value)} />{/if}
<Taken label="Watch time, UTC" {value} isTimed={!lacks.includes('time')} {onchange} {onmark} />
<SidedField
  label="Index error, ′"
  sides={['on', 'off the arc']}
  value={value.indexError}
  parse={parseIndexError}
  onchange={(indexError) => onchange({ indexError })}
/>
<div class="fields">
  {#each [['moon', 'Moon'], ['body', value.body]] as const as [which, name] (which)}
    {@const altitude = altitudes[which]}
    <Field
      label="Hs of {name}{name === 'Sun' ? ', lower limb' : ''}"
      placeholder="Not taken"
      value={altitude === undefined ? '' : formatAngle(altitude)}
      accept={(text) => measure({ [which]: text ? parseAltitude(text) : undefined })}
    />
  {/each}
</div>
{#if altitudes.moon !== undefined}
  <Segmented
    label="The Moon’s altitude is of its"
    options={[
      ['lower', 'Moon’s lower limb'],
      ['upper', 'Upper'],
    ]}
    bind:value={() => altitudes.moonLimb ?? 'lower', (moonLimb) => measure({ moonLimb })}
  />
{/if}
<p class="soft small">
  {value.altitudes
    ? 'With both altitudes, the position need only be rough.'
    : 'Without both altitudes, the position must be the true one.'}
</p>
<div class="stack" aria-live="polite">
  {#if hasDistance && lacks.includes('time')}<p class="warning small">
      Give the watch’s time at the contact.
    </p>{/if}
  {#if answer.error}<p class="warning small">{answer.error}</p>{/if}
  {#if answer.value}
    {@const { lunar, worked } = answer.value}
    {@const check = {
      time: lunar.time,
      error: worked.watchError,
      sigma: worked.sigma,
      lunarId: id,
    }}
    <p {@attach reveal}><strong>{said.lunarVerdict(worked)}</strong></p>
    {#each worked.cautions as caution (caution)}<p class="warning small" {@attach reveal}>
        {said.lunarCautionText(caution)}
      </p>{/each}
    {#if watch.has(check)}
      {@const setting = watch.settingAt(lunar.time)}
      {#if setting}<p class="small">By all its checks, the watch is {watchText(setting)}.</p>{/if}
      <ApplyWatch />
    {:else}
      <button type="button" disabled={answer.isPending} onclick={() => watch.add(check)}>
        Apply to the watch
      </button>
    {/if}
    {#each said.lunarWorking(lunar, worked) as [title, figures] (title)}
      <div>
        <h3>{title}</h3>
        <Figures {figures} />
      </div>
    {/each}
  {/if}
</div>
