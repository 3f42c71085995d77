"""The kinds of value that a keyword may take, and the check of a whole call."""

from __future__ import annotations

import inspect
import math
from collections.abc import Callable, Iterable, Mapping
from dataclasses import dataclass
from functools import wraps
from numbers import Real
from os import PathLike, fspath
from pathlib import Path
from typing import Any, TypeVar, cast

import numpy as np

from ..engine.errors import RadioZonesError
from ..engine.formats.numbers import quoted
from ..engine.station_fields import StationField
from .errors import InputError, reworded, suggestion

Function = TypeVar("Function", bound=Callable[..., Any])


def wrong_type(name: str, value: object, wanted: str) -> InputError:
    return InputError(
        f"{name} is {quoted(repr(value))}, of type {type(value).__name__}. Give {wanted}."
    )


def not_among(name: str, value: object, options: Iterable[str]) -> InputError:
    listed = ", ".join(map(repr, options))
    return InputError(f"{name} is {quoted(repr(value))}. Give one of {listed}.")


def number(name: str, value: object, limits: StationField, *, is_whole: bool = False) -> float:
    if isinstance(value, bool) or not isinstance(value, Real):
        raise wrong_type(name, value, "a number")
    try:
        found = float(value)
    except OverflowError:
        found = math.inf
    if not math.isfinite(found):
        text = f"{name} is {found}. Give a finite number, or leave it out."
        raise InputError(text)
    if not limits.low <= found <= limits.high:
        raise InputError(limits.out_of_range(name, found))
    if is_whole and not found.is_integer():
        raise InputError(f"{name} is {found:g}. Give a whole number.")
    return found


def existing(name: str, value: object, *, is_folder: bool = False) -> Path:
    if not isinstance(value, (str, PathLike)):
        raise wrong_type(name, value, "a path")
    path = Path(fspath(value))
    try:
        is_there = bool(fspath(value)) and (path.is_dir() if is_folder else path.is_file())
    except (OSError, ValueError):
        is_there = False
    if is_there:
        return path
    kind = "folder" if is_folder else "file"
    raise InputError(f"{name}: there is no {kind} '{value}'. Check its path.")


@dataclass(frozen=True)
class Option:
    """`parameter` is its id in Processing, under which `runs` asks for it."""

    parameter: str

    def value(self, name: str, given: Any) -> Any:
        """As the parameter would hold it. What cannot be used is refused."""
        raise NotImplementedError


@dataclass(frozen=True)
class Number(Option):
    low: float
    high: float
    is_whole: bool = False

    def value(self, name: str, given: Any) -> float:
        limits = StationField(name, low=self.low, high=self.high)
        return number(name, given, limits, is_whole=self.is_whole)


@dataclass(frozen=True)
class Choice(Option):
    """In the dialog's order. None stands for an option that states nothing."""

    options: tuple[str | None, ...]

    def value(self, name: str, given: Any) -> int:
        if isinstance(given, str) and given in self.options:
            return self.options.index(given)
        raise not_among(name, given, filter(None, self.options))


class Flag(Option):
    def value(self, name: str, given: Any) -> bool:
        if not isinstance(given, (bool, np.bool_)):
            raise wrong_type(name, given, "True or False")
        return bool(given)


class Text(Option):
    def value(self, name: str, given: Any) -> str:
        if not isinstance(given, str):
            raise wrong_type(name, given, "a text")
        return given


@dataclass(frozen=True)
class File(Option):
    is_folder: bool = False

    def value(self, name: str, given: Any) -> str:
        return str(existing(name, given, is_folder=self.is_folder))


def values_of(options: Mapping[str, Option], given: Mapping[str, Any]) -> dict[str, Any]:
    """By parameter, of the keywords that are not None."""
    return {
        option.parameter: option.value(name, given[name])
        for name, option in options.items()
        if given[name] is not None
    }


def _bound(title: str, signature: inspect.Signature, args: Any, kwargs: Any) -> dict[str, Any]:
    known = signature.parameters
    takes_any = any(parameter.kind is parameter.VAR_KEYWORD for parameter in known.values())
    for name in kwargs:
        if name not in known and not takes_any:
            text = f"{title} has no keyword '{name}'."
            listed = f"It has: {', '.join(key for key in known if key != 'self')}."
            raise InputError(text + (suggestion(name, known) or f" {listed}"))
    try:
        return dict(signature.bind(*args, **kwargs).arguments)
    except TypeError as error:
        text = f"{title}: {error}. Give the options by keyword; see help({title})."
        raise InputError(text) from None


def _wrapped(
    function: Function, title: str, signature: inspect.Signature, options: Mapping[str, Option]
) -> Function:
    @wraps(function)
    def call(*args: Any, **kwargs: Any) -> Any:
        for name, given in _bound(title, signature, args, kwargs).items():
            if name in options and not (
                given is None and signature.parameters[name].default is None
            ):
                options[name].value(name, given)
        try:
            return function(*args, **kwargs)
        except RadioZonesError as error:
            raise InputError(reworded(str(error))) from None

    vars(call).update(__signature__=signature, options=options)
    return cast(Function, call)


def checked(options: Mapping[str, Option]) -> Callable[[Function], Function]:
    """Refuse a call with an unknown keyword, or with a value that does not suit its option."""

    def decorate(function: Function) -> Function:
        return _wrapped(function, function.__name__, inspect.signature(function), options)

    return decorate


def checked_class(
    options: Mapping[str, Option], positional: int = 0
) -> Callable[[Function], Function]:
    """As `checked`, for a dataclass. Python 3.9 has no `kw_only`, so this sees to that too."""

    def decorate(kind: Any) -> Any:
        parameters = list(inspect.signature(kind.__init__).parameters.values())
        by_keyword = [
            given.replace(kind=given.KEYWORD_ONLY) for given in parameters[1 + positional :]
        ]
        signature = inspect.Signature([*parameters[: 1 + positional], *by_keyword])
        kind.__init__ = _wrapped(kind.__init__, kind.__name__, signature, options)
        return kind

    return decorate
