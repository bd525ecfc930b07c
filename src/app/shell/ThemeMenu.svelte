<!-- @component A menu, not a switch that cycles: passing through paper would cost the user's night vision. -->
<script lang="ts">
  import { startup } from '../state/startup.svelte';
  import { theme } from '../state/theme.svelte';
  import Dimmer from '../ui/Dimmer.svelte';
  import Dropdown from '../ui/Dropdown.svelte';
  import IconButton from '../ui/IconButton.svelte';
  import Segmented from '../ui/Segmented.svelte';

  let isOpen = $state(false);

  function toggle() {
    isOpen = !isOpen;
    // If this cannot be loaded, it has never said that the app is ready.
    if (isOpen)
      import('./offline').then(({ checkOffline }) => checkOffline()).catch(() => undefined);
  }
</script>

<Dropdown bind:isOpen align="right">
  {#snippet trigger()}
    <IconButton icon="theme" label="Theme" aria-expanded={isOpen} onclick={toggle} />
  {/snippet}
  <Segmented
    label="Colours"
    options={[
      ['dark', 'Dark'],
      ['paper', 'Paper'],
      ['red', 'Red'],
      [null, 'System'],
    ]}
    bind:value={theme.chosen}
  />
  <Dimmer />
  <p class="soft small">Paper is for sunlight and print. Red keeps your night vision.</p>
  <p class="small" role="status">{startup.offline}</p>
  <p class="soft small">
    Almucantar is an aid to navigation, and no substitute for a navigator’s own checks.
    <a href="licences.html">Credits and licences</a>
  </p>
</Dropdown>
