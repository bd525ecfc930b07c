import { flushSync } from 'svelte';
import { expect, onTestFinished, test, vi } from 'vitest';
import { Query } from '../../src/app/workers/query.svelte';
import { cell, inRoot } from './aboard.svelte';

/** A query whose request is the milliseconds that its answer takes. */
function slowQuery() {
  vi.useFakeTimers();
  onTestFinished(() => void vi.useRealTimers());
  const asked = cell();
  const answer = (wait) => new Promise((answered) => setTimeout(answered, wait, wait));
  const query = inRoot(() => new Query(() => asked.value, answer));
  async function ask(wait, thenPass) {
    asked.value = wait;
    flushSync();
    await vi.advanceTimersByTimeAsync(thenPass);
  }
  return { query, ask };
}

test('an answer that is slow to come is late, until the newest has come', async () => {
  const { query, ask } = slowQuery();
  await ask(10, 10);
  await ask(2000, 300);
  expect(query).toMatchObject({ value: 10, isPending: true, isLate: false });
  await ask(200, 1800);
  expect(query).toMatchObject({ value: 2000, isPending: true, isLate: true });
  await vi.advanceTimersByTimeAsync(100);
  expect(query).toMatchObject({ value: 200, isPending: false, isLate: false });
});

test('a long drag is always pending and never late, also after a slow start', async () => {
  const { query, ask } = slowQuery();
  await ask(1000, 900);
  expect(query.isLate).toBe(true);
  await ask(200, 200);
  await ask(30, 110);
  for (let step = 1; step < 100; step++) {
    await ask(30 + (step % 2), 16);
    expect(query).toMatchObject({ isPending: true, isLate: false });
  }
});
