"""Just enough of a mail server."""

from base64 import b64decode
from email import message_from_bytes, policy
from socketserver import StreamRequestHandler, TCPServer
from ssl import SSLSocket


class MailSink(TCPServer):
    def __init__(self, tls=None):
        """With a TLS context, it offers STARTTLS, and after that a login."""
        super().__init__(("127.0.0.1", 0), _Conversation)
        self.recipients, self.messages = [], []
        self.refusing = False
        self.tls, self.logins = tls, []


class _Conversation(StreamRequestHandler):
    def handle(self):
        self.say("220 ready")
        while line := self.rfile.readline():
            verb = line[:4].upper()
            if self.server.tls and verb in (b"EHLO", b"STAR", b"AUTH"):
                self.secure(verb, line)
                continue
            if verb == b"QUIT":
                self.say("221 bye")
                return
            if verb == b"RCPT":
                if self.server.refusing:
                    self.say("550 no such mailbox")
                    continue
                self.server.recipients.append(line.decode().partition(":")[2].strip())
            if verb == b"DATA":
                self.say("354 go on")
                data = b"".join(iter(self.rfile.readline, b".\r\n"))
                self.server.messages.append(message_from_bytes(data, policy=policy.default))
            self.say("250 ok")

    def secure(self, verb, line):
        if verb == b"EHLO":
            self.say(f"250-hello\r\n250 {'AUTH PLAIN' if isinstance(self.request, SSLSocket) else 'STARTTLS'}")
        elif verb == b"STAR":
            self.say("220 go on")
            self.request = self.server.tls.wrap_socket(self.request, server_side=True)
            self.setup()
        else:
            self.server.logins.append(tuple(b64decode(line.split()[2]).decode().split("\0")[1:]))
            self.say("235 welcome")

    def say(self, line):
        self.wfile.write(f"{line}\r\n".encode())
