import importlib
import pkgutil

from radiozones.algorithms import engine


def test_every_module_imports_with_these_libraries():
    names = [
        module.name for module in pkgutil.walk_packages(engine.__path__, f"{engine.__name__}.")
    ]
    assert len(list(map(importlib.import_module, names))) > 200
