"""Text that is not UTF-8: choose the code page in which its words and units look right.

Statistical detectors need prose. A roster or an answer file may hold one telling byte, such as
the degree sign, so each code page is judged by the few words that it would spell differently.
"""

import re
import unicodedata
from contextlib import suppress

# In order of preference, which settles ties.
_LATIN = ("cp1252", "mac_roman", "cp1250", "cp1254", "cp850", "cp437", "cp1257", "iso8859_2")
_OTHER_SCRIPTS = ("cp1251", "cp1253", "cp1255", "cp1256", "koi8_r")
# Each with the bytes that begin its everyday characters; rarer ones suggest a wrong guess.
_EAST_ASIAN = {
    "cp949": range(0xB0, 0xC9),
    "gbk": range(0xB0, 0xD8),
    "cp932": range(0x82, 0x99),
    "cp950": range(0xA4, 0xC7),
}
_ALPHABETS = tuple(
    map(
        frozenset,
        [
            *("áéíóúüñ", "áàâãçéêíóôõú", "àâçèéêëîïôùûüœÿ", "àèéìòùíóúïç", "äöüßé", "åäöé", "æøåé"),
            *("áðéíóúýþæö", "ąćęłńóśźż", "áčďéěíňóřšťúůýž", "áäčďéíľĺňóôŕšťúýž", "čćđšž"),
            *("áéíóöőúüű", "ăâîşţ", "çğıöşüâ\u0307", "ąčęėįšųūž", "āčēģīķļņšūž", "äöõüšž"),
        ],
    )
)
_WORD = re.compile(rb"[A-Za-z0-9\x80-\xff]+")
_LETTERS = re.compile(r"[^\W\d_]+")
_SIGN_IN_ITS_PLACE = re.compile(
    r"(?<![^\W\d])[°º](?=[CFKRcfk]?(?![^\W\d]))|(?<=[a-zKW])[°º](?=[CFKR]\b)|[℃℉]"
    r"|(?:(?<=[mstn])|(?<=10))[²³¹]|(?<![^\W\d])[µμ](?=[A-Za-z]{0,3}\b)|\b[Δ∆](?=[A-Z]\b)"
    r"|(?<![a-z]{4})[·•](?=[A-Z°\d]|[msh]\b|ft|kg|hr|$)|(?<![^\W\d])[×±–—−≈½¼¾€£§](?![^\W\d])"
    r"|(?<![^\W\d])Ω\b|(?<!\w)[“‘«„¿]|[”’»…](?!\w)|(?<=\b[ODdLl])’|’(?=[st]\b)|\xa0(?![a-z]{4})"
)
_SIGN_AFTER_NUMBER = re.compile(r"\d ?(°[CF]\b|[℃℉]|×(?= ?10)|±(?= ?\d))")
_MISPLACED = re.compile(r"^[Èèðýìò]|ø[áíéaei]|[aeiouyY]ý|ý[a-z]*ý|^m[ýı]$|[ìòù][a-z]|èe|[æâ]$|ñs|þ")
_SAMPLE_WORDS = 300

_BEYOND_ASCII = re.compile(r"[^\x00-\x7f]")
_STRAY_BYTE = re.compile(r"[\udc80-\udcff]")
_STRAY_AS_WINDOWS = {0xDC00 + n: bytes([n]).decode("cp1252", "replace") for n in range(128, 256)}
_CONTINUATION = re.escape(bytes(range(0x80, 0xC0)).decode("cp1252", errors="ignore"))
_DOUBLY_ENCODED = re.compile(f"[ÂÃÎ][{_CONTINUATION}]|â[€ˆ„‰][{_CONTINUATION}]")


def decode_legacy(data: bytes) -> str:
    """What is sound UTF-8 stays so, for a file may have been edited in two programs."""
    escaped = data.decode("utf-8", "surrogateescape")
    stray = len(_STRAY_BYTE.findall(escaped[:100_000]))
    if len(_BEYOND_ASCII.findall(escaped[:100_000])) > 2 * stray:
        return escaped.translate(_STRAY_AS_WINDOWS)
    lines = data.splitlines(keepends=True)
    legacy = [line for line in lines if not _is_utf8(line)]
    encoding = _likeliest_code_page(b"".join(legacy)[:100_000])
    if encoding in _EAST_ASIAN:
        return data.decode(encoding, errors="replace")
    return "".join(
        line.decode("utf-8" if _is_utf8(line) else encoding, "replace") for line in lines
    )


