"""A busy station's faultless year. `python -m tests.audit.year DIR` writes it in each layout, to time the audit."""

import datetime as dt
import sys
from pathlib import Path

from tests.audit.logs import FIRST, LAYOUTS, SECOND, copy, heard, relay, week


def year(alerts_a_day):
    entries = []
    for count in range(-4, 365):
        day = dt.date(2026, 1, 1) + dt.timedelta(days=count)
        entries += week(day.isoformat()) if day.weekday() == 6 else []
        alerts = [heard(f"{day} {12 + hour}:30", FIRST, "TOR", input=1) for hour in range(alerts_a_day)]
        if day.weekday() == 0 and 8 <= day.day <= 14:
            alerts.append(heard(f"{day} {'09:50' if day.month % 2 else '23:00'}", FIRST, "RMT", input=1))
        for alert in alerts:
            entries += [alert, copy(alert, SECOND, input=2), relay(alert, 2)]
    return sorted(entries, key=lambda entry: entry.time)


if __name__ == "__main__":
    (folder := Path(sys.argv[1])).mkdir(parents=True, exist_ok=True)
    for name, write in LAYOUTS.items():
        (folder / f"{name}.log").write_text(write(year(alerts_a_day=10)), encoding="utf-8")
