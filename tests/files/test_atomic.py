import errno

import pytest

from problembank.files import atomic
from problembank.files.errors import InputError


@pytest.mark.parametrize(
    ("failure", "mend"),
    [(OSError(errno.ENOSPC, "No space"), "disk space"), (PermissionError(13, "Denied"), "Excel")],
)
def test_a_failed_write_keeps_the_old_file_and_leaves_no_litter(tmp_path, failure, mend):
    path = tmp_path / "grades.csv"
    atomic.write(path, "old")
    with pytest.raises(InputError, match=mend), atomic.replacing(path) as scratch:
        scratch.write_text("half")
        raise failure
    assert path.read_text() == "old"
    assert list(tmp_path.iterdir()) == [path]
