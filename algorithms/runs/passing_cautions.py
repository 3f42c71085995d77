"""The cautions that each step finds for itself. Inherited, they would outlive their remedy."""

from __future__ import annotations

from ..engine import contradictions
from ..engine.antennas.transmitter import mast_caution
from ..engine.channels.agreement import wrong_channel_caution
from ..engine.propagation.catalogue import stand_in_caution
from ..engine.statuses import kind_of
from . import stored_heights
from .constraint_basis import unlinked_caution
from .interferer_doubts import left_out_caution, summed_caution, unchecked_caution
from .sea_caution import sea_caution


class PassingCautions:
    def __init__(self) -> None:
        examples = (
            *contradictions.examples(),
            stored_heights.overruled_caution(),
            stored_heights.old_site_caution(),
            left_out_caution("'A'"),
            summed_caution(0, ""),
            unchecked_caution(),
            stand_in_caution(),
            mast_caution(),
            unlinked_caution(),
            sea_caution(),
            wrong_channel_caution("1", 1),
        )
        self._kinds = set(map(kind_of, examples))

    def __contains__(self, message: object) -> bool:
        return kind_of(str(message)) in self._kinds
