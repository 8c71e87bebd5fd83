"""Check an ID token."""

from typing import Any

import jwt

from topaas.accounts.oidc.errors import BadAnswerError

# No "none", and no HMAC: only the provider may be able to sign.
ALGORITHMS = ["RS256", "RS384", "RS512", "PS256", "PS384", "PS512", "ES256", "ES384", "ES512", "EdDSA"]
CLOCK_SKEW_SECONDS = 60
SUBJECT_LENGTH = 255


def checked_claims(token: str, *, keys: list[Any], issuer: str, client_id: str, nonce: str) -> dict[str, Any]:
    try:
        claims = _decode(token, keys, issuer, client_id)
    except (jwt.PyJWTError, ValueError, TypeError) as error:
        raise BadAnswerError(f"ID token: {error!r}") from error
    if claims["nonce"] != nonce:
        raise BadAnswerError("ID token: the nonce belongs to another sign-in")
    sole_audience = claims["aud"] in (client_id, [client_id])
    if claims.get("azp", client_id if sole_audience else None) != client_id:
        raise BadAnswerError("ID token: issued to another client")
    if not _can_be_stored_unchanged(claims["sub"]):
        raise BadAnswerError("ID token: the subject is not 1 to 255 plain ASCII characters")
    return claims


def _decode(token: str, keys: list[Any], issuer: str, client_id: str) -> dict[str, Any]:
    header = jwt.get_unverified_header(token)
    if header.get("alg") not in ALGORITHMS:
        raise jwt.InvalidAlgorithmError(f"algorithm {header.get('alg')!r} is not accepted")
    for key in keys:
        if not isinstance(key, dict) or not _is_meant(key, header):
            continue
        try:
            return jwt.decode(
                token,
                jwt.PyJWK(key, header["alg"]),
                algorithms=ALGORITHMS,
                issuer=issuer,
                audience=client_id,
                leeway=CLOCK_SKEW_SECONDS,
                options={"require": ["iss", "aud", "exp", "iat", "sub", "nonce"]},
            )
        except (jwt.InvalidSignatureError, jwt.InvalidKeyError):
            continue
    raise jwt.InvalidSignatureError("the signature matches none of the provider's keys")


def _is_meant(key: dict[str, Any], header: dict[str, Any]) -> bool:
    return (
        key.get("use", "sig") == "sig"
        and key.get("alg", header["alg"]) == header["alg"]
        and header.get("kid") in (None, key.get("kid"))
    )


def _can_be_stored_unchanged(subject: Any) -> bool:
    plain = isinstance(subject, str) and subject.isascii() and subject.isprintable()
    return plain and subject == subject.strip() and 0 < len(subject) <= SUBJECT_LENGTH
