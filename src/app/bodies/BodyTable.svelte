<!-- @component The navigational bodies that a chart shows, as figures. -->
<script lang="ts">
  import { formatAngle, formatBearing } from '#formats/angle';
  import { formatNumber } from '#formats/number';
  import { Query } from '../workers/query.svelte';
  import { skyWorker } from '../workers/sky';
  import { overlay } from '../state/overlay.svelte';
  import { startup } from '../state/startup.svelte';
  import { theme } from '../state/theme.svelte';
  import { wording } from '../state/wording.svelte';
  import { view } from '../view/view.svelte';
  import { selection } from './selection.svelte';

  let { canShowAll = false }: { canShowAll?: boolean } = $props();

  const { terms } = $derived(wording);
  const columns = $derived({
    name: 'Body',
    magnitude: 'Mag',
    altitude: terms.altitude,
    azimuth: terms.azimuth,
    around: terms.around,
    dec: 'Dec',
  });
  type Column = keyof typeof columns;

  let order = $state<Column>('magnitude');
  let showsAll = $state(false);

  const table = new Query(
    () => (startup.isPainted ? { time: view.time, place: view.place } : undefined),
    async ({ time, place }) => ({
      place,
      rows: await skyWorker.call((sky) => sky.table(time, place)),
    }),
  );

  const figures = $derived.by(() => {
    const { place: observer, rows = [] } = table.value ?? { place: view.place };
    return rows.map((row) => ({
      ...row,
      ...terms.horizontalOf(row.place, observer),
      around: terms.aroundOf(row.place),
      isShot: overlay.shot.includes(row.name),
    }));
  });
  type Row = (typeof figures)[number];

  const isFalling = $derived(order === 'altitude' || order === 'dec');
  const compare = (a: Row, b: Row) =>
    order === 'name' ? a.name.localeCompare(b.name) : (a[order] - b[order]) * (isFalling ? -1 : 1);
  // In the order that the table opens in, the bodies shot come first.
  const shotFirst = (a: Row, b: Row) =>
    order === 'magnitude' ? Number(b.isShot) - Number(a.isShot) : 0;
  const rows = $derived(
    figures.filter(({ isUp }) => isUp || showsAll).sort((a, b) => shotFirst(a, b) || compare(a, b)),
  );
</script>

<table aria-busy={table.isPending} class:late={table.isLate}>
  <caption class="unseen">Navigational bodies{showsAll ? '' : ' above the horizon'}</caption>
  <thead>
    <tr>
      {#each Object.entries(columns) as [column, title] (column)}
        <th
          scope="col"
          aria-sort={column === order ? (isFalling ? 'descending' : 'ascending') : undefined}
        >
          <button type="button" onclick={() => (order = column as Column)}>{title}</button>
        </th>
      {/each}
    </tr>
  </thead>
  <tbody>
    {#each rows as { name, magnitude, altitude, azimuth, around, dec, isUp, isShot } (name)}
      {@const isChosen = overlay.shot.length === 0 && overlay.chosen.includes(name)}
      {@const isSelected = selection.all.includes(name)}
      <tr class:selected={isSelected} class:soft={!isUp} onclick={() => selection.pick(name)}>
        <th scope="row">
          <button
            type="button"
            class:chosen={isChosen}
            class:shot={isShot}
            style:color={isShot ? theme.colourOf(name) : undefined}
            aria-pressed={isSelected}
            title={isShot ? 'Shot for the fix' : isChosen ? 'Chosen for a sight' : undefined}
          >
            {name}
          </button>
        </th>
        <td class="soft">{formatNumber(magnitude, 1)}</td>
        <td>{formatAngle(altitude)}</td>
        <td>{formatBearing(azimuth)}</td>
        <td class="soft">{terms.formatAround(around)}</td>
        <td class="soft">{terms.formatDec(dec)}</td>
      </tr>
    {/each}
  </tbody>
</table>
{#if canShowAll}
  <label class="check section screen-only">
    <input type="checkbox" bind:checked={showsAll} /> Include those below the horizon
  </label>
{/if}

<style>
  table {
    font-size: 0.8125rem;
  }

  th,
  td {
    padding: 0 0.3125rem;
  }

  tr > :first-child {
    width: 100%;
    max-width: 0;
    padding-left: 1rem;
  }

  tr > :last-child {
    padding-right: 1rem;
  }

  th button,
  th button:hover,
  th button[aria-pressed] {
    display: block;
    width: 100%;
    min-width: 0;
    padding: 0;
    overflow: hidden;
    border: 0;
    border-radius: 0;
    background: none;
    text-align: inherit;
    text-overflow: ellipsis;
  }

  [aria-sort] {
    color: var(--ink);
    text-decoration: underline;
    text-underline-offset: 0.3em;
  }

  [aria-sort] button {
    text-decoration: inherit;
  }

  tbody tr {
    cursor: pointer;
  }

  .selected {
    background: var(--raised);
  }

  th .shot {
    font-weight: 600;
  }

  th .chosen {
    color: var(--accent);
    font-weight: 600;
  }

  @media (hover: hover) {
    tbody tr:hover {
      background: var(--raised);
    }

    table {
      --touch: 2rem;
    }
  }

  @media (width < 26rem) {
    table {
      font-size: 0.75rem;
      letter-spacing: -0.02em;
    }

    th,
    td {
      padding: 0 0.1875rem;
    }

    tr > :first-child {
      padding-left: 0.5rem;
    }

    tr > :last-child {
      padding-right: 0.5rem;
    }
  }

  @media print {
    table {
      --touch: 1rem;
      font-size: 0.6875rem;
    }
  }
</style>
