// The page that checks a draft. The engine does the checking, and this colors the map that the build drew.
(() => {
  "use strict";

  const [form, answer, report, map] = ["draft", "answer", "report", "map"].map((id) => document.getElementById(id));

  function paint(shades) {
    for (const county of map.querySelectorAll("[data-county]")) {
      const { paint, label } = shades[county.dataset.county];
      const tooltip = county.querySelector("title");
      county.setAttribute("fill", paint);
      tooltip.textContent = tooltip.textContent.replace(/\): .*/, `): ${label}`);
    }
    map.querySelector("desc").textContent = "The list above says who airs it in each county.";
  }

  async function check() {
    const typed = new FormData(form);
    const words = Object.fromEntries([...form.querySelectorAll("[data-words]")].map(({ name, value }) => [name, value]));
    const [event, duration, sender] = ["event", "duration", "sender"].map((name) => typed.get(name));
    const counties = [typed.get("county"), ...typed.getAll("also")];
    try {
      const { html, shades } = await engine.ask("draft", { event, counties, duration, sender, words });
      report.innerHTML = html; // escaped by the engine
      paint(shades);
      map.hidden = false;
    } catch (error) {
      if (["start", "cancelled"].includes(error.kind)) return; // the engine's box has said so
      report.replaceChildren(Object.assign(document.createElement("p"), { className: "callout", textContent: error.message }));
      map.hidden = true;
    }
    answer.hidden = false;
    answer.focus();
  }

  form.addEventListener("submit", (event) => {
    event.preventDefault();
    check();
  });
  // An answer must never stand beside a draft that it is not for.
  form.addEventListener("input", () => (answer.hidden = true));

  form.elements.county.value = new URLSearchParams(location.search).get("county") ?? "";
  engine.start();
})();
