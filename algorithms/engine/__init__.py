"""The calculations, on arrays. Usable from plain Python: nothing here imports QGIS."""

from . import _released

_released.install()
