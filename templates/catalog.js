// Filters the catalog, and opens the problem that the address names.
"use strict";

(() => {
  const form = document.getElementById("filters");
  const folded = (text) => text.normalize("NFKD").replace(/\p{M}/gu, "").toLowerCase();
  const cards = [...document.querySelectorAll(".card")].map((element) => {
    const searched = element.querySelectorAll("summary > :not(.thumbnail), .problem");
    return { element, text: folded([...searched].map((part) => part.textContent).join(" ")) };
  });

  function filter() {
    const { words, chapter, difficulty } = Object.fromEntries(new FormData(form));
    const sought = folded(words).split(/\s+/);
    for (const { element, text } of cards) {
      element.hidden = !(
        ["", element.dataset.chapter].includes(chapter) &&
        ["", element.dataset.difficulty].includes(difficulty) &&
        sought.every((word) => text.includes(word))
      );
    }
    for (const section of document.querySelectorAll(".chapter")) {
      section.hidden = !section.querySelector(".card:not([hidden])");
    }
    const shown = cards.filter(({ element }) => !element.hidden).length;
    const all = `${cards.length} problem${cards.length === 1 ? "" : "s"}`;
    document.getElementById("count").textContent =
      shown === cards.length ? all : `${shown} of ${all}`;
  }

  function openNamed() {
    const card = document.getElementById(location.hash.slice(1));
    if (card?.matches(".card")) {
      card.open = true;
      card.scrollIntoView();
    }
  }

  for (const { element } of cards) {
    element.addEventListener("toggle", () => {
      if (element.open) {
        history.replaceState(null, "", `#${element.id}`);
        element.firstElementChild.scrollIntoView({ block: "nearest" });
      }
    });
  }
  form.addEventListener("input", filter);
  form.addEventListener("submit", (event) => event.preventDefault());
  addEventListener("hashchange", openNamed);
  addEventListener("pageshow", filter); // a browser restores the form's values on going back
  form.hidden = false;
  openNamed();
})();
