// The form for a station's own details. Sending it puts them in the page's address, from which the orders are shown.
(() => {
  "use strict";

  const data = window.easplanForm;
  const { callSign, nameOf, listedAs, meantBy, isWritable, orders, estimates } = window.easplanSlots;
  const form = document.querySelector(".own-form");
  const { call, kind, county, area, another } = form.elements;
  const find = (selector) => document.querySelector(selector);
  const make = (tag, properties, ...children) => {
    const element = Object.assign(document.createElement(tag), properties);
    element.append(...children);
    return element;
  };
  const reveal = (selector) => Object.assign(find(selector), { hidden: false });
  const placeName = (code) => data.places[code]?.name ?? code;
  const ticked = () => new FormData(form).getAll("covers");
  const isCode = (text) => /^\d{6}$/.test(text);

  function offerCoverage(covers) {
    const codes = new Set([...(data.places[county.value]?.neighbors ?? []), ...covers]);
    codes.delete(county.value);
    const box = (code) => make("input", { type: "checkbox", name: "covers", value: code, checked: covers.includes(code) });
    const sorted = [...codes].sort((a, b) => placeName(a).localeCompare(placeName(b)));
    find("#covers").replaceChildren(...sorted.map((code) => make("label", {}, box(code), placeName(code))));
  }

  function addCoverage() {
    const text = another.value.trim().toLowerCase();
    const named = Object.keys(data.places).filter((code) => placeName(code).toLowerCase().startsWith(text));
    const [code, rival] = /^\d{5,6}$/.test(text) ? [text.padStart(6, "0")] : named;
    if (!code || rival) {
      find("#added").textContent = code ? "Type more of the name, as far as its state if need be." : "No nearby county has that name. Give its code.";
      return false;
    }
    offerCoverage([...ticked(), code]);
    another.value = "";
    find("#added").textContent = `Added ${placeName(code)}.`;
    return true;
  }

  // Asks only for what the plan leaves open.
  function adjust(chosenArea = area.value) {
    const listed = listedAs(call.value);
    if (listed?.county && !county.value) {
      county.value = listed.county;
      offerCoverage(ticked());
    }
    const home = data.places[county.value];
    const option = ([id, part]) => new Option([data.areas[id], part].filter(Boolean).join(": "), id, false, id === chosenArea);
    if (home) {
      area.replaceChildren(new Option("Choose one", ""), ...home.areas.map(option));
      find("#area-hint a").href = home.page;
    }
    area.disabled = area.parentElement.hidden = !home || Boolean(home.area || listed?.areas);
    kind.disabled = kind.parentElement.hidden = Boolean(listed);
    county.required = !listed || Boolean(listed.serves);
    const faults = {
      "Use only letters, digits, spaces, dots and dashes.": !isWritable(call.value),
      "A call sign looks like WXYZ, WXYZ-FM, WXYZ-LP or W25AB-D.": !data.kinds[kind.value]?.isCable && !callSign(call.value),
    };
    call.setCustomValidity((!listed && call.value && Object.keys(faults).find((fault) => faults[fault])) || "");
  }

  function showCommands(choice, id) {
    const quoted = /^[\w.-]+$/.test(id) ? id : `"${id}"`;
    const flags = [choice.county, ...choice.covers].filter(Boolean).map((code) => `--county ${code}`);
    if (choice.area) flags.push(`--area ${choice.area}`);
    if (choice.kind) flags.push(`--service ${choice.kind}`);
    const commands = { checklist: ["--out checklist.pdf"], preset: ["--device sage", "--out sage.html"] };
    for (const [command, more] of Object.entries(commands)) {
      const words = [data.plan, quoted, ...flags, ...more].flatMap((word) => [" ", make("span", {}, word)]);
      reveal("#command").append(make("pre", {}, `easplan ${command}`, ...words));
    }
  }

  // WJR is not WJR-AM to the plan, but whoever types one may mean the other.
  function showNamesakes(name) {
    const letters = (text) => callSign(text)?.split("-")[0];
    const alike = Object.values(data.listed).filter((each) => letters(name) && [each.id, each.name].map(letters).includes(letters(name)));
    const links = alike.flatMap((each) => [" and ", make("a", { href: each.page }, each.name)]).slice(1);
    if (alike.length) reveal("#namesakes").querySelector("span").append(...links);
  }

  function download({ name, title, detail }, text, owner) {
    const isPage = name.endsWith(".html");
    const href = URL.createObjectURL(new Blob([text], { type: `${isPage ? "text/html" : "application/octet-stream"};charset=utf-8` }));
    const how = isPage ? { target: "_blank" } : { download: `${owner.toLowerCase().replace(/[^a-z0-9]+/g, "-")}-${name}` };
    return make("li", {}, make("a", { href, ...how }, make("b", {}, title), " ", make("small", {}, detail)));
  }

  // Puts each estimate beside its source, and the best source of a choice first, as a station's own page has them.
  function showReception({ sources, basis }) {
    const rows = [...document.querySelectorAll("#orders [data-source]")];
    for (const [id, signal] of sources) {
      for (const row of rows.filter((each) => each.dataset.source === id)) {
        row.querySelector("small").insertAdjacentHTML("afterend", signal); // easplan's own HTML
        if (row.closest(".input").querySelector(".choice")) row.parentElement.append(row);
      }
    }
    if (find("#orders .signal")) find("#orders .inputs").after(make("p", { className: "aside" }, basis));
  }

  // The counties are only ticked here. They enter the orders when the form is sent.
  function suggestCoverage({ suggested, suggestedBasis }) {
    if (!suggested.length || ticked().length) return;
    reveal("#suggested").querySelector("span").textContent = suggestedBasis;
    find("#suggested button").addEventListener("click", () => {
      offerCoverage(suggested);
      find("#details").open = true;
      find("#added").textContent = "The suggested counties are checked. Clear any that you do not serve.";
      find("#covers :checked").focus();
    });
  }

  async function showOrders() {
    call.value = meantBy(call.value, kind.value);
    const choice = { ...Object.fromEntries(new FormData(form)), covers: ticked() };
    const listed = listedAs(call.value);
    const name = listed?.name ?? nameOf(call.value);
    document.title = document.title.replace(find("h1").textContent, () => name);
    find("h1").textContent = name;
    find("#summary").textContent = "From the details that you entered. Bookmark this page to keep them.";
    find("#details").open = false;
    find("#details summary b").textContent = "Change your station's details";
    if (listed && !listed.serves) {
      reveal("#listed").querySelector("a").href = listed.page;
      if (choice.county || choice.covers.length) showCommands({ ...choice, area: "" }, listed.id);
      return;
    }
    const exempt = data.kinds[choice.kind]?.exempt;
    if (exempt) {
      reveal("#exempt").querySelector("span").textContent = exempt;
      return;
    }
    showCommands(choice, listed?.id ?? name);
    if (!listed) showNamesakes(name);
    const [made, estimated] = await Promise.all([orders(choice), estimates(listed?.id ?? name, choice.county)]);
    const { failed, lacks, areas, sender, page, files } = made;
    if (failed) {
      reveal("#failed");
      return;
    }
    if (lacks) {
      reveal("#beyond").querySelector("span").textContent = lacks;
      return;
    }
    const facts = {
      Kind: listed?.kind ?? data.kinds[choice.kind].title,
      County: make("a", { href: data.places[choice.county].page }, placeName(choice.county)),
      Area: areas.split(" ").map((id) => data.areas[id]).join(", "),
      "Sender ID": sender && make("code", {}, sender),
    };
    const known = Object.entries(facts).filter(([, value]) => value);
    reveal("#facts").append(...known.map(([term, value]) => make("div", {}, make("dt", {}, term), make("dd", {}, value))));
    find("#orders").innerHTML = page; // easplan's own HTML, which has no slot for anything typed here
    find("#orders .cards").append(...data.offers.map((offer, index) => download(offer, files[index], name)));
    if (estimated) for (const show of [showReception, suggestCoverage]) show(estimated);
    document.getElementById(location.hash.slice(1))?.scrollIntoView();
  }

  const query = new URLSearchParams(location.search);
  let wantedArea = query.get("area") ?? ""; // kept until there is a county to which it can apply
  for (const field of [call, kind, county]) field.value = query.get(field.name) ?? "";
  for (const field of [kind, county]) field.value ||= "";
  find("#places").append(...Object.keys(data.places).filter((code) => data.places[code].name).map((code) => new Option(placeName(code))));
  offerCoverage(query.getAll("covers").filter(isCode));
  adjust(wantedArea);

  area.addEventListener("change", () => (wantedArea = area.value));
  for (const field of [call, kind, county]) field.addEventListener("input", () => adjust(wantedArea));
  county.addEventListener("change", () => offerCoverage(ticked()));
  find("#add").addEventListener("click", addCoverage);
  another.addEventListener("keydown", (event) => {
    if (event.key !== "Enter") return;
    event.preventDefault();
    addCoverage();
  });
  // A county that was typed and not yet added must not be lost.
  form.addEventListener("submit", (event) => {
    if (!another.value.trim() || addCoverage()) return;
    event.preventDefault();
    another.focus();
  });

  reveal("#details");
  const unreadable = query.getAll("covers").filter((code) => !isCode(code));
  if (unreadable.length) find("#added").textContent = `Left out of the coverage, as not six digits: ${unreadable.join(", ")}`;
  else if (form.checkValidity() && !query.has("edit")) showOrders();
})();
