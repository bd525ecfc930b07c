<!-- @component The watch held against time signals, and the rate that they show. -->
<script lang="ts">
  import type { Seconds } from '#base/units';
  import { formatWatchRate } from '#formats/instruments';
  import { parseWatchError } from '#formats/log/fields';
  import { formatNumber } from '#formats/number';
  import { parseEntryTime } from '#formats/entry-time';
  import { formatDateTime } from '#formats/time';
  import { watchRate } from '#nav/instruments/watch';
  import type { Utc } from '#sky/calendar';
  import { clock } from '../state/clock.svelte';
  import { session } from '../state/loaded.svelte';
  import Field from '../ui/Field.svelte';
  import IconButton from '../ui/IconButton.svelte';
  import SidedField from '../ui/SidedField.svelte';
  import ApplyWatch from '../vessel/ApplyWatch.svelte';
  import { kindOf } from '../vessel/watch';

  const MOST_SHOWN = 8;
  const SOURCES = { signal: '', setting: 'as set', lunar: 'by a lunar' };
  const { watch } = session();
  const rate = $derived(watchRate(watch.checks));
  let error = $state<Seconds>(0);
  let time = $state<Utc>();

  let errorField: SidedField;
  let timeField: Field;

  function add() {
    if (!errorField.commit() || !timeField.commit()) return;
    watch.add({ time: time ?? clock.now, error });
    time = undefined;
  }
</script>

{#each watch.checks.slice(-MOST_SHOWN) as check (`${check.time} ${kindOf(check)}`)}
  <div class="row apart small">
    <p>
      {formatDateTime(check.time).slice(0, -3)}
      <strong>
        {formatNumber(Math.abs(check.error), 1)} s {check.error < 0 ? 'slow' : 'fast'}
      </strong>
      <span class="soft">{SOURCES[kindOf(check)]}</span>
    </p>
    <IconButton icon="bin" label="Delete this check" onclick={() => watch.remove(check)} />
  </div>
{/each}
<p class="small" class:soft={!rate}>
  {rate
    ? `The watch ${formatWatchRate(rate).replace(/^(?=\d)/, 'moves ')}. Each new sight gets the error of its date.`
    : 'Two checks, a day or more apart, give the rate.'}
</p>
<ApplyWatch />
<SidedField
  bind:this={errorField}
  label="By the signal, s"
  sides={['fast', 'slow']}
  value={error}
  parse={parseWatchError}
  onchange={(found) => (error = found)}
/>
<div class="when">
  <Field
    bind:this={timeField}
    label="Checked at, UTC"
    placeholder="Now"
    value={time === undefined ? '' : formatDateTime(time)}
    accept={(text) => (time = text ? parseEntryTime(text, clock.now, clock.now) : undefined)}
  />
  <button type="button" onclick={add}>Add the check</button>
</div>
<p class="soft small">
  If the watch has been set, or has set itself, give its new error as the watch error above.
</p>

<style>
  .row {
    margin-block: -0.375rem;
  }

  .when {
    display: grid;
    grid-template-columns: 1fr auto;
    align-items: end;
    gap: 0.5rem;
  }
</style>
