// Shows the orders for the details in the page's address: from a prepared case if there is one, and else from the engine.
(async () => {
  "use strict";

  const data = window.easplanForm;
  const { callSign, orders } = window.easplanSlots;
  const { form, make, fill, entered, choice, offerCoverage } = window.easplanDetails;
  const query = new URLSearchParams(location.search);
  const find = (selector) => document.querySelector(selector);
  const reveal = (selector) => Object.assign(find(selector), { hidden: false });
  const button = (text, onclick, more) => make("button", { type: "button", onclick, ...more }, text);

  function showCommands({ call, county, covers, area, kind, isTuned }) {
    const quoted = /^[\w.-]+$/.test(call) ? call : `"${call.replace(/["$`\\]/g, "\\$&")}"`;
    const flags = [county, ...covers].filter(Boolean).map((code) => `--county ${code}`);
    if (area) flags.push(`--area ${area}`);
    if (kind) flags.push(`--service ${kind}`);
    if (isTuned) flags.push("--accept-tuning");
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

  function savingLink({ name }, text, owner) {
    const href = URL.createObjectURL(new Blob([text], { type: "application/octet-stream" }));
    return make("a", { href, download: `${owner.toLowerCase().replace(/[^a-z0-9]+/g, "-")}-${name}` });
  }

  // A checklist or sheet opens at an address of its own, so that it can be reloaded and bookmarked.
  function card(offer, text, owner) {
    const [saving, words] = [savingLink(offer, text, owner), [make("b", {}, offer.title), " ", make("small", {}, offer.detail)]];
    if (!offer.name.endsWith(".html")) return make("li", {}, make("a", { href: saving.href, download: saving.download }, ...words));
    const link = make("a", { href: `?${query}&file=${offer.name}`, target: "_blank" }, ...words);
    return make("li", { className: "savable" }, link, button("Save", () => saving.click(), { ariaLabel: `Save ${offer.title}` }));
  }

  function showFile(offer, text, owner) {
    document.open();
    document.write(text); // easplan's own HTML
    document.close();
    const saving = savingLink(offer, text, owner);
    const style = "#actions button { margin-right: .5em; padding: .5em 1.2em; font: inherit; } @media print { #actions { display: none; } }";
    document.head.append(make("style", {}, style));
    document.body.prepend(make("nav", { id: "actions" }, button("Print", () => print()), button("Save", () => saving.click())));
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

  function suggestTuning({ tuning }) {
    if (!tuning) return;
    find("#orders .inputs").before(reveal("#suggested-tuning"));
    find("#suggested-tuning .estimate").textContent = tuning;
  }

  // The counties are only ticked here. They enter the orders when the form is sent.
  function suggestCoverage({ suggested, suggestedBasis }) {
    if (!Object.keys(suggested).length || choice().covers.length) return;
    find("#locations").after(reveal("#more-coverage"));
    find("#more-coverage span").textContent = suggestedBasis;
    find("#more-coverage button").addEventListener("click", () => {
      offerCoverage(Object.keys(suggested));
      form.dispatchEvent(new Event("input"));
      find("#details").open = true;
      find("#added").textContent = "The suggested counties are checked. Clear any that you do not serve.";
      find("#covers :checked").focus();
    });
  }

  async function askEngine({ call, kind, county, covers, area, isTuned }) {
    reveal("#beyond");
    if (!find("#engine")) {
      find("#command").open = true;
      return undefined;
    }
    const counties = [county, ...covers.toSorted()].filter(Boolean);
    const elsewhere = Object.fromEntries(counties.map((code) => [code, data.places[code]?.elsewhere ?? []]));
    try {
      const made = await engine.ask("form", { id: call, counties, area, service: kind, elsewhere, is_tuned: isTuned });
      find("#beyond").hidden = true;
      return made;
    } catch (error) {
      if (["start", "cancelled"].includes(error.kind)) find("#command").open = true;
      else find("#beyond").replaceChildren(make("p", { className: "callout" }, error.message));
      find("#details").open = true;
      return undefined;
    }
  }

  async function showOrders() {
    const chosen = choice();
    const { call, listed, kind, county } = chosen;
    const name = listed?.name ?? call;
    document.title = document.title.replace(find("h1").textContent, () => name);
    find("h1").textContent = name;
    find("#summary").textContent = "From the details that you entered. Bookmark this page to keep them.";
    find("#details").open = false;
    find("#details summary b").textContent = "Change your station's details";
    if (listed?.isPlaced && !chosen.covers.length && !chosen.isTuned) {
      reveal("#listed").querySelector("a").href = listed.page;
      return;
    }
    if (data.kinds[kind]?.exempt) {
      reveal("#exempt").querySelector("span").textContent = data.kinds[kind].exempt;
      return;
    }
    showCommands(chosen);
    if (!listed) showNamesakes(name);
    const isUsual = !chosen.isQuestioned && !chosen.isTuned;
    const made = (isUsual && (await orders(chosen))) || (await askEngine(chosen));
    if (!made) return;

    const file = data.offers.findIndex((offer) => offer.name === query.get("file") && offer.name.endsWith(".html"));
    if (file >= 0) return showFile(data.offers[file], made.files[file], name);
    const facts = {
      Kind: listed?.kind ?? data.kinds[kind].title,
      County: county && make("a", { href: data.places[county].page }, data.places[county].name),
      Area: made.areas.map((id) => data.areas[id]).join(", "),
      "Sender ID": made.sender && make("code", {}, made.sender),
    };
    const known = Object.entries(facts).filter(([, value]) => value);
    reveal("#facts").append(...known.map(([term, value]) => make("div", {}, make("dt", {}, term), make("dd", {}, value))));
    find("#orders").innerHTML = made.page; // easplan's own HTML, in which a name is escaped
    for (const link of document.querySelectorAll("#tools a[href$='audit.html']")) link.search = query;
    find("#orders .cards").append(...data.offers.map((offer, index) => card(offer, made.files[index], name)));
    if (made.estimated) for (const show of [showReception, suggestTuning, suggestCoverage]) show(made.estimated); // the engine's page has them
    for (const link of document.querySelectorAll(".accept a")) link.href = `?${query}&tuning=accept`;
    document.getElementById(location.hash.slice(1))?.scrollIntoView();
  }

  // Orders are shown only while the fields are those that they were made from.
  function followEdits(shown) {
    form.addEventListener("input", () => {
      const isChanged = entered() !== shown;
      history.replaceState(isChanged ? { entered: entered() } : null, "");
      find("#results").hidden = isChanged;
      find("#facts").hidden = isChanged || !find("#facts").firstChild;
      find("#stale").hidden = !(shown && isChanged);
    });
    if (!shown) return;
    // Back then leads to these orders again, and not to the edits that led away from them.
    form.addEventListener("submit", () => history.replaceState(null, ""));
    addEventListener("pageshow", ({ persisted }) => persisted && entered() !== shown && location.reload());
  }

  try {
    const edits = history.state?.entered;
    const isWhole = await fill(edits ? new URLSearchParams(edits) : query);
    const isSent = !edits && !query.has("edit") && query.has("call") && (query.has("county") || choice().listed?.county || choice().listed?.isPlaced);
    const isReady = isSent && isWhole && form.checkValidity();
    reveal("#details");
    followEdits(isReady ? entered() : undefined);
    if (isReady) await showOrders();
    else if (isSent) {
      const lacking = form.querySelector(":is(input, select):invalid") ?? form.elements.another;
      lacking.focus({ preventScroll: true });
      lacking.closest(".field").scrollIntoView({ block: "center" });
      reveal("#lacking");
      lacking.closest(".field").prepend(find("#lacking"));
    }
  } catch (error) {
    reveal("#failed");
    console.warn(error);
  }
})();
