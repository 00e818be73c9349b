import { defineConfig } from "@playwright/test";

// DashboardTest, in system-tests, starts the stack and sets the environment.
export default defineConfig({
  testDir: "src/test",
  outputDir: "target/playwright",
  workers: 1,
  timeout: 180_000,
  expect: { timeout: 30_000 },
  reporter: "list",
  use: {
    viewport: { width: 1280, height: 900 },
    actionTimeout: 30_000,
    launchOptions: { executablePath: process.env.CHROMIUM },
  },
});
