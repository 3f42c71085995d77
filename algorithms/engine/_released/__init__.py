"""The import paths and names of earlier releases. Nothing in the product may use them."""

from __future__ import annotations

import sys
from functools import partial
from importlib import import_module
from importlib.machinery import ModuleSpec, PathFinder, SourceFileLoader
from types import ModuleType
from typing import Any

from .moved import MEMBERS, MODULES, NAMES

_ENGINE = __name__.rpartition(".")[0]


def _found(address: str) -> Any:
    """What stands at `module:name`."""
    module, _, name = address.partition(":")
    return getattr(import_module(f"{_ENGINE}.{module}"), name)


def _released_name(module: str, name: str) -> Any:
    if name == "__all__":
        present = vars(import_module(f"{_ENGINE}.{module}"))
        return [key for key in (*present, *NAMES[module]) if not key.startswith("_")]
    if name not in NAMES[module]:
        raise AttributeError(f"module '{_ENGINE}.{module}' has no attribute '{name}'")
    return _found(NAMES[module][name])


class _MovedModule:
    """The old path gives the very module that took its place."""

    def create_module(self, spec: ModuleSpec) -> None:
        return None

    def exec_module(self, placeholder: ModuleType) -> None:
        old = placeholder.__name__[len(_ENGINE) + 1 :]
        if not MODULES[old]:
            placeholder.__path__ = []
            return
        sys.modules[placeholder.__name__] = import_module(f"{_ENGINE}.{MODULES[old]}")
        import_module(f"{__name__}.adapters")
        for address, members in MEMBERS.items():
            for name, successor in members.items():
                kind = _found(address)
                setattr(
                    kind, name, _found(successor) if ":" in successor else vars(kind)[successor]
                )


class _WithReleasedNames(SourceFileLoader):
    def exec_module(self, module: ModuleType) -> None:
        super().exec_module(module)
        vars(module)["__getattr__"] = partial(_released_name, self.name[len(_ENGINE) + 1 :])


class _Finder:
    engine = _ENGINE

    def find_spec(self, name: str, path: Any, target: object = None) -> ModuleSpec | None:
        module = name[len(_ENGINE) + 1 :] if name.startswith(f"{_ENGINE}.") else None
        loader: Any = _MovedModule()
        if module in MODULES:
            return ModuleSpec(name, loader)
        if module not in NAMES or (spec := PathFinder.find_spec(name, path)) is None:
            return None
        spec.loader = _WithReleasedNames(name, str(spec.origin))
        return spec


def install() -> None:
    """In place of the finder that an earlier load of the plugin left."""
    others = [finder for finder in sys.meta_path if getattr(finder, "engine", "") != _ENGINE]
    sys.meta_path[:] = [_Finder(), *others]
