"""The engine's public names and signatures, and whether a later engine honours them."""

import enum
import importlib
import inspect
import re
from pathlib import Path

ENGINE = "radiozones.algorithms.engine"
_MARKS = {"VAR_POSITIONAL": "*", "VAR_KEYWORD": "**", "KEYWORD_ONLY": ":", "POSITIONAL_ONLY": "/"}


def engine_modules():
    root = Path(importlib.import_module(ENGINE).__file__).parent
    parts = (path.relative_to(root).with_suffix("").parts for path in sorted(root.rglob("*.py")))
    return [".".join(own) for own in parts if not any(part.startswith("_") for part in own)]


def _argument(parameter):
    """As `:name=default`. The mark is its kind; a default that is no plain value is `...`."""
    text, default = _MARKS.get(parameter.kind.name, "") + parameter.name, parameter.default
    if default is parameter.empty:
        return text
    is_plain = default is None or type(default) in (bool, int, float, str)
    return f"{text}={default!r}" if is_plain else f"{text}=..."


def described(value):
    """A list of arguments for what can be called, an enum member's value, or a word."""
    if isinstance(value, enum.Enum):
        return value.value if isinstance(value.value, (int, str)) else "value"
    if inspect.isclass(value):
        if issubclass(value, (enum.Enum, BaseException)) or getattr(value, "_is_protocol", False):
            return "class"
    elif not (inspect.isroutine(value) or hasattr(value, "__wrapped__")):
        return "value"
    try:
        return list(map(_argument, inspect.signature(value).parameters.values()))
    except (TypeError, ValueError):
        return "value"


def _members(kind):
    own = [base for base in kind.__mro__ if base.__module__.startswith("radiozones")]
    names = {name for base in own for name in vars(base)} | set(getattr(kind, "__members__", ()))
    return sorted(name for name in names if not name.startswith("_"))


def surface():
    """By `module:name` or `module:Class.member`. What a module only imports is left out."""
    found = {}
    for name in engine_modules():
        module = importlib.import_module(f"{ENGINE}.{name}")
        assigned = " ".join(re.findall(r"^([\w, ]+)(?::.*)? = ", inspect.getsource(module), re.M))
        for key, value in vars(module).items():
            is_defined = inspect.isclass(value) or callable(value)
            is_defined = is_defined and getattr(value, "__module__", "") == module.__name__
            if key.startswith("_") or not (is_defined or key in re.findall(r"\w+", assigned)):
                continue
            found[f"{name}:{key}"] = described(value) if is_defined else "value"
            for member in _members(value) if is_defined and inspect.isclass(value) else ():
                found[f"{name}:{key}.{member}"] = described(getattr(value, member))
    return found


def looked_up(key):
    module, _, path = key.partition(":")
    value = importlib.import_module(f"{ENGINE}.{module}")
    for name in path.split("."):
        value = getattr(value, name)
    return value


def broken_call(old, new):
    """Why a call that suited the old arguments fails, or means something else, with the new."""

    def parsed(arguments):
        matches = (re.fullmatch(r"([*:/]*)(\w+)(?:=(.*))?", own, re.S) for own in arguments)
        return {match[2]: (place, match[1], match[3]) for place, match in enumerate(matches)}

    old, new = parsed(old), parsed(new)
    for name, (place, mark, default) in old.items():
        if name not in new:
            return f"{name} is gone"
        new_place, new_mark, new_default = new[name]
        if mark in ("", "/") and (new_place != place or new_mark not in ("", mark)):
            return f"{name} has moved"
        if default is not None and new_default != default:
            return f"the default of {name} has changed"
    for name, (_, mark, default) in new.items():
        if name not in old and default is None and "*" not in mark:
            return f"{name} is new, and has no default"
    return ""
