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
      label={options.latitudeTime === undefined
        ? 'Known latitude, for the longitude from one sight'
        : `Known latitude, at ${formatDateTime(options.latitudeTime)} UTC`}
      placeholder="None"
      value={options.latitude === undefined ? '' : formatLatitude(options.latitude)}
      accept={(text) => book.setLatitude(optional(text, parseLatitude))}
    />
  {/if}
  {#if result?.fix && !result.isAmbiguous}<Figures figures={fixStatistics(result.fix)} />{/if}
</div>

<style>
  .lack {
    display: block;
    margin-top: 0.125rem;
  }
</style>
