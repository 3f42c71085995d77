"""Notice files, made and taken apart without the product's reader or writer."""

from collections import namedtuple
from pathlib import Path

from .layers import Log, layer, rows_of, run

TENS = range(0, 360, 10)
Exported = namedtuple("Exported", "head notices statuses warnings")


def section(name, key, values):
    return [f"<{name}>", *(f"{key}@azm{a} = {v}" for a, v in zip(TENS, values)), f"</{name}>"]


def file_text(*notices, head="t_adm=CZE"):
    """Each notice is a list of lines."""
    body = [line for lines in notices for line in ("<NOTICE>", *lines, "</NOTICE>")]
    tail = ["<TAIL>", f"t_num_notices={len(notices)}", "</TAIL>", ""]
    return "\n".join(["<HEAD>", head, "</HEAD>", *body, *tail])


def lines_of(items):
    return [f"{key}={value}" for key, value in items.items() if value is not None]


def _value(text):
    try:
        return text if text[0] == "0" and text[1:2].isdigit() else float(text)
    except ValueError:
        return text


def parsed(text):
    """The head and the notices. A repeated key gives a list, and a sub-section a list of dicts."""
    found, open_ones = [], []
    for line in text.splitlines():
        if line.startswith("</"):
            open_ones.pop()
        elif line.startswith("<"):
            (open_ones[-1].setdefault(line[1:-1], []) if open_ones else found).append(made := {})
            open_ones.append(made)
        else:
            key, value = (part.strip() for part in line.split("=", 1))
            earlier = open_ones[-1].get(key)
            if earlier is None:
                open_ones[-1][key] = _value(value)
            else:
                earlier = earlier if isinstance(earlier, list) else [earlier]
                open_ones[-1][key] = [*earlier, _value(value)]
    head, *notices, tail = found
    assert tail == {"t_num_notices": len(notices)}
    return head, notices


def values(notice, name):
    (only,) = notice[name]
    return list(only.values())


def imported(text, folder, **parameters):
    (folder / "given.txt").write_text(text, encoding="utf-8")
    return run("importstations", FILE=str(folder / "given.txt"), **parameters)["OUTPUT"]


def as_rows(source):
    return [row | {"at": row["at"].asWkt()} for row in rows_of(source)]


def exported(stations, **parameters):
    log = Log()
    stations = layer(stations) if isinstance(stations, list) else stations
    made = run("exportnotices", log, INPUT=stations, CHECKED="TEMPORARY_OUTPUT", **parameters)
    data = Path(made["OUTPUT"]).read_bytes()
    text = data.decode("utf-8" if b"t_char_set = UTF-8" in data else "latin-1")
    statuses = [row["status"] for row in rows_of(made["CHECKED"])]
    return Exported(*parsed(text), statuses, " ".join(log.warnings))
