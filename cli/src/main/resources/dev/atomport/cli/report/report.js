"use strict";
// Lines of one shader that share a key come from the same line of its source.
function matching(line) {
  return line ? [...line.closest(".panes").querySelectorAll(`[data-key="${line.dataset.key}"]`)] : [];
}

let marked = [];
document.addEventListener("mouseover", (event) => {
  marked.forEach((line) => line.classList.remove("match"));
  marked = matching(event.target.closest("[data-key]"));
  marked.forEach((line) => line.classList.add("match"));
});

document.addEventListener("click", (event) => {
  const line = event.target.closest("[data-key]");
  const other = matching(line).find((each) => each.parentElement !== line.parentElement);
  if (other) {
    const depth = (each) => each.getBoundingClientRect().top - each.parentElement.getBoundingClientRect().top;
    other.parentElement.scrollTop += depth(other) - depth(line);
  }
});

// Each pane opens at the worst that it holds, and the page at the first shader that holds the worst of all.
const concerns = [".message.error", ".message.warning", ".counterpart", '.line[data-is="unreached"]'];
function worst(within) {
  return concerns.map((kind) => within.querySelector(kind)).find(Boolean);
}

const opening = new IntersectionObserver((panes) => {
  for (const { target: pane } of panes.filter((each) => each.isIntersecting)) {
    opening.unobserve(pane);
    const first = worst(pane) ?? pane.querySelector(".message");
    if (first) {
      pane.scrollTop += first.getBoundingClientRect().top - pane.getBoundingClientRect().top - pane.clientHeight / 3;
    }
  }
});
document.querySelectorAll(".code").forEach((pane) => opening.observe(pane));
if (!location.hash && document.querySelector("nav")) {
  worst(document)?.closest("section")?.scrollIntoView();
}
