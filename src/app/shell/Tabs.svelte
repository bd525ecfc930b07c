<script lang="ts">
  import { link } from '../view/link.svelte';
  import Icon from '../ui/Icon.svelte';
  import { ROUTES } from './routes';
</script>

<nav aria-label="Screens">
  {#each ROUTES as { path, title } (path)}
    <a href={link.tabOf(path)} aria-current={path === link.route ? 'page' : undefined}>
      <Icon name={path} />{title}
    </a>
  {/each}
</nav>

<style>
  nav {
    display: flex;
    height: 100%;
  }

  a {
    display: flex;
    flex: 1;
    flex-direction: column;
    align-items: center;
    justify-content: center;
    gap: 0.125rem;
    min-height: 3.25rem;
    color: var(--ink-soft);
    font-size: 0.6875rem;
    text-decoration: none;
  }

  a:hover {
    color: var(--ink);
  }

  a[aria-current] {
    color: var(--action);
    box-shadow: inset 0 2px var(--action);
  }

  @media (width >= 56rem) {
    a {
      flex: none;
      min-width: 3.5rem;
    }

    a[aria-current] {
      box-shadow: inset 0 -2px var(--action);
    }
  }

  @media (width >= 85rem) {
    a {
      flex-direction: row;
      gap: 0.4375rem;
      padding: 0 0.75rem;
      font-size: 0.875rem;
    }
  }
</style>
