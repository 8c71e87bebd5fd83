const target = document.getElementById("api-docs");
SwaggerUIBundle({
  domNode: target,
  url: target.dataset.schema,
  validatorUrl: null,
  // A list this long is drawn only as it scrolls into view, where the browser's own search finds nothing.
  filter: true,
  // Its colours have too little contrast.
  syntaxHighlight: { activated: false },
  // "Try it out" then also works with the sign-in of this browser.
  requestInterceptor(request) {
    request.headers["X-CSRFToken"] = document.querySelector("[name=csrfmiddlewaretoken]").value;
    return request;
  },
});

// Swagger UI leaves some controls without a name, or with one that differs from their text. It speaks English only.
function nameControls() {
  const each = (selector, mend) => target.querySelectorAll(selector).forEach(mend);
  each(".parameters :is(input, select, textarea), .body-param__text", (control) => {
    const { paramName, propertyName } = control.closest("[data-param-name], [data-property-name]")?.dataset ?? {};
    if (!control.labels.length) control.ariaLabel = paramName ?? propertyName ?? "Request body";
  });
  each(".close-modal", (button) => (button.ariaLabel = "Close"));
  each(".modal-btn", (button) => button.removeAttribute("aria-label"));
  each("pre.microlight", (code) => (code.tabIndex = 0));
}
new MutationObserver(nameControls).observe(target, { childList: true, subtree: true });
