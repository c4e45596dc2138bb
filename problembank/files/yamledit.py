"""Change one value in a person's YAML file, leaving their comments and layout as they are."""

import math
import re
from collections.abc import Sequence
from typing import Any

import yaml

_INDENT = 2
_PLAIN = re.compile(r"\w+(?:[ .:@/-]\w+)*\.?")


def with_value(text: str, path: Sequence[str], value: str | list[str] | None) -> str:
    """The text with the value at `path` set, or removed if None. The text must be valid YAML.

    Only the entry that changes is written anew, or the nearest `{...}` that encloses it.
    """
    root = yaml.compose(text, Loader=yaml.BaseLoader)
    if _is_block(root):
        return _edited(text, root, list(path), value)
    start, end = (root.start_mark.index, _end(root, text)) if root else (len(text), len(text))
    data = _updated(_data(root), path, value)
    rest = text[:start] + text[end:]
    return _inserted(rest, start, _written(data, 0)) if data else rest


def _edited(text: str, mapping: Any, path: list[str], value: Any) -> str:
    column = mapping.value[0][0].start_mark.column
    for key, node in mapping.value:
        if key.value != path[0]:
            continue
        data = _updated(_data(node), path[1:], value)
        if data is not None and path[1:] and _is_block(node):
            return _edited(text, node, path[1:], value)
        if data == _data(node):
            return text
        entry = "" if data is None else _written({path[0]: data}, column).strip()
        start, end = key.start_mark.index, max(_end(node, text), key.end_mark.index + 1)
        comments = "".join(
            f"{line.strip()}\n{' ' * column}" for line in _comments(text, start, end)
        )
        rest, newline, after = text[end:].partition("\n")
        if "\n" in entry and rest.strip():  # the comment would trail another line
            comments, rest = f"{comments}{rest.strip()}\n{' ' * column}", ""
        line = comments + entry + (rest if entry else rest.lstrip())
        if not line.strip():
            return text[: start - column] + after
        return text[:start] + line + newline + after
    if value is None:
        return text
    return _inserted(text, _end(mapping, text), _written(_updated({}, path, value), column))


def _comments(text: str, start: int, end: int) -> list[str]:
    """The comments between two places: whatever starts with # outside every token."""
    found, at = [], start
    for token in yaml.scan(text, Loader=yaml.BaseLoader):
        if start <= token.start_mark.index <= end:
            gap = text[at : token.start_mark.index]
            found += [line for line in gap.splitlines() if line.strip().startswith("#")]
            at = max(at, token.end_mark.index)
    return found


def _inserted(text: str, at: int, lines: str) -> str:
    """`lines` put in after the line that holds `at`."""
    rest, _, after = text[at:].partition("\n")
    before = text[:at] + rest
    return f"{before.removesuffix(chr(10))}\n{lines}{after}" if before else lines + after


def _end(node: Any, text: str) -> int:
    """Where a value's last character is. A block's own end mark lies past the comments below it."""
    while isinstance(node, yaml.CollectionNode) and not node.flow_style:
        node = node.value[-1][1] if isinstance(node, yaml.MappingNode) else node.value[-1]
    return len(text[: node.end_mark.index].rstrip())


def _is_block(node: Any) -> bool:
    return isinstance(node, yaml.MappingNode) and not node.flow_style


def _data(node: Any) -> Any:
    return yaml.constructor.BaseConstructor().construct_document(node) if node else None


def _updated(data: Any, path: Sequence[str], value: Any) -> Any:
    """None where nothing is left."""
    if not path:
        return value
    if value is None and not isinstance(data, dict):
        return data or None
    entries = dict(data) if isinstance(data, dict) else {}
    entries[path[0]] = _updated(entries.get(path[0]), path[1:], value)
    return {key: item for key, item in entries.items() if item is not None} or None


def _written(data: dict[str, Any], column: int) -> str:
    """PyYAML's own layout would fold long values and keys over several lines."""
    lines = (
        f"{' ' * column}{_scalar(key)}:"
        + (f"\n{_written(item, column + _INDENT)}" if isinstance(item, dict) else _inline(item))
        for key, item in data.items()
    )
    return "".join(lines)


def _inline(item: str | list[str]) -> str:
    return (
        f" [{', '.join(map(_scalar, item))}]\n" if isinstance(item, list) else f" {_scalar(item)}\n"
    )


def _scalar(text: str) -> str:
    """Every scalar is read back as text, so only syntax needs quotes."""
    if _PLAIN.fullmatch(text):
        return text
    return yaml.dump(text, default_style='"', allow_unicode=True, width=math.inf).strip()
