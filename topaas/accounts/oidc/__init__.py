"""OpenID Connect. The modules in here need the `oidc` extra, so import them only once a provider is configured."""
