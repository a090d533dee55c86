// Runs before anything is drawn, in any browser however old, so it keeps to the JavaScript of 2009.
// It picks the language of the page's own few words, and marks a browser that is too old to run Bruma.
(function () {
  var root = document.documentElement;
  root.lang = /^pt/.test(navigator.language) ? "pt-BR" : "en";

  // Each test stands for an entry of `browserslist` in package.json.
  var isRecent =
    // Lockdown Mode has no WebAssembly.
    typeof WebAssembly === "object" &&
    // Safari 16.4 brought ranges in media queries.
    matchMedia("(width >= 0px)").matches &&
    // Chrome 111 brought `color-mix()`.
    CSS.supports("color", "color-mix(in srgb, red, blue)") &&
    // Firefox 121 brought `:has()`.
    CSS.supports("selector(:has(a))");
  if (!isRecent) root.className = "old-browser";
})();
