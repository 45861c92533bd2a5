import { number } from 'fieldwright';
import { generateScenarios, playwrightDriver, runScenario } from 'fieldwright/testing';
import { chromium } from 'playwright-core';

const { scenarios } = generateScenarios(
  { format: number({ locale: 'en-US' }), max: 100 },
  { valid: ['42', '7'], invalid: ['500'], skip: ['setValue', 'receive', 'configure'] },
);

const browser = await chromium.launch();
const page = await browser.newPage();
const driver = playwrightDriver(page, {
  selector: '#quantity',
  open: () => page.goto('http://localhost:5173'),
});
for (const scenario of scenarios) await runScenario(scenario, driver);
await browser.close();

export { scenarios, browser, page, driver };
