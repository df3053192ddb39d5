// A part of a screen that is drawn again without a load: when its width changes, or when `redraw` is called.
import { html, render } from "../core/libs.js";

class Drawn extends HTMLElement {
  /** @type {(width: number) => unknown} */
  #view = () => "";
  #width = 0;
  #observer = new ResizeObserver(() => this.clientWidth !== this.#width && requestAnimationFrame(() => this.draw()));

  /** @param {(width: number) => unknown} view */
  set view(view) {
    this.#view = view;
    this.draw();
  }

  connectedCallback() {
    this.#observer.observe(this);
    this.draw();
  }

  disconnectedCallback() {
    this.#observer.disconnect();
  }

  draw() {
    if (!this.isConnected) return;
    this.#width = this.clientWidth;
    render(this.#view(this.#width), this);
  }
}
customElements.define("leeway-drawn", Drawn);

/** @param {(width: number) => unknown} view */
export const drawn = (view) => html`<leeway-drawn .view=${view}></leeway-drawn>`;

export function redraw() {
  for (const each of document.querySelectorAll("leeway-drawn")) if (each instanceof Drawn) each.draw();
}