def repair_double_encoding(text: str) -> str:
    """`Â°C` is what Excel saves after it has opened UTF-8 as if it were Windows-1252."""
    return _DOUBLY_ENCODED.sub(lambda run: run[0].encode("cp1252").decode(), text)


def _is_utf8(line: bytes) -> bool:
    with suppress(UnicodeDecodeError):
        line.decode("utf-8")
        return True
    return False


def _likeliest_code_page(data: bytes) -> str:
    # A second byte of Shift JIS or Big5 may be a bracket, so those are decoded before splitting.
    def oddness(encoding: str) -> float:
        text = data.decode(encoding, "replace")
        if encoding in _EAST_ASIAN:
            spelled = re.findall(r"[A-Za-z0-9\x80-\uffff]+", text)
        else:
            spelled = [word.decode(encoding, "replace") for word in words]
        telling = [word[:60] for word in dict.fromkeys(spelled) if not word.isascii()]
        signs = len(set(_SIGN_AFTER_NUMBER.findall(text)))
        return sum(_oddness(word, encoding) for word in telling[:_SAMPLE_WORDS]) - signs

    words = [word for word in dict.fromkeys(_WORD.findall(data)) if not word.isascii()]
    return min((*_LATIN, *_OTHER_SCRIPTS, *_EAST_ASIAN), key=oddness)


def _oddness(word: str, encoding: str) -> float:
    """Zero for a word that a person might well have typed."""
    rest = _SIGN_IN_ITS_PLACE.sub(" ", word)
    signs = sum(not char.isascii() and not _is_letter(char) for char in rest)
    runs = [run for run in _LETTERS.findall(rest) if not run.isascii()]
    judge = _east_asian_oddness if encoding in _EAST_ASIAN else _spelling_oddness
    return 2 * signs + sum(judge(run, encoding) for run in runs)


def _is_letter(char: str) -> bool:
    return char.isalpha() and char not in "ªºµƒˆˇ"


def _spelling_oddness(run: str, encoding: str) -> float:
    accented = [char for char in run.lower() if not char.isascii()]
    miscased = run[1:] != run[1:].lower() and not (run.isupper() and len(run) > 2)
    miscased &= not re.match("(?:Ma?c|De|Di|La|Le)[A-Z]", run)
    if encoding in _OTHER_SCRIPTS:
        mixed = len(accented) < len(run)
        vowelless = run.lower() != run.upper() and not _has_vowel(run)
        foreign = set(run.lower()) & set("ђѓѕјљњћќџґ") or re.search("ς.|σ$|^[ьъы]", run.lower())
        return 2 * mixed + miscased + vowelless + bool(foreign) + run.islower() / 4
    no_language = not any(alphabet.issuperset(accented) for alphabet in _ALPHABETS)
    crowded = len(accented) == len(run) or len(accented) > max(3, 0.6 * len(run))
    return miscased + no_language + 2 * crowded + _misplaced(run) / 2


def _has_vowel(run: str) -> bool:
    return not set(unicodedata.normalize("NFD", run.lower())).isdisjoint("аеиоуыэюяіαεηιουω")


def _misplaced(run: str) -> int:
    """Letters where their own languages do not put them: Czech or Turkish read as Western."""
    return len(_MISPLACED.findall(run))


def _east_asian_oddness(run: str, encoding: str) -> float:
    pairs = [char.encode(encoding, "replace") for char in run if not char.isascii()]
    lowest_second_byte = 0xA1 if encoding in ("cp949", "gbk") else 0x40
    rare = sum(p[0] not in _EAST_ASIAN[encoding] or p[-1] < lowest_second_byte for p in pairs)
    return 2 * (len(pairs) < len(run)) + rare / 2 + (len(run) == 1) / 2
