<!-- @component The form of a check that is being made, and the way on to the next. -->
<script lang="ts" generics="Of extends CheckKind">
  import type { Snippet } from 'svelte';
  import { clock } from '../state/clock.svelte';
  import { session } from '../state/loaded.svelte';
  import { CheckSeries, type CheckKind, type CheckSetup } from './check-series.svelte';

  interface Props extends Omit<CheckSetup<Of>, 'beginLog'> {
    children: Snippet<[series: CheckSeries<Of>]>;
  }

  let { children, ...setup }: Props = $props();

  const beginLog = () => void session().open(session().vessel.begin());
  const series = new CheckSeries(() => ({ ...setup, beginLog }), clock);
</script>

{@render children(series)}
{#if series.entry}
  <div class="row apart">
    <p class="soft small" role="status">It is in the log, {setup.book.record?.name}.</p>
    <button type="button" onclick={() => series.next()}>Take another</button>
  </div>
{/if}

<style>
  button {
    flex: none;
  }
</style>
