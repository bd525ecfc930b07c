<!-- @component The sextant, watch and weather: of one sight, or for those to come. -->
<script lang="ts">
  import * as fields from '#formats/log/fields';
  import { rounded } from '#formats/number';
  import { parseIndexError } from '#formats/parse-angle';
  import type { Conditions } from '#nav/log';
  import Field from '../ui/Field.svelte';
  import Segmented from '../ui/Segmented.svelte';
  import SidedField from '../ui/SidedField.svelte';

  let { value, onchange }: { value: Conditions; onchange: (change: Partial<Conditions>) => void } =
    $props();
  const shown = (number?: number) => (number === undefined ? '' : String(rounded(number, 2)));
</script>

<SidedField
  label="Index error, ′"
  sides={['on', 'off the arc']}
  value={value.indexError}
  parse={parseIndexError}
  onchange={(indexError) => onchange({ indexError })}
/>
<SidedField
  label="Watch error, s"
  sides={['fast', 'slow']}
  value={value.watchError}
  parse={fields.parseWatchError}
  onchange={(watchError) => onchange({ watchError, watchSigma: undefined })}
/>
<Segmented
  label="Horizon"
  options={[
    ['sea', 'Sea horizon'],
    ['artificial', 'Artificial'],
    ['bubble', 'Bubble'],
  ]}
  bind:value={() => value.horizon, (horizon) => onchange({ horizon })}
/>
<div class="fields">
  {#if value.horizon === 'sea'}
    <Field
      label="Height of eye, m"
      inputmode="decimal"
      value={shown(value.eyeHeightM)}
      accept={(text) => onchange({ eyeHeightM: fields.parseEyeHeight(text) })}
    />
    <Field
      label="Dip short: shore at, nm"
      inputmode="decimal"
      placeholder="open sea"
      value={shown(value.shoreNm)}
      accept={(text) => onchange({ shoreNm: text ? fields.parseShore(text) : undefined })}
    />
  {/if}
  <Field
    label="Temperature, °C"
    value={shown(value.temperatureC)}
    accept={(text) => onchange({ temperatureC: fields.parseTemperature(text) })}
  />
  <Field
    label="Pressure, hPa"
    inputmode="decimal"
    value={shown(value.pressureHpa)}
    accept={(text) => onchange({ pressureHpa: fields.parsePressure(text) })}
  />
</div>
