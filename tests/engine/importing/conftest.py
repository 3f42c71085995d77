import pytest

from radiozones.algorithms.engine.importing.options import ImportOptions
from radiozones.algorithms.engine.importing.register import Register


@pytest.fixture
def read(tmp_path):
    """A dict for each station, and the reason for each rejected row. It keeps the last statuses."""

    def read(content, name="list", second=None, **options):
        path = tmp_path / name
        path.write_bytes(content.encode() if isinstance(content, str) else content)
        read.warnings = []
        register = Register(path, ImportOptions(warn=read.warnings.append, **options), second)
        rows = list(register.rows())
        assert len(rows) == register.count
        names, read.statuses = (
            [column.name for column in register.columns],
            [r.status for r in rows],
        )
        return [
            row.problem
            or dict(zip(names, row.values), **dict(zip(("lon", "lat"), row.place or ())))
            for row in rows
        ]

    return read
