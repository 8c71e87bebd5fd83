"""The authorization code flow, with discovery and PKCE."""

import re
from hashlib import sha256
from typing import Any
from urllib.parse import quote_plus, urlencode

import requests
from django.utils.http import urlsafe_base64_encode

from topaas.accounts.environment import Provider, is_protected
from topaas.accounts.oidc.errors import BadAnswerError, ProviderDownError
from topaas.accounts.oidc.id_token import checked_claims
from topaas.accounts.services.identities import Identity

TIMEOUT_SECONDS = 5


def authorization_address(provider: Provider, *, callback: str, state: str, nonce: str, verifier: str) -> str:
    endpoint = _endpoint(_discover(provider), "authorization_endpoint")
    query = {
        "response_type": "code",
        "scope": "openid email",
        "client_id": provider.client_id,
        "redirect_uri": callback,
        "state": state,
        "nonce": nonce,
        "code_challenge": urlsafe_base64_encode(sha256(verifier.encode()).digest()),
        "code_challenge_method": "S256",
    }
    return endpoint + ("&" if "?" in endpoint else "?") + urlencode(query)


def identify(provider: Provider, *, callback: str, code: str, nonce: str, verifier: str) -> Identity:
    metadata = _discover(provider)
    grant = {"grant_type": "authorization_code", "code": code, "redirect_uri": callback, "code_verifier": verifier}
    tokens = _redeem(provider, metadata, grant)
    keys = _fetch("GET", _endpoint(metadata, "jwks_uri")).get("keys")
    if not isinstance(keys, list):
        raise ProviderDownError("the provider publishes no keys")
    claims = checked_claims(
        str(tokens.get("id_token")), keys=keys, issuer=metadata["issuer"], client_id=provider.client_id, nonce=nonce
    )
    profile = claims
    if not {"email", "email_verified"} <= claims.keys() and "userinfo_endpoint" in metadata:
        bearer = {"Authorization": f"Bearer {tokens.get('access_token')}"}
        profile = _fetch("GET", _endpoint(metadata, "userinfo_endpoint"), headers=bearer)
        if profile.get("sub") != claims["sub"]:
            raise BadAnswerError("the user info is about another subject")
    verified = profile.get("email_verified") is True and isinstance(profile.get("email"), str)
    return Identity(metadata["issuer"], claims["sub"], profile["email"] if verified else None)


def _discover(provider: Provider) -> dict[str, Any]:
    """Read at every sign-in, as are the keys, so that a change at the provider needs no restart."""
    issuer = provider.issuer.rstrip("/")
    metadata = _fetch("GET", f"{issuer}/.well-known/openid-configuration", refusal=ProviderDownError)
    if metadata.get("issuer") not in (issuer, f"{issuer}/"):
        raise ProviderDownError(f"the provider calls itself {metadata.get('issuer')!r}, not {issuer!r}")
    return metadata


def _endpoint(metadata: dict[str, Any], name: str) -> str:
    address = metadata.get(name)
    if not isinstance(address, str) or not is_protected(address):
        raise ProviderDownError(f"the provider's {name} is not an https address: {address!r}")
    return address


def _redeem(provider: Provider, metadata: dict[str, Any], grant: dict[str, str]) -> dict[str, Any]:
    endpoint = _endpoint(metadata, "token_endpoint")
    methods = metadata.get("token_endpoint_auth_methods_supported")
    if isinstance(methods, list) and "client_secret_basic" not in methods:
        client = {"client_id": provider.client_id, "client_secret": provider.client_secret}
        return _fetch("POST", endpoint, data=grant | client)
    # OAuth form-encodes both parts before Basic authentication encodes them again.
    basic = (quote_plus(provider.client_id), quote_plus(provider.client_secret))
    return _fetch("POST", endpoint, data=grant, auth=basic)


def _fetch(method: str, address: str, refusal: type[Exception] = BadAnswerError, **options: Any) -> dict[str, Any]:
    try:
        response = requests.request(method, address, timeout=TIMEOUT_SECONDS, allow_redirects=False, **options)
        if response.status_code != 200:
            fault = refusal if 400 <= response.status_code < 500 else ProviderDownError
            # Only OAuth's error code: its description may quote what we sent.
            codes = re.findall(r'"error"\s*:\s*"([a-z_]{1,40})"', response.text)
            raise fault(" ".join([f"{address} answered {response.status_code}", *codes[:1]]))
        answer = response.json()
    except (requests.RequestException, ValueError) as error:
        raise ProviderDownError(f"{address}: {type(error).__name__}: {error}") from error
    if not isinstance(answer, dict):
        raise ProviderDownError(f"{address} answered with something other than a JSON object")
    return answer
