"""Unicode's mathematical alphabets, which give italic symbols without any markup."""

import unicodedata


def _alphabet(*ranges: range) -> dict[str, str]:
    """Each plain character, with the character in `ranges` that is its styled form."""
    styled = [chr(code) for codes in ranges for code in codes]
    return {
        chr(int(form.split()[-1], 16)): character
        for character in styled
        if (form := unicodedata.decomposition(character))
    }


# Capital Greek letters stay upright, as in TeX. Unicode keeps the italic h apart from the rest.
ITALIC = _alphabet(range(0x1D434, 0x1D468), range(0x1D6FC, 0x1D71C), range(0x210E, 0x210F))
BOLD = _alphabet(range(0x1D400, 0x1D434), range(0x1D6A8, 0x1D6E2), range(0x1D7CE, 0x1D7D8))

# The accents that our text face can put on an italic letter, with their combining forms.
ACCENTS = {"˙": "\u0307", "¯": "\u0304", "―": "\u0304"}
