// Shows a page's warning once its last listed test is past. It is an element, so that it works in the form's orders too.
customElements.define("run-out", class extends HTMLElement {
  connectedCallback() {
    this.hidden = new Date() <= new Date(`${this.dataset.after}T23:59:59`);
  }
});
