// Lays out a form from the fields that easplan describes, and reads it back. It knows nothing of what they mean.
"use strict";

function el(tag, properties = {}, ...children) {
  const element = document.createElement(tag);
  for (const [name, value] of Object.entries(properties)) {
    name.includes("-") ? element.setAttribute(name, value) : (element[name] = value);
  }
  element.append(...children.flat().filter(Boolean));
  return element;
}

const button = (text, onclick, properties) => el("button", { type: "button", onclick, ...properties }, text);

// Gives {node, read}. `lists` has the pick lists by name, and text that holds one of `marks` is withheld.
function formFor(form, value, { lists, marks }) {
  const ANOTHER = "another";
  let count = 0;
  const newId = () => `field-${++count}`;
  const choicesOf = ({ choices = [] }) => (typeof choices === "string" ? lists[choices] : choices);
  const unlessEmpty = (found, given) => (Object.keys(found).length ? found : given && !Object.keys(given).length ? given : undefined);
  const focusIn = (node) => node.querySelector("input, select, textarea")?.focus();

  function text(field, given) {
    const typed = String(given ?? "");
    const isLong = field.control === "prose" || typed.length > 70 || typed.includes("\n");
    const rows = Math.min(24, 2 + typed.split("\n").length + Math.floor(typed.length / 90));
    const input = isLong ? el("textarea", { rows }) : el("input", { type: field.control, autocomplete: "off" });
    Object.assign(input, { value: typed, readOnly: marks.some((mark) => typed.includes(mark)) });
    const options = choicesOf(field).map(([value, label]) => el("option", { value, label }));
    const suggestions = options.length && el("datalist", { id: newId() }, options);
    if (suggestions) input.setAttribute("list", suggestions.id);
    const read = () => (input.value === typed ? given : input.value.trim() || undefined);
    const withheld = input.readOnly && el("small", {}, "Only the participants' edition can change this.");
    return { node: el("span", {}, input, suggestions, withheld), input, read };
  }

  function choice(field, given) {
    const choices = [[undefined, ""], ...choicesOf(field)];
    if (!choices.some(([value]) => value === given)) choices.push([given, String(given)]);
    const options = choices.map(([value, words]) => el("option", { value: value ?? "", selected: value === given }, words));
    const isOpen = ["location", "event", "role"].includes(field.choices); // the list cannot hold every code
    const input = el("select", {}, options, isOpen && el("option", { value: ANOTHER }, "Another code…"));
    const other = el("input", { type: "text", hidden: true, "aria-label": "The code" });
    input.onchange = () => (other.hidden = input.selectedIndex < choices.length);
    const read = () => (other.hidden ? choices[input.selectedIndex][0] : other.value.trim() || undefined);
    return { node: el("span", {}, input, isOpen && other), input, read };
  }

  function ticks(field, given) {
    const tick = ([value, words], checked) => {
      const input = el("input", { type: "checkbox", checked });
      return { value, input, node: el("label", {}, input, words) };
    };
    const had = Array.isArray(given) ? given : [];
    const boxes = choicesOf(field).map((each) => tick(each, had.includes(each[0])));
    const instead = field.instead && tick(field.instead, JSON.stringify(given) === JSON.stringify(field.instead[0]));
    const read = () => {
      const now = boxes.filter(({ input }) => input.checked).map(({ value }) => value);
      const kept = [...new Set([...had, ...now])].filter((value) => now.includes(value)); // order can matter
      return instead?.input.checked ? instead.value : unlessEmpty(kept);
    };
    return { node: el("div", { className: "ticks" }, [instead, ...boxes].map((box) => box?.node)), read };
  }

  // Rows that can be added and removed. `cells` gives a row's controls.
  function rows(field, items, cells) {
    const controls = new Map();
    const list = el("ul", { className: "rows" });
    const add = (item, step) => {
      const name = `${field.label} ${list.children.length + 1}`;
      const made = cells(item, step, name);
      made.forEach(({ input }, index) => input?.setAttribute("aria-label", index ? `${name}, its value` : name));
      const remove = () => (row.remove(), more.focus());
      const row = el("li", {}, made.map(({ node }) => node), button("Remove", remove, { "aria-label": `Remove ${name}` }));
      controls.set(list.appendChild(row), made);
      return row;
    };
    const more = button("Add", () => focusIn(add()), { "aria-label": `Add to ${field.label}` });
    for (const [step, item] of items) add(item, step);
    if (field.required && !list.children.length) add();
    return { node: el("div", {}, list, more), values: () => [...list.children].map((row) => controls.get(row).map(({ read }) => read())) };
  }

  function list(field, given, path) {
    const cells = (item, index, label) => [control({ ...field.item, label }, item, [...path, index])];
    const { node, values } = rows(field, (given ?? []).entries(), cells);
    return { node, read: () => unlessEmpty(values().flat().filter((item) => item !== undefined), given) };
  }

  function map(field, given, path) {
    const cells = (item, key) => [control(field.name, key, [...path, key]), field.item && control(field.item, item, [...path, key])].filter(Boolean);
    const { node, values } = rows(field, Object.entries(given ?? {}), cells);
    const entries = () => values().filter(([key]) => key).map(([key, item]) => [key, item ?? (field.item ? "" : given?.[key] ?? "")]);
    return { node, read: () => unlessEmpty(Object.fromEntries(entries()), given) };
  }

  function record(field, given, path) {
    const first = field.fields[0].key;
    const had = typeof given === "string" ? { [first]: given } : (given ?? {});
    const members = field.fields.map((member) => ({ member, ...labeled(member, had[member.key], [...path, member.key], !path.length) }));
    const isFilledIn = path.length > 0 && Object.keys(had).length > 0; // then its empty fields are seldom wanted
    const isShown = ({ member }) => member.key in had || member.required || (member.usual !== false && !isFilledIn);
    const folded = members.filter((each) => !isShown(each)).map(({ node }) => node);
    const more = folded.length && el("details", {}, el("summary", {}, "More"), folded);
    const read = () => {
      const found = { ...had }; // what has no field here stays as it is
      for (const { member, read } of members) (found[member.key] = read()) === undefined && delete found[member.key];
      return JSON.stringify(found) === JSON.stringify(had) ? given : unlessEmpty(found);
    };
    const node = el("div", { className: "record" }, members.filter(isShown).map(({ node }) => node), more);
    if (typeof path.at(-1) !== "string" && path.length) Object.assign(node, { role: "group", ariaLabel: field.label });
    return { node, read };
  }

  function control(field, given, path) {
    const made = ({ choice, ticks, list, map, record }[field.control] ?? text)(field, given, path);
    made.node.dataset.path = JSON.stringify(path);
    return made;
  }

  function labeled(field, given, path, isOutermost) {
    const { node, input, read } = control(field, given, path);
    const help = field.help && el("small", { id: newId() }, field.help);
    if (!input) return { read, node: el("fieldset", {}, el("legend", {}, field.label), help, node) };
    Object.assign(input, { id: newId(), required: Boolean(field.required && isOutermost) });
    if (input.required && input.type === "text") input.pattern = ".*\\S.*";
    if (help) input.setAttribute("aria-describedby", help.id);
    return { read, node: el("div", { className: "field" }, el("label", { htmlFor: input.id }, field.label), help, node) };
  }

  return control(form, value, []);
}

// Puts a note beside the control for a path, or for the nearest thing that holds it, and unfolds that.
function noteAt(form, path, note) {
  const find = (depth) => [...form.querySelectorAll("[data-path]")].find(({ dataset }) => dataset.path === JSON.stringify(path.slice(0, depth)));
  let depth = path.length;
  while (depth && !find(depth)) depth -= 1;
  const place = find(depth);
  depth ? place.append(note) : place.prepend(note);
  for (let fold = place.closest("details"); fold; fold = fold.parentElement.closest("details")) fold.open = true;
  const input = depth && place.querySelector(":scope > :is(input, select, textarea)");
  if (input) input.ariaDescribedByElements = [note, ...(input.ariaDescribedByElements ?? [])];
  return input || note;
}
