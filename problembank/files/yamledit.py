"""Change one value in a person's YAML file, leaving their comments and layout as they are."""

from collections.abc import Sequence
from typing import Any

import yaml

_INDENT = 2


def with_value(text: str, path: Sequence[str], value: str | list[str] | None) -> str:
    """The text with the value at `path` set, or removed if None. The text must be valid YAML.

    Only the entry that changes is written anew, or the nearest `{...}` that encloses it.
    """
    root = yaml.compose(text, Loader=yaml.BaseLoader)
    if _is_block(root):
        return _edited(text, root, list(path), value)
    start, end = (root.start_mark.index, _end(root, text)) if root else (len(text), len(text))
    data = _updated(_data(root), path, value)
    return _inserted(text[:start] + text[end:], start, _written(data, 0)) if data else text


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
    entries = dict(data) if isinstance(data, dict) else {}
    entries[path[0]] = _updated(entries.get(path[0]), path[1:], value)
    return {key: item for key, item in entries.items() if item is not None} or None


class _Dumper(yaml.BaseDumper):
    """Every scalar is read back as text, so only syntax needs quoting, and no value spans lines."""

    def represent_data(self, data: Any) -> Any:
        if isinstance(data, str):
            style = None if data.isprintable() else '"'
            return self.represent_scalar("tag:yaml.org,2002:str", data, style)
        if isinstance(data, list):
            return self.represent_sequence("tag:yaml.org,2002:seq", data, flow_style=True)
        return self.represent_mapping("tag:yaml.org,2002:map", data, flow_style=False)


def _written(data: Any, column: int) -> str:
    options: dict[str, Any] = {"allow_unicode": True, "sort_keys": False, "width": 1_000_000}
    lines = yaml.dump(data, Dumper=_Dumper, indent=_INDENT, **options).splitlines()
    return "".join(f"{' ' * column}{line}\n" for line in lines)
