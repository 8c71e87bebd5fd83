"""Follow docs/deployment.md in a temporary folder that stands for the root of a machine."""

import os
import re
import shlex
import shutil
import socket
import subprocess
from contextlib import contextmanager, suppress
from pathlib import Path

from tests.children import eventually
from tests.installed.conftest import PROGRAM, free_port
from tests.programs import not_installed

PAGE = Path(__file__).parents[2] / "docs" / "deployment.md"
FOLDERS = ["etc/nginx/conf.d", "etc/systemd/system", "var/lib/topaas", "var/backups/topaas", "var/log/nginx"]
# As Debian's: with logs of its own, which quote every request that they get.
NGINX_CONF = """
{user}
pid {root}/nginx.pid;
events {{}}
http {{
    access_log {root}/var/log/nginx/access.log;
    {temporary}
    include {root}/etc/nginx/conf.d/*.conf;
}}
"""


def program(name):
    return shutil.which(name, path=f"{os.environ['PATH']}:/usr/sbin") or not_installed(name)


class Machine:
    def __init__(self, root, postgresql):
        self.root, self.ports = root, {}
        while len(set(self.ports.values())) < 3:
            self.ports = {number: free_port() for number in (80, 443, 8000)}
        self.site = f"https://localhost:{self.ports[443]}"
        self.instead = {
            "https://topaas.example.org": self.site,
            "topaas.example.org": "localhost",
            "localhost:5432": f"127.0.0.1:{postgresql.port}",
            "listen 80": f"listen 127.0.0.1:{self.ports[80]}",
            "listen 443": f"listen 127.0.0.1:{self.ports[443]}",
            "listen [::]": "# listen",
            "127.0.0.1:8000": f"127.0.0.1:{self.ports[8000]}",
            "--port 8000": f"--port {self.ports[8000]}",
        }
        ours = ("DJANGO_", "DATABASE_", "TOPAAS_", "PG")
        self.environment = {name: value for name, value in os.environ.items() if not name.startswith(ours)} | {
            "PATH": f"{root}/usr/local/sbin:{postgresql.programs}:{os.environ['PATH']}",
            "PGHOST": str(postgresql.folder),
            "PGPORT": str(postgresql.port),
            "PGUSER": "postgres",
            "no_proxy": "*",
        }
        self._install()

    def _install(self):
        """In place of the page's first step, and of what needs root or a running systemd."""
        root = self.root
        for folder in FOLDERS:
            (root / folder).mkdir(parents=True)
        kinds = ("client_body", "proxy", "fastcgi", "uwsgi", "scgi")
        temporary = " ".join(f"{kind}_temp_path {root}/{kind};" for kind in kinds)
        user = "user root;" if os.geteuid() == 0 else ""
        (root / "etc/nginx/nginx.conf").write_text(NGINX_CONF.format(root=root, user=user, temporary=temporary))
        nginx = f"{program('nginx')} -c {root}/etc/nginx/nginx.conf -e {root}/var/log/nginx/error.log"
        for path, command in {
            "opt/topaas/bin/topaas": f'exec {shlex.join(PROGRAM)} "$@"',
            "usr/local/sbin/nginx": f'exec {nginx} "$@"',
            "usr/local/sbin/runuser": 'shift 3; exec "$@"',
            "usr/local/sbin/systemctl": "true",
        }.items():
            (root / path).parent.mkdir(parents=True, exist_ok=True)
            (root / path).write_text(f"#!/bin/sh\n{command}\n")
            (root / path).chmod(0o755)

    def follow(self, heading, **variables):
        """Runs the commands under a heading, and gives what they print."""
        section = PAGE.read_text("utf-8").split(f"\n## {heading}\n")[1].split("\n## ")[0]
        script = "".join(re.findall(r"^```sh\n(.*?)^```", section, re.DOTALL | re.MULTILINE))
        script = re.sub(r"/(?=(etc|opt|var|usr/local)/)", f"{self.root}/", script)
        for theirs, ours in self.instead.items():
            script = script.replace(theirs, ours)
        assert script
        assert not re.search(r"(//|@(?=\w+\.example))[\w.]*example\.org", script), "That host is not on loopback."
        return self.run(["sh", "-euc", script], self.environment | variables)

    def run(self, command, environment=None):
        done = subprocess.run(
            command, env=environment or self.environment, cwd=self.root, capture_output=True, text=True, timeout=300
        )
        assert done.returncode == 0, done.stderr
        return done.stdout

    def settings(self):
        lines = shlex.split((self.root / "etc/topaas/environment").read_text())
        return dict(line.split("=", 1) for line in lines)

    def unit(self, name):
        """The command of a service, and its environment."""
        unit = dict(re.findall(r"^(\w+)=(.*)", (self.root / "etc/systemd/system" / name).read_text(), re.MULTILINE))
        assert unit["EnvironmentFile"] == f"{self.root}/etc/topaas/environment"
        return shlex.split(unit["ExecStart"]), self.environment | self.settings()

    @contextmanager
    def listening(self, port, command, environment=None):
        with (self.root / "var/log/journal.log").open("a") as journal:
            process = subprocess.Popen(command, env=environment or self.environment, stdout=journal, stderr=journal)

        def answers():
            assert process.poll() is None, self.logs()
            with suppress(OSError), socket.create_connection(("127.0.0.1", self.ports[port])):
                return True

        try:
            eventually(answers)
            yield
        finally:
            process.terminate()
            process.wait(60)
        assert process.returncode == 0, self.logs()

    def logs(self):
        return "".join(file.read_text("utf-8") for file in (self.root / "var/log").rglob("*.log"))
