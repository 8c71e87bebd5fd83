const copy = document.getElementById("copy-secret");
// Browsers offer the clipboard only over HTTPS and on loopback.
copy.hidden = !navigator.clipboard;
copy.addEventListener("click", async () => {
  await navigator.clipboard.writeText(document.querySelector(".secret").textContent);
  copy.textContent = copy.dataset.copied;
});
