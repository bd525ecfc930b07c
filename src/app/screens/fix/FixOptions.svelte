<script lang="ts">
  import { formatLatitude } from '#formats/angle';
  import { parseDut1 } from '#formats/dut1';
  import { fixStatistics } from '#formats/fix';
  import { parseLatitude } from '#formats/parse-angle';
  import { parseEntryTime } from '#formats/entry-time';
  import { formatDateTime } from '#formats/time';
  import { motionLackText } from '#formats/warnings';
  import { clock } from '../../state/clock.svelte';
  import { session } from '../../state/loaded.svelte';
  import Field from '../../ui/Field.svelte';
  import Figures from '../../ui/Figures.svelte';
  import ErrorFields from './ErrorFields.svelte';

  const { book } = session();
  const options = $derived(book.options);
  const result = $derived(session().working.value);
  /** A latitude that was given for another fix is not shown as this one's. */
  const earlier = $derived.by(() => {
    const { latitude, latitudeTime: time } = options;
    if (latitude === undefined || time === undefined || time === result?.time) return undefined;
    return `It was ${formatLatitude(latitude)} at ${formatDateTime(time)} UTC.`;
  });
  const optional = <Value,>(text: string, parse: (text: string) => Value) =>
    text ? parse(text) : undefined;
</script>

<div class="section stack screen-only">
  <h3>Errors to allow for</h3>
  <ErrorFields {options} change={(some) => book.setOptions(some)} />
  <h3>The solution</h3>
  <Field
    label="Time of the fix, UTC"
    placeholder="The last sight’s"
    value={options.time === undefined ? '' : formatDateTime(options.time)}
    accept={(text) =>
      book.setOptions({
        time: optional(text, () => parseEntryTime(text, result?.time ?? clock.now, clock.now)),
      })}
  />
  <div>
    <label class="check">
      <input
        type="checkbox"
        checked={options.solve === 'motion'}
        disabled={options.solve !== 'motion' && (!result?.fix || !!result.motionLack)}
        onchange={({ currentTarget }) =>
          book.setOptions({ solve: currentTarget.checked ? 'motion' : 'position' })}
      />
      <span>
        Solve for course and speed{#if result?.motionLack}<span class="soft small lack">
            {motionLackText(result.motionLack)}
          </span>{/if}
      </span>
    </label>
    <label class="check">
      <input
        type="checkbox"
        checked={options.bias}
        onchange={() => book.setOptions({ bias: !options.bias })}
      />
      Solve for an error common to all altitudes
    </label>
    <label class="check">
      <input
        type="checkbox"
        checked={options.keepAll}
        onchange={() => book.setOptions({ keepAll: !options.keepAll })}
      />
      Keep every sight, even a blunder
    </label>
    <label class="check">
      <input
        type="checkbox"
        checked={options.dut1 === 'recorded'}
        onchange={({ currentTarget }) =>
          book.setOptions({ dut1: currentTarget.checked ? 'recorded' : undefined })}
      />
      Use the recorded DUT1, for past dates
    </label>
  </div>
  {#if options.dut1 !== 'recorded'}
    <div class="fields">
      <Field
        label="DUT1, s"
        placeholder="0"
        value={String(options.dut1 ?? '')}
        accept={(text) => book.setOptions({ dut1: optional(text, parseDut1) })}
      />
    </div>
  {/if}
  {#if book.sights.length > 0}
    <Field
      label="Known latitude, for the longitude from one sight"
      placeholder={earlier ? 'None for this fix' : 'None'}
      value={options.latitude === undefined || earlier ? '' : formatLatitude(options.latitude)}
      accept={(text) => book.setLatitude(optional(text, parseLatitude))}
    />
  {/if}
  {#if earlier}
    <div class="row apart">
      <p class="soft small">{earlier}</p>
      <button type="button" onclick={() => book.setLatitude()}>Forget it</button>
    </div>
  {/if}
  {#if result?.fix && !result.isAmbiguous}<Figures figures={fixStatistics(result.fix)} />{/if}
</div>

<style>
  button {
    flex: none;
  }

  .lack {
    display: block;
    margin-top: 0.125rem;
  }
</style>
