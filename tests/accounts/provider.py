"""An OpenID Connect provider that signs in whoever the test says, and is strict with its client."""

import json
import secrets
import time
from base64 import b64encode, urlsafe_b64encode
from hashlib import sha256
from http.server import BaseHTTPRequestHandler, HTTPServer
from urllib.parse import parse_qsl, quote_plus, urlencode, urlsplit

import jwt
from cryptography.hazmat.primitives.asymmetric import rsa

CLIENT_ID = "topaas"
CLIENT_SECRET = "a secret: with+signs, and long enough for HMAC"
KEY, OTHER_KEY = (rsa.generate_private_key(65537, 2048) for _ in range(2))


class LocalProvider(HTTPServer):
    def __init__(self):
        super().__init__(("127.0.0.1", 0), _Endpoints)
        self.issuer = f"http://127.0.0.1:{self.server_port}"
        self.metadata = {f"{name}_endpoint": f"{self.issuer}/{name}" for name in ("authorization", "token", "userinfo")}
        self.metadata |= {"issuer": self.issuer, "jwks_uri": f"{self.issuer}/keys"}
        self.claims = {"sub": "s-1", "email": "anna@example.org", "email_verified": True}
        self.userinfo = {"sub": "s-1"}
        self.key, self.algorithm = KEY, "RS256"
        self.broken = {}
        self.grants = {}

    def id_token(self, nonce):
        now = int(time.time())
        claims = {"iss": self.issuer, "aud": CLIENT_ID, "iat": now, "exp": now + 3600, "nonce": nonce} | self.claims
        present = {name: value for name, value in claims.items() if value is not None}
        return jwt.encode(present, self.key, self.algorithm, headers={"kid": "1"})


class _Endpoints(BaseHTTPRequestHandler):
    def do_GET(self):
        url = urlsplit(self.path)
        if url.path == "/authorization":
            self.authorize(dict(parse_qsl(url.query)))
        elif url.path == "/keys":
            self.answer({"keys": [jwt.algorithms.RSAAlgorithm.to_jwk(KEY.public_key(), as_dict=True) | {"kid": "1"}]})
        elif url.path == "/userinfo" and self.headers["Authorization"] == "Bearer access":
            self.answer(self.server.userinfo)
        elif url.path == "/.well-known/openid-configuration":
            self.answer(self.server.metadata)
        else:
            self.answer({}, 404)

    def authorize(self, asked):
        code = secrets.token_hex()
        self.server.grants[code] = asked
        self.send_response(302)
        self.send_header("Location", f"{asked['redirect_uri']}?{urlencode({'code': code, 'state': asked['state']})}")
        self.end_headers()

    def do_POST(self):
        sent = dict(parse_qsl(self.rfile.read(int(self.headers["Content-Length"])).decode()))
        asked = self.server.grants.pop(sent["code"], {})
        challenge = urlsafe_b64encode(sha256(sent["code_verifier"].encode()).digest()).decode().rstrip("=")
        expected = {"code_challenge": challenge, "code_challenge_method": "S256", "redirect_uri": sent["redirect_uri"]}
        if self.knows_client(sent) and expected.items() <= asked.items():
            self.answer({"access_token": "access", "id_token": self.server.id_token(asked["nonce"])})
        else:
            self.answer({"error": "invalid_grant"}, 400)

    def knows_client(self, sent):
        if self.server.metadata.get("token_endpoint_auth_methods_supported") == ["client_secret_post"]:
            return (sent.get("client_id"), sent.get("client_secret")) == (CLIENT_ID, CLIENT_SECRET)
        basic = b64encode(f"{CLIENT_ID}:{quote_plus(CLIENT_SECRET)}".encode()).decode()
        return self.headers["Authorization"] == f"Basic {basic}"

    def answer(self, data, status=200):
        status, body = self.server.broken.get(self.path, (status, json.dumps(data)))
        self.send_response(status)
        self.end_headers()
        self.wfile.write(body.encode())

    def log_message(self, *details):
        pass
