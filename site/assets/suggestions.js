// The editor's view of what easplan suggests. Each change can be ticked or left, and the reach shown is that of the ticks.
"use strict";

// Gives the view's nodes. The last argument has the editor's own functions.
function suggestionsFor(name, form, { ask, act, formOf, heading, takeStep }) {
  const results = el("div", { tabIndex: -1 });
  const blocks = (innerHTML) => el("div", { className: "blocks", innerHTML }); // easplan escapes a plan's text

  async function find(values) {
    results.replaceChildren();
    const found = await ask("suggesting.find", { values });
    const ticks = found.changes.map(() => el("input", { type: "checkbox", checked: true, onchange: foresee }));
    const left = () => ticks.flatMap(({ checked }, index) => (checked ? [] : [index]));
    const outcome = blocks("");
    let isAsking = false;

    // Ticks made while an answer is awaited are answered together, afterwards.
    async function foresee() {
      take.disabled = left().length === ticks.length;
      if (isAsking) return;
      outcome.ariaBusy = String((isAsking = true));
      const asked = String(left());
      outcome.innerHTML = await ask("suggesting.foresee", { values, left: left() }).catch(() => "");
      outcome.ariaBusy = String((isAsking = false));
      if (asked !== String(left()) && outcome.isConnected) await foresee();
    }

    const take = button("Add the ticked ones to the draft", () => act(async () => takeStep(await ask("suggesting.take", { values, left: left() }), {})), { className: "strong" });
    const all = (words, checked) => ticks.length > 3 && button(words, () => (ticks.forEach((tick) => (tick.checked = checked)), foresee()));
    const letter = found.letter && button("Save the station's letter", () => engine.save("letter.html", found.letter));
    const item = ({ summary, reasons }, index) => el("li", {}, el("div", { className: "ticks" }, el("label", {}, ticks[index], summary)), el("small", {}, reasons.join(" ")));
    results.append(
      ...[
        el("p", { className: "lead" }, found.answer),
        found.candidates.length > 1 && chooser(found.candidates, values),
        ticks.length > 0 && el("ul", { className: "suggested" }, found.changes.map(item)),
        el("p", { className: "buttons" }, ticks.length > 0 && take, all("Tick all", true), all("Tick none", false), letter),
        outcome,
        blocks(found.rest),
      ].filter(Boolean),
    );
    results.focus();
    if (ticks.length) await foresee();
  }

  function chooser(ids, values) {
    const select = el("select", { id: "candidate" }, ids.map((id) => el("option", { selected: id === values.choice }, id)));
    const choose = button("Use this one", () => act(() => find({ ...values, choice: select.value })));
    return el("div", { className: "field" }, el("label", { htmlFor: select.id }, "Candidate"), el("p", { className: "buttons" }, select, choose));
  }

  const asking = form.fields ? formOf(form, {}, "Suggest", find) : button("Suggest", () => act(() => find({ [name]: true })), { className: "strong" });
  return [heading(form.label), el("p", {}, form.help), asking, results];
}
