// Reloads the preview when its problem is saved.
"use strict";

(() => {
  const notice = document.getElementById("watch");

  async function watch() {
    try {
      const response = await fetch("/stamp", { cache: "no-store" });
      if (response.ok && (await response.text()) !== notice.dataset.stamp) {
        location.reload();
        return;
      }
      notice.hidden = response.ok;
    } catch {
      notice.hidden = false;
    }
    setTimeout(watch, 400);
  }

  watch();
})();
