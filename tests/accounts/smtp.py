"""Just enough of a mail server."""

from email import message_from_bytes, policy
from socketserver import StreamRequestHandler, TCPServer


class MailSink(TCPServer):
    def __init__(self):
        super().__init__(("127.0.0.1", 0), _Conversation)
        self.recipients, self.messages = [], []
        self.refusing = False


class _Conversation(StreamRequestHandler):
    def handle(self):
        self.say("220 ready")
        for line in self.rfile:
            verb = line[:4].upper()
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

    def say(self, line):
        self.wfile.write(f"{line}\r\n".encode())
