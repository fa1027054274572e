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
