from dataclasses import dataclass

import pytest

from tests.audit.logs import as_csv
from tests.support import GRANITE


@dataclass
class Audited:
    status: int
    data: dict

    @property
    def rules(self):
        return sorted(finding["rule"] for finding in self.data["findings"])

    @property
    def errors(self):
        return [finding["rule"] for finding in self.data["findings"] if finding["severity"] == "error"]

    @property
    def summaries(self):
        return [week["summary"] for week in self.data["weeks"]]

    def finding(self, rule):
        (found,) = (finding for finding in self.data["findings"] if finding["rule"] == rule)
        return found

    def checks(self, duty):
        return [check for week in self.data["weeks"] for check in week["checks"] if check["duty"] == duty]

    def statuses(self, duty):
        return [check["status"] for check in self.checks(duty)]


@pytest.fixture
def audit(easplan, tmp_path):
    """Audit some logs, each a list of entries or a file's text or bytes, with any flags after them."""

    def run(*arguments, station="WQTV-TV", plan=GRANITE):
        words = []
        for number, argument in enumerate(arguments, 1):
            if isinstance(argument, bytes):
                words.append(tmp_path / f"log{number}")
                words[-1].write_bytes(argument)
            elif isinstance(argument, list) or "\n" in str(argument):
                words.append(tmp_path / f"log{number}")
                words[-1].write_text(as_csv(argument) if isinstance(argument, list) else argument, encoding="utf-8")
            else:
                words.append(argument)
        result = easplan("audit", plan, station, "--today", "2030-01-01", *words, "--format", "json")
        assert result.out, result.err
        assert "violat" not in result.out.replace(str(tmp_path), "").lower()
        return Audited(result.status, result.json)

    return run
