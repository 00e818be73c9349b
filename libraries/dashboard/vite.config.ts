import { defineConfig } from "vite";

export default defineConfig({
  root: "src/main",
  build: {
    outDir: "../../target/site",
    emptyOutDir: true,
    // The content security policy lets the page fetch no data: address.
    assetsInlineLimit: 0,
    chunkSizeWarningLimit: 1200,
    // Fixed names, so that a rebuild replaces the files in the gateway's folder instead of adding to them.
    rollupOptions: { output: { entryFileNames: "assets/app.js", assetFileNames: "assets/[name][extname]" } },
  },
});
