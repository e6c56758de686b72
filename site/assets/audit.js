// Check my log: hands the files and every control's value to the engine, and shows what comes back.
"use strict";

(() => {
  const [form, input, chosen, adding, verdict, saving, result, remembered] =
    "logs files chosen adding verdict saving result remembered".split(" ").map((id) => document.getElementById(id));
  const STORE = `easplan audit ${form.dataset.plan}`;
  const PAUSE = 400; // milliseconds, so that stepping through a list or typing a date starts one audit
  const query = new URLSearchParams(location.search);
  const corrected = new Set(); // the answers that no longer come from the address
  let files = [];
  let kept = recall();
  let passing = {}; // answers about these files only
  let latest = 0;
  let timer;

  function recall() {
    try {
      return { ...JSON.parse(localStorage.getItem(STORE)) };
    } catch {
      return {};
    }
  }

  // Reads the store again first, so that another tab's answers are not lost.
  function remember(name, value) {
    kept = { ...kept, ...recall(), [name]: value };
    if (!value) delete kept[name];
    try {
      localStorage.setItem(STORE, JSON.stringify(kept));
    } catch {
      remembered.firstChild.textContent = "This browser will not keep your answers, so save the report before you leave. ";
    }
    remembered.hidden = false;
  }

  // The page that led here gives a call sign, or a place for whichever one is typed, or both.
  function fromAddress() {
    const call = form.elements.call.value.trim().toUpperCase();
    if (query.has("call") && query.get("call").trim().toUpperCase() !== call) return {};
    const given = [
      ...Object.entries({ place: "county", area: "area", service: "kind" }).map(([option, key]) => [`${option}|${call}`, query.get(key)]),
      ...query.getAll("covers").map((code) => [`county|${call}|${code}`, "yes"]),
    ];
    return Object.fromEntries(given.filter(([name, value]) => value && !corrected.has(name)));
  }

  const answers = () => ({ ...kept, ...fromAddress(), ...passing, ...Object.fromEntries(new FormData(form)) });

  // Returns the answer to a request, or nothing if it fails or a later one has been made.
  async function ask(name, isWanted = () => true) {
    try {
      if (files.length > 1) await engine.load(form.dataset.map); // for a network's report
      const answer = await engine.ask(`audit.${name}`, { answers: answers(), blank_map: engine.loaded.map }, files);
      return isWanted() ? answer : undefined;
    } catch (error) {
      const isShown = ["start", "cancelled"].includes(error.kind);
      if (isWanted()) show({ sentence: isShown ? "" : error.message, level: "missed", html: "" });
    }
  }

  // Keeps the user's place: the control that has the focus, what is typed in it, and the open folds.
  function show({ sentence, level, html, has_report }) {
    const focused = result.contains(document.activeElement) && document.activeElement;
    const open = [...result.querySelectorAll("details[open][id]")].map((fold) => fold.id);
    Object.assign(verdict, { textContent: sentence, className: sentence && `verdict ${level}` });
    saving.hidden = !has_report;
    result.innerHTML = html;
    result.removeAttribute("aria-busy");
    for (const id of open) document.getElementById(id)?.setAttribute("open", "");
    if (!focused) return;
    const same = document.getElementsByName(focused.name)[0];
    // An answered question moves to the settings, but the user may still be stepping through its list.
    if (same?.closest("details:not([open])")) result.prepend(same.closest("label"));
    if (same?.type === "text") {
      same.value = focused.value;
      same.setSelectionRange(focused.selectionStart, focused.selectionEnd);
    }
    (same ?? verdict).focus({ preventScroll: Boolean(same) });
  }

  async function check() {
    clearTimeout(timer);
    if (!files.length) return;
    const own = ++latest;
    result.setAttribute("aria-busy", "true");
    const answer = await ask("page", () => own === latest);
    if (answer) show(answer);
  }

  async function choose(more) {
    if (!more.length) return;
    if (!adding.checked) [files, passing] = [[], {}];
    files = [...files, ...more];
    const names = files.slice(0, 6).map((file) => file.name);
    chosen.textContent = `Chosen: ${names.join(", ")}${files.length > 6 ? ` and ${files.length - 6} more` : ""}`;
    chosen.hidden = adding.parentElement.hidden = false;
    show({ sentence: "", html: "" });
    await check();
    verdict.scrollIntoView({ block: "nearest" });
  }

  function takeInput() {
    choose([...input.files]);
    input.value = ""; // so that a file which has changed can be chosen again
  }

  // Returns the files in something that was dropped, which may be a folder.
  async function filesIn(entry) {
    const called = (method, owner) => new Promise((resolve, reject) => owner[method](resolve, reject));
    if (entry.isFile) return [Object.assign(await called("file", entry), { path: entry.fullPath.slice(1) })];
    const [reader, found] = [entry.createReader(), []];
    for (let entries; (entries = await called("readEntries", reader)).length; ) {
      found.push(...(await Promise.all(entries.map(filesIn))).flat());
    }
    return found;
  }

  async function drop(event) {
    if (!event.dataTransfer.types.includes("Files")) return;
    event.preventDefault();
    const dropped = [...event.dataTransfer.items].filter((item) => item.kind === "file").map((item) => {
      const entry = item.webkitGetAsEntry();
      return entry?.isDirectory ? filesIn(entry) : [item.getAsFile()];
    });
    const sentence = "That folder could not be read. Open it, and choose the files in it.";
    await Promise.all(dropped).then((found) => choose(found.flat()), () => show({ sentence, level: "missed", html: "" }));
  }

  async function print() {
    const report = await ask("report");
    if (!report) return;
    document.getElementById("printing")?.remove();
    const frame = Object.assign(document.createElement("iframe"), { id: "printing", title: report.name, srcdoc: report.html });
    frame.addEventListener("load", () => frame.contentWindow.print());
    document.querySelector("main").append(frame);
  }

  result.addEventListener("input", ({ target }) => {
    const value = target.type === "checkbox" ? (target.checked ? "yes" : "") : target.value;
    corrected.add(target.name);
    "remember" in target.dataset ? remember(target.name, value) : (passing[target.name] = value);
  });
  document.addEventListener("change", ({ target }) => {
    if (target === input) takeInput();
    else if (target.name) {
      clearTimeout(timer);
      timer = setTimeout(check, PAUSE);
    }
  });
  form.addEventListener("submit", (event) => event.preventDefault());
  document.addEventListener("dragover", (event) => event.dataTransfer.types.includes("Files") && event.preventDefault());
  document.addEventListener("drop", drop);

  const buttons = {
    print,
    save: () => ask("report").then((report) => report && engine.save(`${report.name}.html`, report.html)),
    "save-data": () => ask("data").then((data) => data && engine.save("audit.json", JSON.stringify(data, null, 2))),
    forget() {
      if (!confirm("Forget every answer and cause that you have typed for this plan's stations?")) return;
      for (const name of Object.keys({ ...kept, ...recall() })) remember(name, "");
      remembered.hidden = true;
      check();
    },
  };
  for (const [id, action] of Object.entries(buttons)) document.getElementById(id).addEventListener("click", action);
  form.elements.call.value = query.get("call") ?? "";
  remembered.hidden = !Object.keys(kept).length;
  engine.ask("audit.prepare").catch(() => {}); // while the user looks for the file
  takeInput(); // on a slow line, one may have been chosen already
})();
