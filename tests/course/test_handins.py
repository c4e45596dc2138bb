import sqlite3
from concurrent.futures import ThreadPoolExecutor
from contextlib import closing

import pytest

from problembank.course.handins import Arrival, HandInStore, NoAttemptsLeftError
from problembank.files.errors import InputError


def test_original_bytes_come_back_from_another_connection(tmp_path):
    data = bytes(range(256))
    HandInStore(tmp_path).add_files([Arrival("a\udcff.txt", data)], edition=1)
    upload = HandInStore(tmp_path).add_upload("007", "b.txt", b"web", edition=2)
    store = HandInStore(tmp_path)
    first, second = store.hand_ins()
    assert (store.data(first), first.source, first.run, first.edition) == (data, "file", 1, 1)
    assert (store.data(second), second.source, second.run, second.edition) == (b"web", "web", 2, 2)
    assert store.uploads("007") == store.hand_ins(after=first.id) == [upload]


def test_the_same_files_are_stored_once_across_batches(tmp_path):
    store = HandInStore(tmp_path)
    files = [Arrival(f"{n}.txt", b"%d" % n) for n in range(1200)]
    assert [store.add_files(files, edition=1, place=place) for place in "aab"] == [1200, 0, 0]
    assert [data for _, data in store.with_data(store.hand_ins())] == [f.data for f in files]
    assert {stored.run for stored in store.hand_ins()} == {1}


def test_hand_ins_at_once_cannot_beat_the_limit(tmp_path):
    def hand_in(_):
        try:
            return HandInStore(tmp_path).add_upload("007", "a.txt", b"x", edition=1, limit=2)
        except NoAttemptsLeftError:
            return None

    with ThreadPoolExecutor(8) as threads:
        assert len(list(filter(None, threads.map(hand_in, range(8))))) == 2
    assert HandInStore(tmp_path).add_upload("007", "a.txt", b"x", edition=2, limit=2).id == 3


def test_a_database_from_a_newer_release_gets_a_clear_message(tmp_path):
    with closing(sqlite3.connect(tmp_path / "handins.db")) as db:
        db.execute("PRAGMA user_version = 2")
    with pytest.raises(InputError, match="newer release"):
        HandInStore(tmp_path).hand_ins()


def test_a_damaged_database_is_refused_and_left_as_it_is(tmp_path):
    (tmp_path / "handins.db").write_bytes(b"not a database" * 100)
    with pytest.raises(InputError, match="restore it from a backup"):
        HandInStore(tmp_path).add_upload("007", "a.txt", b"x", edition=1)
    assert (tmp_path / "handins.db").read_bytes() == b"not a database" * 100
