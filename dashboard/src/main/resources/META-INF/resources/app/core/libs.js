// The one place that names the webjars. Their versions are those of pom.xml, package.json and index.html.
export { html, nothing, render, svg } from "/webjars/lit-html/3.3.1/lit-html.js";
export { keyed } from "/webjars/lit-html/3.3.1/directives/keyed.js";
export { repeat } from "/webjars/lit-html/3.3.1/directives/repeat.js";
export { until } from "/webjars/lit-html/3.3.1/directives/until.js";
export { default as uPlot } from "/webjars/uplot/1.6.30/dist/uPlot.esm.js";
