export default {
  root: "src/main/web",
  // The content security policy allows nothing inline.
  build: {
    outDir: "../../../target/classes/dev/sito/console",
    emptyOutDir: true,
    assetsInlineLimit: 0,
    chunkSizeWarningLimit: 800,
  },
};
