const target = document.getElementById("api-docs");
SwaggerUIBundle({
  domNode: target,
  url: target.dataset.schema,
  validatorUrl: null,
  // A list this long is drawn only as it scrolls into view, where the browser's own search finds nothing.
  filter: true,
  // "Try it out" then also works with the sign-in of this browser.
  requestInterceptor(request) {
    request.headers["X-CSRFToken"] = document.querySelector("[name=csrfmiddlewaretoken]").value;
    return request;
  },
});
