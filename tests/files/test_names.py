import re

import pytest
from hypothesis import given
from hypothesis import strategies as st

from problembank.files.names import distinct_stems, is_safe_stem, safe_stem


@pytest.mark.parametrize("text", ["007", "s1234567", "a.b-c_d", "ab12@example.edu"])
def test_an_ordinary_id_is_its_own_file_name(text):
    assert safe_stem(text) == text


@pytest.mark.parametrize(
    "text", ["../x", "a/b", "C:\\x", "CON", "nul.x", "a.", ".a", "-a", "a" * 300]
)
def test_any_other_id_is_encoded(text):
    assert re.fullmatch(r"\w{1,40}~[0-9a-f]{10}", safe_stem(text))


@given(st.lists(st.text("aA./~é ", min_size=1, max_size=3) | st.text(min_size=1), unique=True))
def test_names_are_safe_and_distinct_even_ignoring_case(ids):
    stems = list(distinct_stems(ids).values())
    assert len({stem.lower() for stem in stems}) == len(ids)
    assert all(is_safe_stem(stem) and not set(stem) & set('/\\:*?"<>| ') for stem in stems)
