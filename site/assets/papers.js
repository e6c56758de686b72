// The editor's buttons that save a draft's notices to stations, and its packet for the FCC.
"use strict";

function offerPapers({ act, ask, say }) {
  const holder = document.getElementById("papers");
  const site = location.protocol === "file:" ? "" : new URL(holder.dataset.root, location).href;

  async function save(paper) {
    const { file, content, remarks } = await ask("papers", { paper, site });
    engine.save(file, Uint8Array.from(atob(content), (character) => character.charCodeAt(0)));
    say(`Saved ${file}.`, ...remarks.map((remark) => el("small", {}, remark)));
  }

  holder.addEventListener("click", ({ target }) => target.value && act(() => save(target.value)));
}
