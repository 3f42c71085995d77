"""The dock's panel."""

from __future__ import annotations

from qgis.core import QgsApplication, QgsMapLayerProxyModel
from qgis.PyQt.QtCore import Qt
from qgis.PyQt.QtWidgets import (
    QCheckBox,
    QComboBox,
    QLabel,
    QProgressBar,
    QPushButton,
    QSizePolicy,
    QSpinBox,
    QTabWidget,
    QToolButton,
    QVBoxLayout,
    QWidget,
)

from ...algorithms.engine.i18n import tr
from .card import StationCard
from .number_box import NumberBox
from .plan_tab import PlanTab
from .polar_plot import PolarPlot
from .profile_plot import ProfilePlot
from .widgets import ElidedLabel, Figures, Notes, label, layer_box, narrow, row_of, stacked

_NOTE_LINES = 4


def _tool(icon: str, tip: str) -> QToolButton:
    button = QToolButton()
    button.setIcon(QgsApplication.getThemeIcon(icon))
    button.setToolTip(tip)
    button.setAccessibleName(tip)
    return button


def _page(*parts: QWidget) -> QWidget:
    """The last part takes the spare room."""
    (layout := QVBoxLayout()).setContentsMargins(4, 3, 4, 3)
    layout.setSpacing(2)
    page = stacked(layout, *parts)
    layout.setStretch(len(parts) - 1, 1)
    return page


class Panel(QWidget):
    def __init__(self) -> None:
        super().__init__()
        self.stations = narrow(
            layer_box(QgsMapLayerProxyModel.Filter.PointLayer, may_be_empty=False)
        )
        self.pick = _tool("/mActionIdentify.svg", tr("Click or drag a station"))
        self.pick.setCheckable(True)
        self.as_searched = QCheckBox(tr("With the settings of its search"))
        self.as_searched.setChecked(True)
        self.model, self.title = ElidedLabel(), ElidedLabel()
        self.settings = _tool("/mActionOptions.svg", tr("Project settings…"))
        self.title.setStyleSheet("font-weight: bold")
        self.card = StationCard()
        self.accept, self.discard = QPushButton(tr("Accept")), QPushButton(tr("Discard"))
        self.accept.setToolTip(tr("Writes the move and the edits into the layer."))
        self.examine = QPushButton(tr("Examine…"))
        self.examine.setToolTip(
            tr("Opens 'Examine an application' for the station as it is shown here.")
        )
        self.busy = QProgressBar()
        self.busy.setTextVisible(False)
        self.busy.setFixedHeight(4)
        self.coverage, self.status, self.warnings = label(), label(), label()
        self.notes = Notes(_NOTE_LINES, self.coverage, self.status, self.warnings)
        self.plan, self.tabs = PlanTab(), self._tabs()
        self._lay_out()
        self.tabs.currentChanged.connect(self._fit_tab)

    def _lay_out(self) -> None:
        layout, site = QVBoxLayout(self), self.card.site
        layout.setContentsMargins(4, 2, 4, 2)
        layout.setSpacing(2)
        site.setAlignment(Qt.AlignmentFlag.AlignRight | Qt.AlignmentFlag.AlignVCenter)
        for part in (
            row_of(QLabel(tr("Stations")), self.stations, self.pick, stretched=[self.stations]),
            self.as_searched,
            row_of(self.model, self.settings, stretched=[self.model]),
            row_of(self.title, site, stretched=[*[self.title] * 5, *[site] * 4]),
            self.card,
            row_of(self.accept, self.discard, self.examine),
            self.busy,
            self.notes,
        ):
            layout.addWidget(part)
        layout.addWidget(self.tabs, 1)

    def say(self, text: str) -> None:
        self.notes.say(self.status, text)

    def _fit_tab(self, *_: object) -> None:
        """On a small screen, no room goes to what only another tab needs."""
        tabs, policies = self.tabs, QSizePolicy.Policy
        for index in range(tabs.count()):
            height = policies.Preferred if index == tabs.currentIndex() else policies.Ignored
            tabs.widget(index).setSizePolicy(policies.Preferred, height)

    def widest(self) -> int:
        """The width that it needs for the result of a search."""
        self.show_result(has_record=True)
        width = max(self.minimumSizeHint().width(), self.tabs.minimumSizeHint().width() + 8)
        self.show_result(has_record=False)
        return width

    def show_result(self, *, has_record: bool) -> None:
        """A search brings its own settings, and a tab."""
        is_searched = has_record and self.as_searched.isChecked()
        self.as_searched.setVisible(has_record)
        self.settings.setVisible(not is_searched)
        index = self.tabs.indexOf(self.plan)
        if is_searched and index < 0:
            self.tabs.setCurrentIndex(self.tabs.addTab(self.plan, tr("Plan")))
        elif not is_searched and index >= 0:
            if self.tabs.currentIndex() == index:
                self.tabs.setCurrentIndex(0)
            self.tabs.removeTab(index)
        self._fit_tab()

    def clear_results(self) -> None:
        self.polar.show_curves(None)
        self.radial.section = None
        self.radial.update()
        for figures in (self.fees, self.interferers, self.comparison):
            figures.fill("")

    def _fee_page(self) -> QWidget:
        self.charging = narrow(QComboBox())
        self.charging.setToolTip(
            tr("A result of 'Spectrum fees' gives the categories and the price or tariff.")
        )
        self.categories = narrow(
            layer_box(QgsMapLayerProxyModel.Filter.PolygonLayer, may_be_empty=True)
        )
        self.categories.setToolTip(
            tr("Polygons with name and weight. Coverage is counted within them.")
        )
        self.price = NumberBox(0, 1e12, 6)
        self.price.setToolTip(tr("Price per MHz·km²"))
        self.price.setValue(1)
        self.by_price = row_of(
            QLabel(tr("Categories")),
            self.categories,
            QLabel(tr("Price")),
            self.price,
            stretched=[self.categories, self.categories, self.price],
        )
        self.fees = Figures(tr("Category"), tr("km²"), tr("Weight"), tr("Fee"))
        return _page(self.charging, self.by_price, self.fees.notes, self.fees)

    def _tabs(self) -> QTabWidget:
        self.polar, self.radial, self.azimuth = PolarPlot(), ProfilePlot(), QSpinBox()
        self.azimuth.setRange(0, 359)
        self.azimuth.setWrapping(True)
        self.azimuth.setSuffix("°")
        self.interferers = Figures(tr("Station"), tr("km"), tr("Δf, MHz"), tr("dB(µV/m)"))
        self.earlier = narrow(layer_box(QgsMapLayerProxyModel.Filter.PointLayer, may_be_empty=True))
        self.comparison = Figures("", tr("Before"), tr("After"))
        radial = row_of(QLabel(tr("Terrain along the radial")), self.azimuth)
        earlier = row_of(QLabel(tr("Earlier plan")), self.earlier, stretched=[self.earlier])
        tabs = QTabWidget()
        tabs.setUsesScrollButtons(False)
        tabs.setStyleSheet("QTabBar::tab { padding: 3px 6px; }")
        for title, page in (
            (tr("Zone"), self.polar),
            (tr("Fee"), self._fee_page()),
            (tr("Interferers"), _page(self.interferers.notes, self.interferers)),
            (tr("Compare"), _page(earlier, self.comparison.notes, self.comparison)),
            (tr("Profile"), _page(radial, self.radial)),
        ):
            tabs.addTab(page, title)
        return tabs
