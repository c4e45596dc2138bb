// Shows how each answer is read as it is typed, and keeps a draft. The page works without it.
(() => {
  const PAUSE_MS = 300;
  const form = document.getElementById("answers");
  const inputs = [...form.querySelectorAll("input:not([type=hidden])")];
  const boxes = inputs.filter((input) => input.type === "text");
  const draftKey = `problembank served ${form.dataset.draft}`;
  const fields = () => new URLSearchParams(new FormData(form));
  const stale = new Set();
  let timer;
  let latest = 0;

  async function showReadings() {
    const mine = ++latest;
    let readings = {};
    try {
      const response = await fetch(form.dataset.reading, { method: "POST", body: fields() });
      if (response.ok) readings = await response.json();
    } catch {
      // With no connection, no reading is better than an old one.
    }
    if (mine !== latest) return;
    for (const box of stale) {
      const line = document.getElementById(`reading-${box.name}`);
      const { text = "", readable = true } = readings[box.name] ?? {};
      if (line.textContent !== text) line.textContent = text;
      line.classList.toggle("bad", !readable);
    }
  }

  function readSoon(box) {
    stale.add(box);
    clearTimeout(timer);
    timer = setTimeout(showReadings, PAUSE_MS);
  }

  // A draft from before the last hand-in has another `turn`, and is thrown away.
  function restoreDraft() {
    const draft = new URLSearchParams(localStorage.getItem(draftKey) ?? "");
    if (draft.get("turn") !== form.elements.turn.value) return localStorage.removeItem(draftKey);
    for (const input of inputs) {
      const kept = draft.getAll(input.name);
      if (input.type !== "text") input.checked = kept.includes(input.value);
      else if (input.value !== kept.join("")) {
        input.value = kept.join("");
        readSoon(input);
      }
    }
  }

  function withDraft(action) {
    try {
      if (form.dataset.draft) action();
    } catch {
      // This browser stores nothing.
    }
  }

  // Where attempts are counted, Enter goes on to the next field and does not spend one.
  function moveOn(event) {
    if (event.key !== "Enter" || event.isComposing || !inputs.includes(event.target)) return;
    event.preventDefault();
    (inputs[inputs.indexOf(event.target) + 1] ?? form.querySelector("button")).focus();
  }

  function checkSize({ target }) {
    const isTooLarge = target.files[0]?.size > Number(target.dataset.limit);
    target.setCustomValidity(isTooLarge ? target.dataset.tooLarge : "");
    target.reportValidity();
  }

  for (const box of boxes) {
    const described = [box.getAttribute("aria-describedby"), `reading-${box.name}`];
    box.setAttribute("aria-describedby", described.filter(Boolean).join(" "));
    box.addEventListener("input", () => readSoon(box));
  }
  if (!("declined" in form.dataset)) withDraft(restoreDraft);
  form.addEventListener("input", () => withDraft(() => localStorage.setItem(draftKey, fields())));
  if ("limited" in form.dataset) form.addEventListener("keydown", moveOn);
  document.getElementById("file")?.addEventListener("change", checkSize);
})();
