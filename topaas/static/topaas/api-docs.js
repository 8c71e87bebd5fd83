const target = document.getElementById("api-docs");
SwaggerUIBundle({
  domNode: target,
  url: target.dataset.schema,
  validatorUrl: null,
  // "Try it out" then also works with the sign-in of this browser.
  requestInterceptor(request) {
    request.headers["X-CSRFToken"] = document.querySelector("[name=csrfmiddlewaretoken]").value;
    return request;
  },
});
