<!-- @component Rising, transit, setting and twilight at the shared place, from the shared date on. -->
<script lang="ts">
  import { summarise, type DatedEvents } from '#formats/almanac/event-rows';
  import { formatDeclination, formatHours, formatPosition } from '#formats/angle';
  import { parseTimeNear } from '#formats/entry-time';
  import { parseTime } from '#formats/parse-time';
  import { counted, quoted } from '#base/words';
  import { formatDate } from '#formats/time';
  import { toWallClock } from '#formats/zone';
  import { MAX_DAYS, type Subject } from '#nav/almanac/event-days';
  import { isSolarBody } from '#sky/bodies';
  import { DAY, startOfDay } from '#sky/calendar';
  import { InputError } from '#base/input-error';
  import { isSolarSystemReliable, UNRELIABLE_NOTICE } from '#sky/sky';
  import { almanacWorker } from '../../workers/almanac';
  import * as codecs from '../../view/codecs';
  import { Linked } from '../../view/link.svelte';
  import { view } from '../../view/view.svelte';
  import CopyLink from '../../ui/CopyLink.svelte';
  import { download } from '../../ui/download';
  import Field from '../../ui/Field.svelte';
  import Icon from '../../ui/Icon.svelte';
  import IconButton from '../../ui/IconButton.svelte';
  import { printPage } from '../../ui/print';
  import Problem from '../../ui/Problem.svelte';
  import Split from '../../ui/Split.svelte';
  import { dayCount } from './days';
  import EventTable from './EventTable.svelte';
  import { Job } from './job.svelte';
  import JobProgress from './JobProgress.svelte';
  import SubjectFields from './SubjectFields.svelte';
  import YearPlot from './YearPlot.svelte';

  const DAYS = dayCount(MAX_DAYS);
  const DAYS_IN_STEP = 100;
  const ROWS_ON_SCREEN = 366;

  const count = new Linked('days', DAYS, 31);
  const ra = new Linked('ra', codecs.bearing, undefined);
  const dec = new Linked('dec', codecs.latitude, undefined);
  const subject: Subject = $derived(
    ra.value !== undefined && dec.value !== undefined
      ? { ra: ra.value, dec: dec.value }
      : (view.selected ?? 'Sun'),
  );
  const name = $derived(
    typeof subject === 'string'
      ? subject
      : `${formatHours(subject.ra)} ${formatDeclination(subject.dec)}`,
  );
  const request = $derived({ subject, place: view.place, zone: view.zone });
  const first = $derived(startOfDay(toWallClock(view.time, view.zone)));
  const last = $derived(first + (count.value - 1) * DAY);
  const isDoubtful = $derived(isSolarBody(name) && ![first, last].every(isSolarSystemReliable));

  const job = new Job<DatedEvents>();
  let start = $state(0);
  let isPrinting = $state(false);
  const shown = $derived(isPrinting ? job.items : job.items.slice(start, start + ROWS_ON_SCREEN));

  function work() {
    const [asked, from, total] = [request, first, count.value];
    start = 0;
    void job.start(total, (done) => {
      const length = Math.min(DAYS_IN_STEP, total - done);
      const dates = Array.from({ length }, (_, day) => from + (done + day) * DAY);
      return almanacWorker.call((almanac) => almanac.events(asked, dates));
    });
  }
  $effect(work);

  function choose(next: Subject) {
    if (typeof next === 'string')
      [view.selected, ra.value, dec.value] = [next, undefined, undefined];
    else [ra.value, dec.value] = [next.ra, next.dec];
  }

  function endOn(text: string) {
    const days = (startOfDay(parseTime(text)) - first) / DAY + 1;
    if (days < 1) throw new InputError(`${quoted(text)} is before the first day.`);
    if (days > MAX_DAYS) throw new InputError(`A table holds at most ${counted(MAX_DAYS, 'day')}.`);
    count.value = days;
  }

  async function saveCsv() {
    const file = await almanacWorker.call(({ csv }) => csv(job.items, name, view.place, view.zone));
    download(file, `${name} from ${formatDate(first)}.csv`);
  }
</script>

<svelte:window
  onbeforeprint={() => (isPrinting = true)}
  onafterprint={() => (isPrinting = false)}
/>

<Split title="Rising and setting" phoneHeight="min(85vw, 55dvh)" panelWidth="min(48rem, 55vw)">
  {#snippet stage()}<YearPlot {request} {name} />{/snippet}

  <div class="section fields screen-only">
    <SubjectFields bind:subject={() => subject, choose} />
    <Field
      label="From"
      value={formatDate(first)}
      accept={(text) => (view.time = parseTimeNear(text, view.time, view.zone))}
    />
    <Field label="To" value={formatDate(last)} accept={endOn} />
    <Field
      label="Days"
      inputmode="numeric"
      value={String(count.value)}
      accept={(text) => (count.value = DAYS.parse(text))}
    />
  </div>

  <div class="section stack results" aria-busy={job.isRunning}>
    <div class="row heading">
      <div>
        <h2>{name}{view.placeName ? ` at ${view.placeName}` : ''}</h2>
        <p class="soft small">{formatPosition(view.place)} · times in {view.zone}</p>
      </div>
      <div class="row screen-only">
        <button type="button" disabled={job.isRunning || !shown.length} onclick={saveCsv}>
          <Icon name="save" />CSV
        </button>
        <button type="button" disabled={job.isRunning} onclick={printPage}>
          <Icon name="print" />Print
        </button>
        <CopyLink />
      </div>
    </div>
    {#if isDoubtful}<p class="warning">{UNRELIABLE_NOTICE}</p>{/if}
    {#if job.error}
      <Problem message={job.error} retry={work} />
    {:else if job.isRunning}
      {#if job.total > DAYS_IN_STEP}<JobProgress {job} />{/if}
    {:else if job.items.length < job.total}
      <div class="row apart">
        <p role="status">Cancelled after {counted(job.items.length, 'day')}.</p>
        <button type="button" class="screen-only" onclick={work}>Start again</button>
      </div>
    {/if}
    {#if job.items.length > ROWS_ON_SCREEN}
      <div class="row apart screen-only">
        <IconButton
          icon="back"
          label="Earlier days"
          disabled={start === 0}
          onclick={() => (start -= ROWS_ON_SCREEN)}
        />
        <span>{formatDate(shown[0].date)} to {formatDate(shown[shown.length - 1].date)}</span>
        <IconButton
          icon="forward"
          label="Later days"
          disabled={start + ROWS_ON_SCREEN >= job.items.length}
          onclick={() => (start += ROWS_ON_SCREEN)}
        />
      </div>
    {/if}
    {#if shown.length}
      {#each summarise(shown) as [remark, dates] (remark)}
        <p class="small"><strong>{remark}.</strong> <span class="soft">{dates}.</span></p>
      {/each}
      <EventTable days={shown} zone={view.zone} title="Rising and setting of {name}" />
    {/if}
  </div>
</Split>

<style>
  .heading {
    justify-content: space-between;
  }

  h2 {
    overflow-wrap: anywhere;
  }

  .results {
    border: 0;
  }

  @media print {
    .results {
      display: block;
    }
  }
</style>
