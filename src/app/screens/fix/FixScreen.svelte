<script lang="ts">
  import type { Framing } from '#charts/sheet/camera';
  import { formatDateTime } from '#formats/time';
  import { endOf } from '#nav/passage/passage';
  import { MINUTE, type Utc } from '#sky/calendar';
  import PlottingSheet from '../../chart/PlottingSheet.svelte';
  import { freeBrief } from '../../deck/brief';
  import Checks from '../../checks/Checks.svelte';
  import Deck from '../../deck/Deck.svelte';
  import { isOnDeck, openDeckWith, outlookOf } from '../../deck/open';
  import { importFile } from '../../logs/files';
  import { Logbook } from '../../logs/logbook.svelte';
  import { Working } from '../../logs/working.svelte';
  import BodyList from '../../sights/BodyList.svelte';
  import { clock } from '../../state/clock.svelte';
  import { session } from '../../state/loaded.svelte';
  import Icon from '../../ui/Icon.svelte';
  import IconButton from '../../ui/IconButton.svelte';
  import Problem from '../../ui/Problem.svelte';
  import Segmented from '../../ui/Segmented.svelte';
  import Split from '../../ui/Split.svelte';
  import RunFields from '../../vessel/RunFields.svelte';
  import Sextant from '../../vessel/Sextant.svelte';
  import { view } from '../../view/view.svelte';
  import FixOptions from './FixOptions.svelte';
  import FixResult from './FixResult.svelte';
  import ImportReport from './ImportReport.svelte';
  import KnownPlace from './KnownPlace.svelte';
  import LogActions from './LogActions.svelte';
  import LogBar from './LogBar.svelte';
  import Marks from './Marks.svelte';
  import OpenMore from './OpenMore.svelte';
  import PrintedWorking from './PrintedWorking.svelte';
  import SightTable from './SightTable.svelte';
  import { roundsIn, type LoggedRound } from './timeline';
  import Timeline from './Timeline.svelte';
  import { trackPlot } from './track-plot';
  import type { Entry } from '../../logs/records';

  const MOST_PRINTED = 50;
  const { book, vessel, library, engine } = session();

  let shown = $state<Framing | 'globe'>('fix');
  let sheet = $state<PlottingSheet>();
  let top = $state<HTMLElement>();

  const rounds = $derived(roundsIn(book.sights));
  /** A sight of the round that was chosen, which is followed through any edit. With none, it is the last round. */
  let chosenSight = $state<string>();
  const round = $derived(
    rounds.find(({ sights }) => sights.some(({ id }) => id === chosenSight)) ?? rounds.at(-1),
  );
  const until = $derived<Utc | undefined>(round === rounds.at(-1) ? undefined : round?.time);
  const earlier = new Working(
    new Logbook(library, () => (until === undefined ? undefined : book.id)),
    engine,
    () => until,
  );
  const working = $derived(until === undefined ? session().working : earlier);

  const inRound = $derived(new Set(round?.sights));
  const own = $derived(book.sights.flatMap((entry, index) => (inRound.has(entry) ? index : [])));
  const sights = $derived.by(() => {
    return book.sights.flatMap((entry, index): [number, Entry<'sight'>][] => {
      const { circle, status } = working.sightOf(entry.id) ?? {};
      return inRound.has(entry) || (circle && status !== 'left-out') ? [[index + 1, entry]] : [];
    });
  });

  const minute = $derived(Math.floor(clock.now / MINUTE) * MINUTE);
  const plot = $derived(
    shown === 'track' || book.sights.length === 0
      ? trackPlot(session(), working.plot, minute)
      : working.plot,
  );
  const caption = $derived([
    book.record?.name ?? '',
    working.value ? `${formatDateTime(working.value.time)} UTC` : '',
  ]);

  /** A row is for now in the current passage, and otherwise for the end of its log. */
  const entryTime = $derived(
    session().isOnPassage || endOf(book.log) === -Infinity
      ? clock.now
      : (working.value?.time ?? endOf(book.log)),
  );

  const entryPlace = $derived(
    book.truth.place ??
      (session().isOnPassage
        ? vessel.now?.position
        : (working.value?.fix?.position ?? working.plot.dr)),
  );

  const placeAt = (time: Utc) =>
    book.truthAt(time) ??
    (session().isOnPassage ? vessel.at(time)?.position : undefined) ??
    entryPlace ??
    view.place;

  function turnTo(other: LoggedRound) {
    chosenSight = other === rounds.at(-1) ? undefined : other.sights[0].id;
  }

  function choose(other: LoggedRound) {
    turnTo(other);
    scrollToTop();
  }

  function ondrop(event: DragEvent) {
    const file = event.dataTransfer?.files[0];
    if (!file) return;
    event.preventDefault();
    void importFile(file);
  }

  function scrollToTop() {
    for (let box = top?.parentElement; box; box = box.parentElement) box.scrollTop = 0;
  }
