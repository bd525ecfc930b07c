import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { expect } from './support';

const AXE = readFileSync(createRequire(import.meta.url).resolve('axe-core/axe.min.js'), 'utf8');

/** Fails if axe finds anything serious. `rules` are all of axe's unless given. */
export async function expectAccessible(page, { within = 'html', rules } = {}) {
  // Its source is slow to load, so a page gets it only once.
  if (!(await page.evaluate(() => 'axe' in window))) await page.evaluate(`${AXE}; undefined`);
  const faults = await page.evaluate(
    async ([within, runOnly]) => {
      const { violations } = await window.axe.run(within, { runOnly, resultTypes: ['violations'] });
      return violations
        .filter(({ impact }) => impact === 'serious' || impact === 'critical')
        .map(({ id, nodes }) => `${id}: ${nodes[0].html} ${nodes[0].failureSummary}`);
    },
    [within, rules],
  );
  expect(faults, await page.title()).toEqual([]);
}
