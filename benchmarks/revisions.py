"""Time `history` on a plan with a long, made-up past of merged pull requests."""

import re
import shutil
import subprocess
from collections.abc import Iterator
from pathlib import Path

from benchmarks.bench import Bench, Row
from benchmarks.measure import Command

_COUNTY = re.compile(r'^ +"\d{6}": .*\n', re.MULTILINE)
_FM = re.compile(r"(?<=frequency: )\d{2,3}\.\d\b")
_CITE = re.compile(r"(?<=cite: )(?=[A-Z])")


def edited(files: dict[str, str], number: int) -> dict[str, str]:
    """Return a revision's changed files. Of every four, one swaps counties, one retunes and two reword a citation."""
    version = re.sub(r"(?m)^version: .*", f'version: "{number + 1}.0"', files["plan.yaml"])
    name = ("areas.yaml", "contacts.yaml", "sources.yaml", "monitoring.yaml")[number % 4]
    text = files[name]
    if name == "areas.yaml":
        lines = _COUNTY.findall(text)
        one, other = lines[number % len(lines)], lines[(number + len(lines) // 2) % len(lines)]
        text = _COUNTY.sub(lambda line: {one: other, other: one}.get(line[0], line[0]), text)
    elif name == "sources.yaml":
        text = _FM.sub(f"{88.1 + number % 97 * 0.2:.1f}", text, count=1)
    else:
        text = _CITE.sub("See " if number % 8 < 4 else "Per ", text, count=1)
    return {"plan.yaml": version, name: text}


def write_history(root: Path, plan: Path, revisions: int) -> Path:
    """Write a repository in which each revision is a commit on a branch and its merge. Return the plan's folder."""
    folder = Path(shutil.copytree(plan, root / "plans" / plan.name))
    files = {
        file.relative_to(folder).as_posix(): file.read_text(encoding="utf-8")
        for file in folder.rglob("*")
        if file.is_file()
    }
    script = [_commit("main", 1, "Add the plan", "", plan.name, files)]
    for number in range(1, revisions):
        files |= (changed := edited(files, number))
        base, own, merge = 2 * number - 1, 2 * number, 2 * number + 1
        title = f"Merge pull request #{number} from committee/change\n\nRevision {number}\n\nApproved-by: Chair"
        script.append(_commit("change", own, f"Revision {number}", f"from :{base}\n", plan.name, changed))
        script.append(_commit("main", merge, title, f"from :{base}\nmerge :{own}\n", plan.name, changed))
    subprocess.run(["git", "init", "--quiet", "--initial-branch", "main"], cwd=root, check=True)
    subprocess.run(["git", "fast-import", "--quiet"], cwd=root, input="".join(script).encode(), check=True)
    subprocess.run(["git", "checkout", "--quiet", "--force", "main"], cwd=root, check=True)
    return folder


def _commit(branch: str, mark: int, message: str, parents: str, plan: str, files: dict[str, str]) -> str:
    def data(text: str) -> str:
        return f"data {len(text.encode())}\n{text}\n"

    who = f"committer Secretary <committee@example.org> {1_600_000_000 + mark * 40_000} +0000"
    edits = "".join(f"M 644 inline plans/{plan}/{name}\n{data(text)}" for name, text in files.items())
    return f"commit refs/heads/{branch}\nmark :{mark}\n{who}\n{data(message)}{parents}{edits}"


def rows(bench: Bench) -> Iterator[Row]:
    for revisions in (100, 1000):
        plan = write_history(bench.folder(), bench.current.plans / "michigan", revisions)
        history: Command = [bench.current.easplan, "history", plan]
        floor: Command = ["git", "-C", plan, "log", "--patch", "--first-parent", "."]
        yield bench.compare(f"`history`, {revisions:,} revisions", [history], "`git log --patch`", [floor])
