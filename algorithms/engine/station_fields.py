"""The fields of a station layer: their names, aliases and limits."""

from __future__ import annotations

import math
from dataclasses import dataclass

from .i18n import tr


@dataclass(frozen=True)
class StationField:
    """Names match in any letter case, with or without spaces and punctuation.

    A `doubtful` alias could mean something else, so taking it is a warning. A name that leaves
    the unit open, such as `erp` or `power`, is no alias at all.
    """

    name: str
    aliases: tuple[str, ...] = ()
    doubtful: tuple[str, ...] = ()
    low: float = -math.inf
    high: float = math.inf
    is_flag: bool = False

    @property
    def value_parameter(self) -> str:
        return self.name.upper()

    @property
    def field_parameter(self) -> str:
        """WEIGHT_FIELD belongs to the fee categories."""
        return "STATION_WEIGHT_FIELD" if self.name == "weight" else f"{self.name.upper()}_FIELD"

    def out_of_range(self, name: str, value: float) -> str:
        return tr(
            "{name} is {value:g}, outside {low:g} to {high:g}. Correct it, and check its unit.",
            name=name,
            value=value,
            low=self.low,
            high=self.high,
        )


ID = StationField("id", ("station_id", "facility_id", "tx_id"))
NAME = StationField("name", ("station", "station_name", "site_name", "callsign", "название", "имя"))
STATUS = StationField("status")
SERVICE = StationField("service", ("служба",))
FREQ_MHZ = StationField(
    "freq_mhz",
    ("frequency_mhz", "f_mhz", "mhz", "частота_мгц"),
    ("freq", "frequency", "частота"),
    low=0.003,
    high=300_000,
)
BW_MHZ = StationField(
    "bw_mhz", ("bandwidth_mhz", "полоса_мгц"), ("bandwidth", "bw"), low=1e-6, high=10_000
)
MAST_M = StationField(
    "mast_m",
    ("mast", "mast_height", "mast_height_m", "ant_agl_m", "height_agl", "agl", "hagl", "rcagl"),
    ("antenna_height", "antenna_height_m", "ant_height", "height_m", "height", "высота_подвеса"),
    low=0,
    high=15_000,
)
SITE_M = StationField(
    "site_m", ("site_height", "site_height_m", "site_alt", "ground_m"), low=-450, high=9000
)
ANT_AMSL_M = StationField(
    "ant_amsl_m", ("ant_amsl", "antenna_amsl", "antenna_amsl_m", "rcamsl"), low=-450, high=20_000
)
HEFF_M = StationField(
    "heff_m", ("heff", "effective_height", "haat_m", "haat"), low=-5000, high=20_000
)
# What the effective heights were computed from: see `height_basis`.
HEFF_FROM = StationField("heff_from")
ERP_DBW = StationField("erp_dbw", ("эим_дбвт",), low=-60, high=80)
ERP_KW = StationField("erp_kw", ("эим_квт",), low=1e-9, high=1e5)
ERP_W = StationField("erp_w", ("erp_watts", "эим_вт"), low=1e-6, high=1e8)
POWER_W = StationField("power_w", ("tx_power_w", "мощность_вт"), low=1e-6, high=1e8)
GAIN_DBD = StationField("gain_dbd", ("ant_gain_dbd", "antenna_gain_dbd"), low=-50, high=80)
LOSS_DB = StationField("loss_db", ("feeder_loss_db", "feeder_loss"), low=0, high=60)
EMIN_DBU = StationField("emin_dbu", ("emin", "min_field_dbu"), low=-30, high=150)
RADIUS_KM = StationField("radius_km", ("service_radius_km", "радиус_км"), low=0.001, high=9000)
RX_M = StationField("rx_m", ("rx_height_m", "rx_height"), low=0, high=30_000)
TIME_SHARE = StationField("time_share", low=0, high=1)
WEIGHT = StationField("weight", low=0, high=1e9)
PATTERN = StationField("pattern", ("pattern_file", "antenna_file", "файл_дн"))
AZIMUTH = StationField("azimuth", ("azimuth_deg", "bearing", "азимут"), low=-360, high=360)
TILT = StationField("tilt", ("tilt_deg", "downtilt", "наклон"), low=-90, high=90)
BEAM_DEG = StationField("beam_deg", ("beamwidth", "beamwidth_deg", "hpbw"), low=0.01, high=360)
SYSTEM = StationField("system", ("система",))
RX_GAIN_DB = StationField("rx_gain_db", ("rx_gain",), low=-50, high=80)
RX_MIN_DBW = StationField("rx_min_dbw", ("sensitivity_dbw",), low=-220, high=-30)
LINK_KM = StationField("link_km", ("link_length_km", "hop_km"), low=0.001, high=9000)
COORD_KM = StationField("coord_km", low=0.001, high=9000)
TRIG_DBU = StationField("trig_dbu", ("trigger_dbu",), low=-60, high=150)
RECEIVE = StationField("receive", ("receive_only", "rx_only"), low=0, high=1, is_flag=True)
FIXED = StationField("fixed", low=0, high=1, is_flag=True)
PROPOSED = StationField("proposed", low=0, high=1, is_flag=True)
REPLACES = StationField("replaces")
DELAY_US = StationField("delay_us", ("static_delay_us",), low=-100_000, high=100_000)
OFFSET12 = StationField("offset12", low=-36, high=36)
MIN_R_KM = StationField("min_r_km", ("required_radius_km",), low=0, high=1000)
COUNTRY = StationField("country", ("t_ctry", "страна"))
POL = StationField("pol", ("polarisation", "polarization", "поляризация"))
SFN = StationField("sfn", ("sfn_id",))
CHANNEL = StationField("channel", ("chan", "канал"))
CHANNELS = StationField("channels", ("allowed_channels",))
DEMAND = StationField("demand", low=0, high=5000)
PROGRAMME = StationField("programme", low=1, high=5000)
BW_BACK = StationField("bw_back", ("bw_back_mhz",), low=0, high=BW_MHZ.high)

