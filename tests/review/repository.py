"""A git repository to play a committee's work in, and the edits that several tests make."""

import datetime as dt
import os
import subprocess


class Repository:
    def __init__(self, root):
        self.root = root
        self.day = dt.date(2026, 10, 1)
        self.git("init", "--initial-branch", "main")

    def git(self, *arguments, author="Secretary"):
        who = {"NAME": author, "EMAIL": "committee@example.org", "DATE": f"{self.day}T12:00:00Z"}
        env = os.environ | {f"GIT_{role}_{key}": who[key] for role in ("AUTHOR", "COMMITTER") for key in who}
        done = subprocess.run(["git", *map(str, arguments)], cwd=self.root, env=env, capture_output=True, text=True)
        assert done.returncode == 0, done.stderr
        return done.stdout.strip()

    def commit(self, message, author="Secretary"):
        """Commit everything. Each commit is a day after the last."""
        self.git("add", "--all")
        self.git("commit", "--message", message, author=author)
        self.day += dt.timedelta(days=1)

    def merge(self, branch, message):
        self.git("switch", "main")
        self.git("merge", "--no-ff", "--message", message, branch, author="Chair")
        self.day += dt.timedelta(days=1)


def move_belknap(draft):
    """From Capital to North Country."""
    line = '      "033001": Belknap\n'
    return draft.replace("areas.yaml", line, "").replace("areas.yaml", "    counties:\n", f"    counties:\n{line}")


def rename_coast(draft):
    return draft.replace("areas.yaml", "  coast:", "  shore:").replace("monitoring.yaml", "area: coast", "area: shore")


def set_version(draft, version):
    (line,) = (line for line in draft.text("plan.yaml").splitlines() if line.startswith("version:"))
    return draft.replace("plan.yaml", line, f"version: {version}")


def set_phone(draft, phone, more=""):
    return draft.write("contacts.yaml", f"contacts:\n  - {{role: Duty officer, phone: {phone}{more}}}\n")
