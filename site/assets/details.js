// The fields of the form for a station's own details. Sending it puts them in the page's address.
window.easplanDetails = (() => {
  "use strict";

  const data = window.easplanForm;
  const { own, load, estimates, callSign, nameOf, listedAs } = window.easplanSlots;
  const places = window.easplanPlaces;
  const form = document.querySelector("#details form");
  const { call, kind, county, area, tuning, another } = form.elements;
  const find = (selector) => document.querySelector(selector);
  const ticked = () => new FormData(form).getAll("covers");
  const wanted = { kind: "", county: "", area: "" }; // by the user. A field that is not is filled from what is known.
  let records = { means: {}, kinds: {}, counties: {} };

  function make(tag, properties, ...children) {
    const element = Object.assign(document.createElement(tag), properties);
    element.append(...children);
    return element;
  }

  // The licenses may show whose bare letters, or whose translator, a call sign is.
  function station() {
    const typed = nameOf(call.value);
    const name = (!listedAs(typed) && own(records.means, `${typed} ${kind.value}`)) || typed;
    return { name: listedAs(name)?.id ?? name, listed: listedAs(name) };
  }

  function offerCoverage(covers) {
    const codes = new Set([...(data.places[county.value]?.neighbors ?? []), ...covers]);
    codes.delete(county.value);
    const box = (code) => make("input", { type: "checkbox", name: "covers", value: code, checked: covers.includes(code) });
    const sorted = [...codes].sort((a, b) => places.nameOf(a).localeCompare(places.nameOf(b)));
    find("#covers").replaceChildren(...sorted.map((code) => make("label", {}, box(code), places.nameOf(code))));
  }

  async function addCoverage() {
    if (!another.value.trim()) return true;
    const { code, fault } = await places.read(another.value.trim());
    find("#added").textContent = fault ?? `Added ${places.nameOf(code)}.`;
    if (fault) return false;
    another.value = "";
    offerCoverage([...ticked(), code]);
    form.dispatchEvent(new Event("input"));
    return true;
  }

  // Fills a field from the evidence, or questions what was chosen against it. No station may talk itself out of a unit.
  function settle(field, evidence) {
    const [says, fits, usual] = evidence ?? [];
    field.value = wanted[field.name] || usual || "";
    field.value ||= "";
    const box = find(`#${field.name}-question`);
    const [keep, use] = [box.querySelector("input"), box.querySelector("button")];
    const option = [...field.options].find((each) => usual && each.value === usual);
    box.hidden = field.disabled || !field.value || !fits || fits.includes(field.value);
    box.querySelector("span").textContent = says;
    Object.assign(use, { hidden: !option, value: usual, textContent: `Use ${option?.text}` });
    keep.disabled = keep.parentElement.hidden = box.hidden || Boolean(data.kinds[field.value]?.exempt);
    field.setCustomValidity(box.hidden || (keep.checked && !keep.disabled) ? "" : says);
  }

  async function offerTuning() {
    const [{ name, listed }, home, asked] = [station(), data.places[county.value], entered()];
    const { areas = {}, likeliest } = (await estimates(name, county.value).catch(() => undefined)) ?? {};
    if (entered() !== asked) return offerTuning();
    const isOffered = Boolean(own(areas, listed?.areas || home?.area || area.value || likeliest)?.tuning);
    find("#guess").hidden = !isOffered || tuning.checked || Boolean(area.value);
    find("#tuning").hidden = !tuning.checked && !(isOffered && (area.value || area.disabled));
  }

  // Asks only for what the plan leaves open.
  function adjust() {
    const [typed, before] = [nameOf(call.value), county.value];
    const byShape = Object.entries(data.kindsByShape).find(([shape]) => new RegExp(`^(?:${shape})$`).test(typed))?.[1];
    kind.disabled = kind.parentElement.hidden = Boolean(listedAs(typed));
    settle(kind, own(records.kinds, typed) ?? byShape);

    const { name, listed } = station();
    county.disabled = Boolean(listed?.isPlaced);
    settle(county, own(records.counties, name));
    if (listed?.county && (listed.isPlaced || !wanted.county)) county.value = listed.county;
    if (listed?.isPlaced && !listed.county) county.value = "";
    if (county.value !== before) offerCoverage(ticked());

    const home = data.places[county.value];
    if (home) {
      const option = ([id, part]) => new Option([data.areas[id], part].filter(Boolean).join(": "), id, false, id === wanted.area);
      area.replaceChildren(new Option("Choose one", ""), ...home.areas.map(option));
      find("#area-hint a").href = home.page;
    }
    area.disabled = area.parentElement.hidden = !home || Boolean(home.area || listed?.areas || listed?.isPlaced);
    area.required = !tuning.checked;
    offerTuning();
    const faults = {
      "A name starts with a letter or a digit, and has no < or >.": !/^[\p{L}\p{N}][^<>]*$/u.test(typed),
      "A call sign looks like WXYZ, WXYZ-FM, WXYZ-LP or W25AB-D. For a cable system, choose its kind below.": !data.kinds[kind.value]?.isCable && !callSign(typed),
    };
    call.setCustomValidity((!listed && typed && Object.keys(faults).find((fault) => faults[fault])) || "");
  }

  // Fills the fields from an address's query. Gives false if any of it had to be left out.
  async function fill(query) {
    if (data.scripts.includes("licenses")) records = await load("licenses");
    call.value = query.get("call") ?? "";
    another.value = query.get("another") ?? "";
    tuning.checked = query.get("tuning") === tuning.value;
    for (const name of Object.keys(wanted)) wanted[name] = query.get(name) ?? "";
    for (const box of form.elements.keep) box.checked = query.getAll("keep").includes(box.value);
    const covers = await Promise.all(query.getAll("covers").map(places.read));
    const faults = covers.flatMap(({ fault }) => fault ?? []);
    find("#added").textContent = faults.length ? `Left out of the coverage: ${faults.join(" ")}` : "";
    adjust();
    offerCoverage(covers.flatMap(({ code }) => code ?? []));
    return !faults.length;
  }

  // What the fields hold, as a query, with any county that is typed and not yet added.
  const entered = () => `${new URLSearchParams([...new FormData(form), ["another", another.value]])}`;

  function choice() {
    const { name, listed } = station();
    const { kind: kindId = "", area: areaId = "", keep } = Object.fromEntries(new FormData(form));
    return { call: name, listed, kind: listed ? "" : kindId, county: county.value, area: areaId, covers: ticked(), isQuestioned: Boolean(keep), isTuned: tuning.checked };
  }

  for (const field of [call, kind, county, area]) {
    field.addEventListener("input", () => {
      if (field !== call) wanted[field.name] = field.value;
      for (const box of form.elements.keep) box.checked &&= ![call.name, box.value].includes(field.name);
      adjust();
    });
  }
  for (const field of [kind, county]) {
    const box = find(`#${field.name}-question`);
    box.querySelector("input").addEventListener("input", adjust);
    box.querySelector("button").addEventListener("click", ({ target }) => {
      field.value = target.value;
      field.dispatchEvent(new Event("input", { bubbles: true }));
      field.focus();
    });
  }
  county.addEventListener("input", () => offerCoverage(ticked()));
  tuning.addEventListener("input", adjust);
  find("#guess").addEventListener("click", () => {
    tuning.click();
    form.requestSubmit();
  });
  find("#add").addEventListener("click", addCoverage);
  another.addEventListener("keydown", (event) => {
    if (event.key !== "Enter") return;
    event.preventDefault();
    addCoverage();
  });
  // A county that was typed and not yet added must not be lost.
  form.addEventListener("submit", async (event) => {
    if (!another.value.trim()) return;
    event.preventDefault();
    if (await addCoverage()) setTimeout(() => form.requestSubmit()); // which does nothing during this event
    else another.focus();
  });
  find("#places").append(...Object.values(data.places).map(({ name }) => new Option(name)));

  return { form, make, fill, entered, choice, offerCoverage };
})();
