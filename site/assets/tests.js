// These are elements, so that they work in the form's orders too.

// Hides each test that is past by the reader's clock, and says so when none is left.
customElements.define("next-tests", class extends HTMLElement {
  connectedCallback() {
    const tests = [...this.querySelectorAll("[data-until]")];
    for (const test of tests) if (new Date(test.dataset.until) < new Date()) test.remove();
    this.querySelector(".callout").hidden = tests.some((test) => test.isConnected);
  }
});

// A calendar can subscribe only to a site that is on a server, whose address is not known when it is built.
customElements.define("calendar-feed", class extends HTMLElement {
  connectedCallback() {
    const feed = new URL(this.dataset.feed, location);
    this.hidden = feed.protocol === "file:";
    this.querySelector("a").href = feed.href.replace(/^https?/, "webcal");
    this.querySelector("code").textContent = feed;
  }
});
