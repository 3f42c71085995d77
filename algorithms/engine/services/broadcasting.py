"""Sound and television. Their presets are in the tables of `resources/presets`."""

from ..i18n import tr
from .record import Service

TV = Service(
    "tv",
    lambda: tr("Analogue TV"),
    words=("analogue tv", "analog tv", "television", "тв", "атв", "аналоговое тв", "телевидение"),
    half_width_mhz=4.0,
    notice=("G02", "GE06A"),
    is_television=True,
)
DVBT = Service(
    "dvbt",
    lambda: "DVB-T",
    half_width_mhz=4.0,
    protected_pct=95.0,
    guard_us=224.0,  # 1/4 of the 8k symbol in 8 MHz
    notice=("GT1", "GE06D"),
    is_television=True,
)
DVBT2 = Service(
    "dvbt2",
    lambda: "DVB-T2",
    half_width_mhz=4.0,
    protected_pct=95.0,
    guard_us=224.0,  # 1/16 of the 32k symbol in 8 MHz
    notice=("GT1", "GE06D"),
    is_television=True,
)
FM = Service(
    "fm",
    lambda: tr("FM radio"),
    words=("fm radio", "vhf fm", "чм", "овч чм", "укв", "укв чм"),
    half_width_mhz=0.15,
    notice=("T01", "GE84"),
)
DAB = Service(
    "dab",
    lambda: "DAB",
    words=("t-dab",),
    half_width_mhz=0.77,
    protected_pct=99.0,  # mobile reception
    guard_us=246.0,  # mode I
    notice=("GS1", "GE06D"),
)
