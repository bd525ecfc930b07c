<!-- @component Prints a passage's daily pages, with every table that they need. -->
<script lang="ts">
  import { formatDates } from '#formats/almanac/booklet';
  import type { PageText } from '#formats/almanac/daily-page';
  import type { Topic } from '#formats/almanac/sheets';
  import type { TableSheet } from '#formats/almanac/table';
  import { parseTimeNear } from '#formats/entry-time';
  import { formatDate } from '#formats/time';
  import { DAY, startOfDay, toCalendar, type Utc } from '#sky/calendar';
  import { InputError } from '#base/input-error';
  import { counted } from '#base/words';
  import { clock } from '../../state/clock.svelte';
  import { loaded } from '../../state/loaded.svelte';
  import Dropdown from '../../ui/Dropdown.svelte';
  import Field from '../../ui/Field.svelte';
  import PrintAlone from '../../ui/PrintAlone.svelte';
  import { view } from '../../view/view.svelte';
  import { almanacWorker } from '../../workers/almanac';
  import { Query } from '../../workers/query.svelte';
  import BookletSheets from './BookletSheets.svelte';
  import { MOST_PAGES, pageOf } from './days';
  import { Job } from './job.svelte';
  import JobProgress from './JobProgress.svelte';

  const TOPICS: Topic[] = ['altitude', 'air', 'moon', 'polaris', 'arc'];

  let isOpen = $state(false);
  let chosenFirst = $state<Utc>();
  /** An Atlantic crossing under sail. */
  let days = $state(21);
  let hasEverySecond = $state(false);

  const first = $derived(
    chosenFirst ?? startOfDay(loaded.session?.vessel.isUnderWay ? clock.now : view.time),
  );
  const last = $derived(first + (days - 1) * DAY);

  const tables = new Query(
    () => {
      if (!isOpen) return undefined;
      const years = [...new Set([first, last].map((date) => toCalendar(date).year))];
      const topics: Topic[] = [...TOPICS, hasEverySecond ? 'full-increments' : 'increments'];
      return { topics, years };
    },
    ({ topics, years }) => almanacWorker.call((almanac) => almanac.sheets(topics, years)),
  );
  const run = new Job<PageText>();
  let printed = $state.raw<{ pages: PageText[]; tables: TableSheet[] }>();

  const dateOf = (text: string) => startOfDay(parseTimeNear(text, first, 'UTC'));

  function endOn(text: string) {
    const count = (dateOf(text) - first) / DAY + 1;
    if (count < 1) throw new InputError('The last day is before the first.');
    if (count > MOST_PAGES)
      throw new InputError(`That is ${counted(count, 'day')}, and a booklet holds ${MOST_PAGES}.`);
    days = count;
  }

  async function print() {
    await tables.settled();
    const [from, sheets] = [first, tables.value];
    if (!sheets || !(await run.start(days, async (done) => [await pageOf(from + done * DAY)])))
      return;
    [printed, isOpen] = [{ pages: run.items, tables: sheets }, false];
  }
</script>

<Dropdown bind:isOpen align="right">
  {#snippet trigger()}
    <button type="button" aria-expanded={isOpen} onclick={() => (isOpen = !isOpen)}>Booklet</button>
  {/snippet}
  <p>
    A paper almanac for a passage: the daily pages of up to {MOST_PAGES} days, and every table that they
    need. It fits A4 and Letter.
  </p>
  <div class="fields">
    <Field
      label="First day, UT"
      value={formatDate(first)}
      accept={(text) => (chosenFirst = dateOf(text))}
    />
    <Field label="Last day, UT" value={formatDate(last)} accept={endOn} />
  </div>
  <label class="check">
    <input type="checkbox" bind:checked={hasEverySecond} />Increments for every second
  </label>
  <p class="soft small" role="status">
    {formatDates(first, last)}: {counted(days, 'day')}{tables.value &&
      `, ${counted(1 + days + tables.value.length, 'sheet')}`}
  </p>
  {#if run.error ?? tables.error}<p class="warning" role="alert">
      {run.error ?? tables.error}
    </p>{/if}
  {#if run.isRunning}
    <JobProgress job={run} />
  {:else}
    <button type="button" class="primary" onclick={print}>Print the booklet</button>
  {/if}
</Dropdown>

{#if printed}
  <PrintAlone ondone={() => (printed = undefined)}><BookletSheets {...printed} /></PrintAlone>
{/if}
