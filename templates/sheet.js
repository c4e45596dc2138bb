// Keeps a draft of the answers in this browser, and saves them as the answer file.
(() => {
  const form = document.getElementById("sheet");
  const status = document.getElementById("status");
  const inputs = [...form.querySelectorAll("input[name]")];
  const names = [...new Set(inputs.map((input) => input.name))];
  const draftKey = `problembank ${form.dataset.draft}`;
  const isChoice = (input) => input.type === "radio" || input.type === "checkbox";

  function answers() {
    const data = new FormData(form);
    return Object.fromEntries(names.map((name) => [name, data.getAll(name).join(", ").trim()]));
  }

  function restoreDraft() {
    const draft = JSON.parse(localStorage.getItem(draftKey)) ?? {};
    for (const input of inputs.filter((input) => draft[input.name])) {
      if (isChoice(input)) input.checked = draft[input.name].split(", ").includes(input.value);
      else input.value = draft[input.name];
    }
  }

  function keepDraft() {
    localStorage.setItem(draftKey, JSON.stringify(answers()));
  }

  function withStorage(action) {
    try {
      action();
    } catch {
      status.textContent = "This browser keeps no draft, so save your answers before you close the page.";
    }
  }

  // The blank answer file, with each answer put on its own line.
  function answerFile(typed) {
    const filled = (line, name) => (typed[name] ? `${name}: ${typed[name]}` : line);
    const text = form.dataset.blank.replace(/^(\w+): *$/gm, filled);
    return typed.name ? text.replace("\n\n", () => `\nname: ${typed.name}\n\n`) : text;
  }

  function save() {
    const typed = answers();
    const link = document.createElement("a");
    link.href = URL.createObjectURL(new Blob([answerFile(typed)], { type: "text/plain" }));
    link.download = form.dataset.file;
    link.click();
    const blank = names.filter((name) => !typed[name]).map((name) => name.replace("student", "ID"));
    const reminder = blank.length ? ` Still blank: ${blank.join(", ")}.` : "";
    status.textContent = `Look for ${link.download} in your downloads, and hand it in.${reminder}`;
  }

  withStorage(restoreDraft);
  form.addEventListener("input", () => withStorage(keepDraft));
  form.addEventListener("submit", (event) => event.preventDefault());
  document.getElementById("save").addEventListener("click", save);
})();
