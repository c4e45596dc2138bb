import pytest


@pytest.mark.parametrize(
    ("line", "shown", "status"),
    [
        ("1a: 0.63 Kw", "Read as 0.63 kW.", 0),
        ("1(b) 74,4 C", "Read as 74.4 °C.", 0),
        ("Q12C = 25 W/mK", "Read as 25 W/(m·K).", 0),
        ("3: 3 psi", "Read as 3 psi.", 0),
        ("b) 3 m", "Read as 3 m.", 0),
        ("1a: 630", "with no unit", 0),
        ("1a: a and c", "Read as the choice A, C.", 0),
        ("1a: it rises", "wording of a choice", 0),
        ("1a:", "No answer was given.", 0),
        ("1a: 630 W or 700 W", "more than one value", 1),
        ("1a: 1 W\n1a: 2 W", "answered more than once", 1),
        ("1a: 1 W\n1b: 2 W\n\n12 W", "matches no part", 1),
    ],
)
def test_each_line_is_shown_as_it_is_read(tmp_path, cli, line, shown, status):
    (tmp_path / "mine.txt").write_text(f"student: 007\n{line}\n", encoding="utf-8")
    result = cli("check-answers", tmp_path / "mine.txt")
    assert shown in result.stdout.replace("\u00a0", " ")
    assert result.exit_code == status


def test_a_file_that_names_nobody_gets_a_warning(tmp_path, cli):
    (tmp_path / "mine.txt").write_text("1a: 3 W")
    assert "does not say whose it is" in cli("check-answers", tmp_path / "mine.txt").stdout


@pytest.mark.parametrize("name", ["photo.jpg", "missing.txt"])
def test_a_file_that_cannot_be_read_is_refused_by_name(tmp_path, cli, name):
    (tmp_path / "photo.jpg").write_bytes(b"\xff\xd8\xff\xe0\0\0")
    result = cli("check-answers", tmp_path / name)
    assert (result.exit_code, name in result.stderr) == (1, True)