</script>

<svelte:window
  ondragover={(event) => event.dataTransfer?.types.includes('Files') && event.preventDefault()}
  {ondrop}
/>

{#if isOnDeck.value}
  <Deck brief={() => freeBrief(outlookOf(false))} />
{:else}
  <Split title="Fix" phoneHeight="min(90vw, 44dvh)" panelWidth="29rem">
    {#snippet stage()}
      <div class="stage">
        <div class="choice screen-only">
          <Segmented
            label="View"
            options={[
              ['fix', 'Close up'],
              ['track', 'Track'],
              ['circles', 'Circles'],
              ['globe', 'Globe'],
            ]}
            bind:value={shown}
          />
        </div>
        <div class:late={working.isLate}>
          {#if shown === 'globe'}
            {#await import('../../chart/Globe.svelte') then { default: Globe }}
              <Globe
                fix={{
                  circles: plot.lines,
                  positions: plot.positions,
                  isAmbiguous: plot.isAmbiguous,
                }}
              />
            {:catch}
              <Problem
                message="The globe’s files could not be loaded."
                retry={() => location.reload()}
              />
            {/await}
          {:else}
            {#key `${book.id} ${until}`}<PlottingSheet
                bind:this={sheet}
                {plot}
                framing={shown}
                {caption}
                isWaiting={working.isPending}
              />{/key}
          {/if}
        </div>
      </div>
    {/snippet}

    <div bind:this={top}><LogBar /></div>
    <!-- Above all that changes in height, so that Mark stays under the thumb. -->
    <Marks />
    <ImportReport />
    {#key book.id}
      {#if round && rounds.length > 1}
        {@const at = rounds.indexOf(round)}
        <div class="row apart turning screen-only">
          <IconButton
            icon="back"
            label="Earlier round"
            disabled={at === 0}
            onclick={() => turnTo(rounds[at - 1])}
          />
          <p class="soft small">Round {at + 1} of {rounds.length.toLocaleString('en')}</p>
          <IconButton
            icon="forward"
            label="Later round"
            disabled={until === undefined}
            onclick={() => turnTo(rounds[at + 1])}
          />
        </div>
      {/if}
      <FixResult {working} {own}>
        {#if sights.length > 0}<SightTable {working} {sights} />{/if}
      </FixResult>
      {#if book.id}
        <div class="section stack screen-only">
          <h3>Enter in the log</h3>
          <RunFields {book} time={entryTime} place={entryPlace} />
          <button type="button" onclick={() => openDeckWith({ time: entryTime, logId: book.id })}>
            <Icon name="plus" />A sight from paper
          </button>
          <Checks {book} time={entryTime} {placeAt} />
        </div>
        <Timeline {rounds} chosen={rounds.length > 1 ? round : undefined} {choose} />
        <PrintedWorking {working} sights={sights.slice(0, MOST_PRINTED)} />
      {/if}
      <div class="section sextant screen-only"><Sextant /></div>
      <div class="section sextant screen-only"><KnownPlace {working} /></div>
      {#if book.id}
        <FixOptions />
        <LogActions charts={{ 'plotting-sheet': sheet }} />
      {/if}
    {/key}
    <OpenMore onopen={scrollToTop} />
    <BodyList />
  </Split>
{/if}

<style>
  .stage {
    display: grid;
    grid-template: auto minmax(0, 1fr) / minmax(0, 1fr);
    height: 100%;
  }

  .turning {
    margin-bottom: -0.75rem;
    padding-inline: 0.25rem;
  }

  .sextant {
    padding-block: 0;
  }

  .choice {
    width: min(24rem, 100% - 2rem);
    margin: 0.375rem auto;
  }

  /* Leaves room on the page for a round of seven. */
  @media print {
    .stage :global(canvas) {
      max-height: 115mm;
      object-fit: contain;
    }
  }
</style>
