from contextlib import contextmanager
from threading import Thread


@contextmanager
def serving(server):
    thread = Thread(target=server.serve_forever, kwargs={"poll_interval": 0.02})
    thread.start()
    with server:
        try:
            yield server
        finally:
            server.shutdown()
            thread.join()
