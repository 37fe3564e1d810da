import { defineConfig } from '@playwright/test';
import { findChromium } from './tools/chromium.js';

export default defineConfig({
  testDir: 'tests/browser',
  fullyParallel: true,
  // One more than the cores, as a test spends some of its time waiting.
  workers: 3,
  forbidOnly: true,
  // These only catch a hang on a busy machine. Speed is judged by `npm run bench`.
  timeout: 150_000,
  expect: { timeout: 20_000 },
  reporter: 'list',
  use: {
    actionTimeout: 30_000,
    // Installing the offline copy takes seconds of CPU, so a test that needs it asks for it.
    serviceWorkers: 'block',
    viewport: { width: 1024, height: 768 },
    launchOptions: {
      executablePath: findChromium(),
      // As on a tablet, sound may start only after a tap.
      args: ['--autoplay-policy=document-user-activation-required']
    }
  }
});
