<!-- @component Where the observer really was: a place ashore, a GPS's position, or its track. -->
<script lang="ts">
  import { onDestroy } from 'svelte';
  import { InputError } from '#base/input-error';
  import type { LatLon } from '#base/units';
  import { counted } from '#base/words';
  import { formatPosition } from '#formats/angle';
  import { parsePosition } from '#formats/parse-angle';
  import { checkGpxSize } from '#formats/read-gpx';
  import { formatClock } from '#formats/time';
  import { trueTime } from '#nav/log';
  import { ROUND_SPAN } from '#nav/passage/rounds';
  import type { Working } from '../../logs/working.svelte';
  import { session } from '../../state/loaded.svelte';
  import { notices } from '../../state/notices.svelte';
  import Field from '../../ui/Field.svelte';
  import FileButton from '../../ui/FileButton.svelte';
  import { view } from '../../view/view.svelte';
  import { fixWorker } from '../../workers/fix';
  import { messageOf } from '../../workers/query.svelte';

  let { working }: { working: Working } = $props();

  const KNOWN = 'Known place';
  const { book, library } = session();
  const { place, points } = $derived(book.truth);
  /** Under way, a position holds only for the time of the fix in view. */
  const time = $derived(book.isMoving ? working.value?.time : undefined);
  const shown = $derived(time === undefined ? place : book.truthAt(time));
  let error = $state<string>();

  async function beginAt(place: LatLon) {
    await session().open(library.create());
    book.setTruth({ place, points: [] });
  }

  /** A new place may mend the old one or be a move, and only the user knows which. */
  function offerMove(to: LatLon) {
    const [edit, { length }] = [library.saved, book.sights];
    async function run() {
      notices.delete('moved');
      if (library.saved === edit) await session().undo();
      await beginAt(to);
    }
    notices.set('moved', {
      text: `The log’s ${counted(length, 'sight')} ${length > 1 ? 'are' : 'is'} now held against this place. If you have moved, begin a new log.`,
      action: { label: 'I have moved', run },
    });
  }

  onDestroy(() => notices.delete('moved'));

  function standAt(position?: LatLon) {
    const isOwnView = view.isPlaceAssumed || view.placeName === KNOWN;
    if (position && isOwnView) view.place = { ...position, name: KNOWN };
    if (!book.id) return position && beginAt(position);
    const isChange = place && book.sights.length > 0;
    book.setTruth({ place: position, points: [] });
    if (position && isChange) offerMove(position);
  }

  function accept(text: string) {
    const position = text ? parsePosition(text) : undefined;
    if (time === undefined) return standAt(position);
    const others = points.filter((point) => Math.abs(point.time - time) > ROUND_SPAN);
    book.setTruth({ points: position ? [...others, { ...position, time }] : others });
  }

  async function open(file: File) {
    try {
      checkGpxSize(file.size);
      const [content, { legs, sights }] = [new Uint8Array(await file.arrayBuffer()), book.log];
      const times = [...new Set(sights.map(trueTime))];
      const truth = await fixWorker.call((fix) => fix.truthFrom(content, legs, times));
      if (!truth.place && truth.points.length === 0)
        throw new InputError('It has no point within half an hour of any sight.');
      book.setTruth(truth);
      error = undefined;
    } catch (cause) {
      error = `${file.name} was not used. ${messageOf(cause)}`;
    }
  }
</script>

<details>
  <summary>
    I know where I am
    {#if place ?? points.length > 0}<span class="soft small">
        {place ? formatPosition(place) : 'By GPS'}
      </span>{/if}
  </summary>
  <div class="stack">
    <Field
      label={time === undefined
        ? 'Where the sights are taken'
        : `By GPS at ${formatClock(time)} UTC`}
      placeholder="Latitude and longitude"
      value={shown ? formatPosition(shown) : ''}
      {accept}
    />
    {#if book.id}<div class="row">
        <FileButton label="A GPX track" onfile={open} />
        {#if place ?? points.length > 0}
          <button type="button" onclick={() => book.setTruth({ points: [] })}>Forget it</button>
        {/if}
      </div>{/if}
    {#if error}<p class="warning small" role="alert">{error}</p>{/if}
    <p class="soft small">
      Each sight then shows its true error. The fix is still from the sights alone.
    </p>
  </div>
</details>

<style>
  .stack {
    padding-bottom: 0.75rem;
  }
</style>