# One field per azimuth: the name, then the azimuth in degrees.
HEFF_BY_AZIMUTH = StationField("heff", low=HEFF_M.low, high=HEFF_M.high)
ATTENUATION = StationField("att", low=0, high=100)

ANTENNA_HEIGHT = (MAST_M, SITE_M, ANT_AMSL_M)
ANTENNA = (PATTERN, AZIMUTH, TILT, BEAM_DEG)
POWER = (ERP_DBW, ERP_KW, ERP_W, POWER_W, GAIN_DBD, LOSS_DB)
RADIO = (
    *(SERVICE, FREQ_MHZ, *POWER, *ANTENNA),
    *(EMIN_DBU, RX_M, SYSTEM, COORD_KM, RECEIVE, POL),
)
PLAN = (FIXED, CHANNEL, CHANNELS, DEMAND, PROGRAMME)
# What each step reads besides RADIO and the heights.
FOR_SERVICE_ZONES = (RADIUS_KM, LINK_KM, RX_GAIN_DB, RX_MIN_DBW)
FOR_COORDINATION = (TRIG_DBU, COUNTRY)
FOR_INTERFERENCE = (RADIUS_KM, SFN, OFFSET12, DELAY_US, PROPOSED, RX_GAIN_DB, RX_MIN_DBW)
FOR_PROPOSALS = (*FOR_INTERFERENCE, REPLACES)
FOR_CHANNELS = tuple(field for field in FOR_INTERFERENCE if field is not PROPOSED)
FOR_SITES = (FIXED, RADIUS_KM, RX_GAIN_DB, RX_MIN_DBW)
FOR_EMC = (SFN, OFFSET12, DELAY_US)

ALL = tuple(value for value in list(globals().values()) if isinstance(value, StationField))
