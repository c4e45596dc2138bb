from concurrent.futures import ThreadPoolExecutor

import pytest

from problembank.files.database import Database
from problembank.files.errors import InputError


def test_a_shared_write_is_stored_if_and_only_if_it_returns(tmp_path):
    database = Database(tmp_path / "numbers.db", ["CREATE TABLE numbers (n CHECK (n != 20))"], 1)

    def add(number):
        def insert(db):
            db.execute("INSERT INTO numbers VALUES (?)", (number,))
            return number

        return database.write_with_others(insert)

    with ThreadPoolExecutor(8) as pool:
        tries = {number: pool.submit(add, number) for number in range(40)}
    with pytest.raises(InputError):
        tries[20].result()
    returned = {n: each.result() for n, each in tries.items() if not each.exception()}
    assert returned and returned == {n: n for (n,) in database.rows("SELECT n FROM numbers")}
