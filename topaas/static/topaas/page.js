// A page that the Back button takes from memory may show a figure that is no longer true.
window.addEventListener("pageshow", (event) => {
  if (event.persisted) location.reload();
});
