import os
from concurrent.futures import ThreadPoolExecutor

import numpy as np
import pytest

from radiozones.algorithms.engine.cache import Cache, Record
from radiozones.algorithms.engine.fingerprints import UnknownError, files_fingerprint, fingerprint


def record(number):
    return Record([np.full((50, 50), number, np.float32), np.arange(3)], {"number": number})


def test_a_damaged_file_gives_nothing_or_whole_records(tmp_path):
    cache, rng = Cache(tmp_path, 10**9), np.random.default_rng(0)
    for number in range(3):
        cache.add("key", str(number), record(number))
    (file,) = tmp_path.iterdir()
    whole = file.read_bytes()
    assert len(cache.records("key")) == 3
    for trial in range(200):
        damaged, at = bytearray(whole), int(rng.integers(60 if trial % 4 < 2 else len(whole)))
        damaged[at] ^= 1 << int(rng.integers(8))
        file.write_bytes(damaged if trial % 2 else whole[:at])
        for name, found in cache.records("key").items():
            assert (found.arrays[0] == int(name)).all() and found.notes == {"number": int(name)}
    file.with_stem("other").write_bytes(whole)
    assert cache.records("other") == {}


def test_it_keeps_to_its_size_and_to_what_was_used_last(tmp_path):
    (tmp_path / "notes.txt").write_text("not the cache's")
    with Cache(tmp_path, 100_000) as cache:
        for number in range(40):
            cache.add(f"key{number}", "", record(number))
            os.utime(tmp_path / f"key{number}.rzcache", (number, number))
            assert cache.records("key0")
            assert sum(file.stat().st_size for file in tmp_path.iterdir()) <= 101_000
    assert (
        cache.records("key39") and not cache.records("key1") and (tmp_path / "notes.txt").exists()
    )


def test_runs_at_once_and_a_folder_that_cannot_be_written(tmp_path):
    def use(number):
        cache = Cache(tmp_path, 200_000)
        for turn in range(60):
            cache.add(f"key{turn % 5}", str(number), record(number))
            for name, found in cache.records(f"key{turn % 3}").items():
                assert (found.arrays[0] == int(name)).all()

    with ThreadPoolExecutor(4) as pool:
        list(pool.map(use, range(4)))
    (tmp_path / "file").touch()
    with Cache(tmp_path / "file" / "under", 1000) as cache:
        cache.add("key", "", record(1))
        assert cache.records("key") == {}


def test_fingerprints_tell_values_apart(tmp_path):
    values = [1, 1.0, "1", (1,), [1, 1], np.ones(2), np.ones((2, 1)), None, {"a": 1}, {"a": 2}]
    assert len(set(map(fingerprint, values))) == len(values)
    with pytest.raises(UnknownError):
        fingerprint(lambda: 1)
    (file := tmp_path / "tile").write_bytes(b"a")
    before, stat = files_fingerprint([file]), file.stat()
    file.write_bytes(b"b")
    os.utime(file, ns=(stat.st_atime_ns, stat.st_mtime_ns))
    assert files_fingerprint([file]) != before
