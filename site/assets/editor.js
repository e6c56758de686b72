// The page Change the plan. It keeps the draft, as steps of edits, and easplan says everything about them.
"use strict";

(() => {
  const $ = (id) => document.getElementById(id);
  const { plan, audience, repository, root } = $("editor").dataset;
  const storageKey = `easplan draft ${location.pathname} ${plan} ${audience}`;
  const UNCHECKED = { remarks: [], questions: [] };
  const REFUSALS = ["input", "usage", "internal"]; // the engine's own box shows the others

  let steps = stored();
  let undone = [];
  let view = {}; // {part, path, adding, values}, {job, values}, {question}, {suggestion} or {proposing}; the usual jobs if none
  let shown; // easplan's description of that view
  let review = UNCHECKED;
  let formPath; // of the entry whose form is open
  let isBusy = false;
  let hasTyping = () => false; // whether the open form has a change that is not in the draft

  const ask = (name, parameters, files) => engine.ask(`editor.${name}`, { edits: steps.flatMap(({ edits }) => edits), ...parameters }, files);
  const startsWith = (path, start) => start.every((step, index) => step === path[index]);
  const heading = (text) => el("h2", { tabIndex: -1 }, text);
  const sentence = (text) => `${text}${/[.?!]$/.test(text) ? "" : "."}`;
  const say = (...words) => $("said").replaceChildren(...words);

  function stored() {
    try {
      return JSON.parse(localStorage.getItem(storageKey)).filter(({ edits }) => edits.length);
    } catch {
      return [];
    }
  }

  function store() {
    try {
      steps.length ? localStorage.setItem(storageKey, JSON.stringify(steps)) : localStorage.removeItem(storageKey);
    } catch {
      $("said").append(" This browser will not keep the draft, so propose or save it before you leave.");
    }
  }

  // Does one thing at a time, since each starts from the draft that the last one left.
  async function act(action) {
    if (isBusy) return;
    isBusy = true;
    $("editor").ariaBusy = "true";
    for (const note of $("work").querySelectorAll(".refusal")) note.remove();
    try {
      await action();
    } catch (error) {
      if (!error.kind) throw error;
      if (REFUSALS.includes(error.kind)) refuse(error.message);
      else if ($("editor").hidden) $("engine").append(button("Try again", () => location.reload()));
    } finally {
      isBusy = false;
      $("editor").ariaBusy = "false";
    }
  }

  function refuse(message) {
    const note = el("p", { className: "remark error refusal", role: "alert", tabIndex: -1 }, message);
    ($("work").querySelector("h2") ?? $("said")).after(note);
    $("editor").hidden = false;
    note.focus();
  }

  function remarkNote({ severity, gist, more, waived, waiver }, className = "", ...buttons) {
    const kind = waived ? "Accepted for now" : severity === "error" ? "Error" : "Warning";
    const properties = { className: `remark ${waived ? "" : severity} ${className}`, tabIndex: -1 };
    const rest = more.length > 160 ? el("details", {}, el("summary", {}, "More"), more) : ` ${more}`;
    const accept = !waived && waiver.rule && button("Accept it for now", () => go({ part: "waivers", adding: ["waivers", "waivers"], values: waiver }));
    return el("div", properties, el("b", {}, `${kind}: `), gist, rest, el("div", {}, buttons, accept));
  }

  // The draft

  async function takeStep(step, next = view) {
    if (step.faults.length) {
      const form = $("work").querySelector("form");
      const within = ({ path }) => (step.path.length && startsWith(path, step.path) ? path.slice(step.path.length) : path.slice(-1));
      return step.faults.map((fault) => noteAt(form, within(fault), remarkNote(fault, "refusal")))[0].focus();
    }
    if (!step.edits.length) return refuse(["That changes nothing.", ...step.notes].join("\n"));
    [steps, undone] = [[...steps, { title: step.title, edits: step.edits }], []];
    await changed(`In your draft: ${sentence(step.title)}`, next, step.notes);
  }

  async function changed(words, next, notes = []) {
    say(words, " ", el("a", { href: "#draft-title" }, "See what it does"), ...notes.map((note) => el("small", {}, note)));
    store();
    review = UNCHECKED;
    $("verdict").textContent = "Checking…";
    $("review").replaceChildren();
    await open(next);
    recheck();
  }

  // Nothing waits for this, so the page can be used meanwhile.
  async function recheck() {
    const asked = steps;
    $("propose").disabled = $("undo").disabled = $("clear").disabled = !steps.length;
    $("redo").hidden = !undone.length;
    const answer = await ask("review").catch(({ message }) => ({ ...UNCHECKED, lists: [], verdict: `The draft is not checked. ${message}` }));
    if (asked !== steps) return;
    review = answer;
    $("verdict").textContent = review.verdict;
    $("verdict").className = `verdict ${review.passes ? "two" : "none"}`;
    const unwaived = review.remarks.filter(({ waived }) => !waived);
    const goTo = ({ path }) => path.length > 0 && button("Go to it", () => go({ part: path[0], path }));
    const findings = (title, wanted) => titledList(title, unwaived.filter(wanted).map((each) => el("li", {}, remarkNote(each, "", goTo(each)))), "findings");
    const item = ([text, details]) => el("li", {}, details.length ? el("details", {}, el("summary", {}, text), details.map((line) => el("p", {}, line))) : text);
    $("review").replaceChildren(
      ...findings("To mend", ({ severity }) => severity === "error"),
      ...review.lists.flatMap(([title, items]) => titledList(title, items.map(item))),
      ...findings("New warnings", ({ severity, is_new }) => severity === "warning" && is_new),
      ...titledList("Your steps", steps.map(({ title }) => el("li", {}, title))),
    );
    showRemarks();
  }

  function titledList(title, items, className = "") {
    const rest = items.length > 8 && items.splice(6);
    const more = rest && el("details", {}, el("summary", {}, `And ${rest.length} more`), el("ul", { className }, rest));
    return items.length ? [el("h3", {}, title), el("ul", { className }, items), more].filter(Boolean) : [];
  }

  function showRemarks() {
    for (const note of $("work").querySelectorAll(".found")) note.remove();
    $("open")?.replaceChildren(...openQuestions());
    const form = $("work").querySelector("form");
    const isOnForm = ({ path }) => formPath && startsWith(path, formPath) && !shown.part.tables.some((table) => formPath.length === 1 && startsWith(path, table.path));
    for (const each of review.remarks.filter(isOnForm)) noteAt(form, each.path.slice(formPath.length), remarkNote(each, "found"));
    for (const cell of $("work").querySelectorAll("[data-entry]")) {
      const found = review.remarks.filter(({ path, waived }) => !waived && startsWith(path, JSON.parse(cell.dataset.entry)));
      const severity = ["error", "warning"].find((wanted) => found.some((each) => each.severity === wanted));
      if (severity) cell.append(el("span", { className: `badge found ${severity}` }, severity));
    }
  }

  // A step may have moved or removed the entry that is open, so only its part is kept.
  const rewind = (words, kept, others) => mayLeave() && act(() => (([steps, undone] = [kept, others]), changed(words, { part: view.part })));
  $("undo").onclick = () => rewind(`Undone: ${sentence(steps.at(-1).title)}`, steps.slice(0, -1), [steps.at(-1), ...undone]);
  $("redo").onclick = () => rewind(`In your draft: ${sentence(undone[0].title)}`, [...steps, undone[0]], undone.slice(1));
  $("clear").onclick = () => rewind("The draft is empty. Redo brings back each step.", [], [...steps, ...undone]);
  $("propose").onclick = () => go({ proposing: true });

  // The views

  const mayLeave = () => !hasTyping() || confirm("What you changed in this form is not in your draft. Leave it behind?");
  const go = (next) => mayLeave() && act(() => (say(), history.pushState(next, ""), open(next)));
  addEventListener("popstate", ({ state }) => state && (mayLeave() ? act(() => open(state)) : history.pushState(view, "")));
  addEventListener("beforeunload", (event) => hasTyping() && event.preventDefault());

  async function open(next, { focus = true } = {}) {
    shown = await ask("show", { part: next.part ?? "" });
    [view, formPath, hasTyping] = [next, undefined, () => false];
    history.replaceState(view, "");
    const tab = (title, part) => button(title, () => go({ part }), { "aria-current": String(view.part === part) });
    $("parts").replaceChildren(tab("Usual jobs"), ...Object.entries(shown.parts).map(([part, title]) => tab(title, part)));
    const layOut = view.part in shown.parts ? partView : view.job ? jobView : view.question ? questionView : view.suggestion ? suggestionView : view.proposing ? proposalView : homeView;
    $("work").replaceChildren(...layOut().filter(Boolean));
    $("editor").hidden = false;
    showRemarks();
    if (focus) $("work").querySelector("h2").focus();
  }

  function formOf(field, value, words, submit, ...buttons) {
    const { node, read } = formFor(field, value, shown);
    const before = JSON.stringify(read());
    if (view.part) hasTyping = () => JSON.stringify(read()) !== before;
    const onsubmit = (event) => (event.preventDefault(), act(() => submit(read() ?? {})));
    return el("form", { onsubmit }, node, el("p", { className: "buttons" }, el("button", { className: "strong" }, words), buttons));
  }

  const notice = () => shown.notice && el("p", { className: "callout" }, shown.notice);

  function homeView() {
    const card = ({ label, help }, next) => button([el("b", {}, label), el("small", {}, help)], () => go(next));
    const cards = (forms, key) => el("div", { className: "jobs" }, Object.entries(forms).map(([name, form]) => card(form, { [key]: name })));
    const hasQuestions = Object.keys(shown.questions).length > 0;
    return [
      ...[heading("What do you want to do?"), notice(), el("div", { id: "open" }), cards(shown.jobs, "job")],
      ...(hasQuestions ? [el("h3", {}, "Ask for suggestions"), cards(shown.suggestions, "suggestion"), el("h3", {}, "Try the draft"), cards(shown.questions, "question")] : []),
      ...[el("h3", {}, "Bring in a file"), fileChooser()],
    ];
  }

  function openQuestions() {
    const answer = ({ choice, words }) => button(words, () => act(async () => takeStep(await ask("choose", { choice }), {})));
    const item = ({ text, answers }) => el("li", {}, el("p", {}, text), el("p", { className: "buttons" }, answers.map(answer)));
    const [summary, open] = [el("summary", {}, `Open questions (${review.questions.length})`), review.questions.some(({ answers }) => answers.length)];
    return review.questions.length ? [el("details", { open }, summary, el("ol", {}, review.questions.map(item)))] : [];
  }

  function fileChooser() {
    const [prune, skip] = ["prune", "skip"].map((id) => el("input", { type: "checkbox", id }));
    const input = el("input", { type: "file", id: "files", multiple: true });
    input.onchange = () => (takeFiles([...input.files]), (input.value = ""));
    const options = [el("label", {}, prune, "Remove stations that it no longer lists"), el("label", {}, skip, "Leave out rows that cannot be read")];
    const label = el("label", { htmlFor: "files" }, "A spreadsheet of stations, counties, assignments, events, tests or contacts, or a saved proposal");
    const field = el("div", { "data-path": "[]" }, label, el("small", {}, "Choose it, or drop it on this page."), el("div", { className: "ticks" }, options), input);
    return el("form", { className: "field" }, field, el("p", {}, button("Save the plan as a spreadsheet", () => savePaper("tables"))));
  }

  function takeFiles(files) {
    const options = { prune: $("prune").checked, skip_errors: $("skip").checked };
    if (files.length) act(async () => takeStep(await ask("take", options, files), {}));
  }

  document.addEventListener("dragover", (event) => event.dataTransfer.types.includes("Files") && event.preventDefault());
  document.addEventListener("drop", async (event) => {
    if (!event.dataTransfer.files.length) return;
    event.preventDefault();
    const files = [...event.dataTransfer.files];
    if (!$("files")) await go({});
    if ($("files")) takeFiles(files);
  });

  function savePaper(paper) {
    const site = location.protocol === "file:" ? "" : new URL(root, location).href;
    act(async () => {
      const { file, content, remarks } = await ask("papers", { paper, site });
      engine.save(file, Uint8Array.from(atob(content), (character) => character.charCodeAt(0)));
      say(`Saved ${file}.`, ...remarks.map((remark) => el("small", {}, remark)));
      $("said").scrollIntoView({ block: "center" });
    });
  }

  $("papers").onclick = ({ target }) => target.value && savePaper(target.value);

  function jobView() {
    const form = shown.jobs[view.job];
    const submit = async (values) => takeStep(await ask("do", { job: view.job, values }), {});
    const given = Object.fromEntries(Object.entries(view.values ?? {}).filter(([key]) => form.fields.some((field) => field.key === key)));
    return [heading(form.label), el("p", {}, form.help), formOf(form, given, "Add to the draft", submit, button("Cancel", () => go({})))];
  }

  function questionView() {
    const form = shown.questions[view.question];
    const report = el("div", { className: "blocks", tabIndex: -1 });
    const submit = async (values) => {
      report.innerHTML = await ask("ask", { question: view.question, values }); // easplan escapes a plan's text
      report.focus();
    };
    return [heading(form.label), el("p", {}, form.help), formOf(form, {}, "Show", submit), report];
  }

  const suggestionView = () => suggestionsFor(view.suggestion, shown.suggestions[view.suggestion], { ask, act, formOf, heading, takeStep });

  function partView() {
    if (!shown.part) return [heading(shown.parts[view.part]), notice()];
    const { tables, form, value } = shown.part;
    for (const table of tables) {
      const row = view.path && table.rows.find(({ path, value }) => value && startsWith(view.path, path));
      if (row || (view.adding && startsWith(table.path, view.adding))) return entryView(table, row);
    }
    formPath = form && [view.part];
    const rest = form && formOf(form, value, "Add to the draft", async (value) => takeStep(await ask("put", { path: [view.part], value })));
    const folded = rest && el("details", { open: Boolean(view.path) }, el("summary", {}, "Other settings"), rest);
    return [heading(shown.parts[view.part]), ...tables.flatMap(tableView), tables.length ? folded : rest];
  }

  function tableView(table) {
    const rows = table.rows.map(({ path, cells: [name, ...cells], value }) => {
      const first = el("td", { "data-entry": JSON.stringify(path) }, value ? button(name || "(empty)", () => go({ part: view.part, path })) : [name, el("small", {}, "Only the participants' edition can change this.")]);
      return el("tr", {}, first, cells.map((text, index) => el("td", { "data-label": table.head[index + 1] }, text)));
    });
    const oninput = ({ target }) => rows.forEach((row) => (row.hidden = !row.textContent.toLowerCase().includes(target.value.trim().toLowerCase())));
    const search = rows.length > 10 && el("input", { type: "search", oninput, placeholder: "Find", "aria-label": `Find in ${table.title}` });
    const add = button("Add", () => go({ part: view.part, adding: table.path }), { "aria-label": `Add to ${table.title}` });
    const head = el("thead", {}, el("tr", {}, table.head.map((title) => el("th", { scope: "col" }, title))));
    const body = rows.length > 0 && el("div", { className: "wide-table" }, el("table", { className: "wide" }, head, el("tbody", {}, rows)));
    return [el("div", { className: "table-top" }, el("h3", {}, table.title), search, add), body];
  }

  function entryView(table, row) {
    const back = { part: view.part };
    const name = !row && table.name && { ...table.name, key: "" };
    const form = name ? { ...table.form, fields: [name, ...table.form.fields] } : table.form;
    const submit = async ({ "": name = "", ...value }) => {
      const step = await ask("put", row ? { path: row.path, value } : { path: table.path, value, name });
      return takeStep(step, { ...back, path: step.path });
    };
    const remove = () => act(async () => takeStep(await ask("put", { path: row.path, value: null }), back));
    const buttons = [button("Back to the list", () => go(back)), row && button("Remove it", remove)];
    const forStation = ({ fields: [{ key, choices }] }) => key === "station" && shown.lists[choices].some(([id]) => id === row.path.at(-1));
    const jobs = row && view.part === "sources" && Object.entries(shown.jobs).filter(([, job]) => forStation(job));
    const shortcuts = jobs && jobs.map(([job, { label }]) => button(label, () => go({ job, values: { station: row.path.at(-1) } })));
    formPath = row?.path;
    return [
      heading(row ? row.cells[0] : `Add to ${table.title}`),
      shortcuts && el("p", { className: "buttons" }, shortcuts),
      formOf(form, row?.value ?? view.values, "Add to the draft", submit, ...buttons),
    ];
  }

  function proposalView() {
    const fields = [
      { key: "title", label: "Title", control: "text", help: "It goes into the plan's record of change.", required: true },
      { key: "why", label: "Why, and who is asking", control: "prose" },
    ];
    const ways = el("div", { tabIndex: -1 });
    const submit = async ({ title = "", why = "" }) => {
      const { file, text, address, is_filled, advice } = await ask("propose", { title, why, repository });
      const link = address && el("a", { href: address, target: "_blank", rel: "noopener", className: is_filled ? "strong" : "" }, is_filled ? "Open the issue on GitHub" : "Open an empty issue on GitHub");
      const save = button("Save as a file", () => engine.save(file, text), { className: is_filled ? "" : "strong" });
      const copy = address && !is_filled && button("Copy its text", () => navigator.clipboard.writeText(text).then(() => say("Copied.")));
      ways.replaceChildren(el("p", {}, advice), el("p", { className: "buttons" }, is_filled ? [link, save] : [save, copy, link]));
      ways.focus();
    };
    const form = formOf({ control: "record", fields }, { title: review.title }, "Continue", submit);
    form.oninput = () => ways.replaceChildren();
    const stopped = review.passes === false && el("p", { className: "callout" }, "The draft has errors. You may propose it, but it cannot be merged until they are mended.");
    return [heading("Propose the change"), stopped, form, ways];
  }

  function viewInAddress() {
    const { station, area, county, part } = Object.fromEntries(new URLSearchParams(location.search));
    if (station) return { part: "sources", path: ["sources", "sources", station] };
    if (area) return { part: "areas", path: ["areas", "areas", area] };
    return county ? { job: "county", values: { county } } : { part };
  }

  // The plan may have changed since the draft was stored, as it does once the draft is merged.
  async function dropStaleSteps() {
    const [all, dropped] = [steps, []];
    steps = [];
    for (const step of all) {
      steps = [...steps, step];
      await ask("show").catch((error) => {
        if (!REFUSALS.includes(error.kind)) throw error;
        dropped.push(steps.pop().title);
      });
    }
    say("The plan has changed since your draft. These steps are already in it, or no longer fit, and are left out:", ...dropped.map((title) => el("small", {}, title)));
    store();
  }

  // Another tab has the same draft, which the next step here would otherwise overwrite.
  addEventListener("storage", ({ key }) => key === storageKey && ((steps = stored()), (undone = []), act(() => changed("The draft was changed in another tab.", { part: view.part }))));

  $("verdict").textContent = "Checking…";
  act(async () => {
    await ask("show").catch((error) => (REFUSALS.includes(error.kind) ? dropStaleSteps() : Promise.reject(error)));
    await open(history.state ?? viewInAddress(), { focus: false });
    recheck();
  });
})();
