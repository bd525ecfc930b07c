<!-- @component Questions a row's time that lies ahead, as it most often has the wrong date or zone. -->
<script lang="ts">
  import type { Utc } from '#sky/calendar';
  import { isSameTime } from '../logs/run-entries';
  import { clock } from '../state/clock.svelte';
  import { reveal } from '../ui/reveal';

  let { time }: { time: Utc } = $props();
</script>

{#if time > clock.now && !isSameTime(time, clock.now)}
  <p class="warning small" role="alert" {@attach reveal}>
    That time is still to come. Is it UTC, and the right date?
  </p>
{/if}
