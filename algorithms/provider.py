"""The Processing provider, and the list of its algorithms."""

from __future__ import annotations

from typing import Any

from qgis.core import QgsApplication, QgsProcessingProvider
from qgis.PyQt.QtGui import QIcon

from .layers import settings
from .toolbox import requirements
from .toolbox.base import Algorithm, icon_path
from .toolbox.channels.assign_channels import AssignChannels
from .toolbox.channels.channel_constraints import ChannelConstraints
from .toolbox.channels.check_plan import CheckPlan
from .toolbox.channels.find_channel import FindChannel
from .toolbox.coverage.calibrate_model import CalibrateModel
from .toolbox.coverage.field_at_points import FieldAtPoints
from .toolbox.coverage.field_strength import FieldStrength
from .toolbox.coverage.interference import Interference
from .toolbox.coverage.population_coverage import PopulationCoverage
from .toolbox.data.export_map import ExportMap
from .toolbox.data.export_notices import ExportNotices
from .toolbox.data.import_stations import ImportStations
from .toolbox.examination.examine_station import ExamineStation
from .toolbox.height.download_terrain import DownloadTerrain
from .toolbox.height.effective_height import EffectiveHeight
from .toolbox.height.effective_height_map import EffectiveHeightMap
from .toolbox.height.path_profile import PathProfile
from .toolbox.modeller.chains import chains
from .toolbox.modeller.models import Model
from .toolbox.placement.design_network import DesignNetwork
from .toolbox.placement.optimise_parameters import OptimiseParameters
from .toolbox.placement.place_stations import PlaceStations
from .toolbox.placement.select_sites import SelectSites
from .toolbox.regular.grid_step_study import GridStepStudy
from .toolbox.regular.link_budget import LinkBudget
from .toolbox.regular.modulation_study import ModulationStudy
from .toolbox.regular.regular_network import RegularNetwork
from .toolbox.regular.utilisation_study import UtilisationStudy
from .toolbox.zones.coordination_zones import CoordinationZones
from .toolbox.zones.service_zones import ServiceZones
from .toolbox.zones.spectrum_fees import SpectrumFees

ALGORITHMS: tuple[type[Algorithm], ...] = (
    ImportStations,
    ExportNotices,
    ExportMap,
    DownloadTerrain,
    EffectiveHeight,
    EffectiveHeightMap,
    PathProfile,
    ServiceZones,
    FieldStrength,
    FieldAtPoints,
    Interference,
    PopulationCoverage,
    CalibrateModel,
    ExamineStation,
    CoordinationZones,
    SpectrumFees,
    DesignNetwork,
    PlaceStations,
    SelectSites,
    OptimiseParameters,
    RegularNetwork,
    AssignChannels,
    CheckPlan,
    FindChannel,
    ChannelConstraints,
    UtilisationStudy,
    GridStepStudy,
    ModulationStudy,
    LinkBudget,
)


class RadioZonesProvider(QgsProcessingProvider):
    ID = "radiozones"

    def id(self) -> str:
        return self.ID

    def name(self) -> str:
        return "RadioZones"

    def icon(self) -> QIcon:
        return QIcon(self.svgIconPath())

    def svgIconPath(self) -> str:
        return icon_path(self.ID)

    def warningMessage(self) -> str:
        return requirements.problem()

    def load(self) -> bool:
        settings.register(self.name(), self.icon())
        self.refreshAlgorithms()
        return True

    def unload(self) -> None:
        settings.unregister()

    def loadAlgorithms(self) -> None:
        for make in ALGORITHMS:
            self.addAlgorithm(make())
        self.add_models()

    def add_models(self) -> None:
        """A model finds its steps through the registry, so it must wait until this is in it."""
        registry: Any = QgsApplication.processingRegistry()
        if registry.providerById(self.ID) is self:
            for chain in chains():
                self.addAlgorithm(Model(chain, self.ID))
