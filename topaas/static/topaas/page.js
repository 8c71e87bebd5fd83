// A page that the Back button takes from memory may show a figure that is no longer true.
window.addEventListener("pageshow", (event) => {
  if (event.persisted) location.reload();
});

// A table that is wider than the page can be scrolled by keyboard too.
const scrollers = new ResizeObserver((entries) => {
  for (const { target } of entries) {
    if (target.scrollWidth > target.clientWidth) target.tabIndex = 0;
  }
});
for (const scroller of document.querySelectorAll(".table-scroll")) scrollers.observe(scroller);
