from __future__ import annotations

import math
from collections.abc import Iterator
from typing import TYPE_CHECKING, Any

from ...engine.i18n import tr
from ...engine.services import BROADCAST
from ...layers.run import Run
from ..base import Algorithm
from ..dialog import channel_parameters, model_parameters, parameters, plan_parameters
from ..dialog.parameters import Parameter
from ..dialog.station_parameters import service_options

if TYPE_CHECKING:
    from ...layers.writing.outputs import Outputs

SERVICES = tuple(dict.fromkeys(("dvbt2", "dvbt", "tv", "fm", "dab", *BROADCAST)))


class RegularNetwork(Algorithm):
    ID = "regularnetwork"
    GROUP = "design"
    INPUTS = (
        *("TERRITORY", "RADIUS_KM", "CLUSTER", "REUSE_KM", "PROGRAMMES"),
        *("SERVICE", "CHANNELS", "RASTER", "MAST_M", "MASTS"),
    )

    def displayName(self) -> str:
        return tr("Regular network")

    def tags(self) -> list[str]:
        return tr("lattice,hexagon,cell,cluster,triad,reuse,rhombic").split(",")

    def paragraphs(self) -> list[str]:
        return [
            tr(
                "Covers a territory with a hexagonal lattice of identical stations, and repeats a "
                "cluster of channels over it."
            ),
            tr(
                "Give either the cluster size or the minimum co-channel distance. Possible "
                "cluster sizes are 1, 3, 4, 7, 9, 12, 13, 16, 19, 21, 25, 27 and so on."
            ),
            tr(
                "Each station gets the ERP that is needed for the service radius over flat land, "
                "by ITU-R P.1546. The output can be used directly for service zones, placement "
                "and channel assignment."
            ),
        ]

    def numbers(self) -> dict[str, str]:
        return {
            "SITES": tr("Sites"),
            "CLUSTER": tr("Cluster size"),
            "REUSE_KM": tr("Minimum co-channel distance, km"),
        }

    def declare(self) -> Iterator[Parameter]:
        number = parameters.number
        yield parameters.layer(
            "TERRITORY",
            tr("Territory"),
            tr("Each cell that touches the territory gets a site."),
            parameters.POLYGONS,
        )
        yield number(
            "RADIUS_KM",
            tr("Service radius, km"),
            tr("The distance between neighbouring sites is √3 times this radius."),
            30,
            (0.01, 500),
        )
        yield number(
            "CLUSTER",
            tr("Cluster size"),
            tr(
                "The number of channels for one programme. If neither this nor the co-channel "
                "distance is given, it is 7."
            ),
            None,
            (1, 1000),
            decimals=0,
        )
        yield number(
            "REUSE_KM",
            tr("Co-channel distance (instead of a cluster size), km"),
            tr("The smallest cluster that gives at least this distance is used."),
            None,
            (0.01, 10_000),
        )
        yield number(
            "PROGRAMMES",
            tr("Number of programmes"),
            tr("The number of channels at each site."),
            1,
            (1, 20),
            decimals=0,
        )
        yield parameters.choice(
            "GROUPING",
            tr("Channel arrangement for several programmes"),
            tr(
                "With blocks, the channels of one site are separated by the cluster size. With "
                "one grid, neighbouring sites have a larger channel separation."
            ),
            [tr("A block of channels for each programme"), tr("One grid of all the channels")],
        )
        yield parameters.choice(
            "SERVICE",
            tr("Service"),
            tr("The service sets the minimum field strength and the default channel raster."),
            service_options(SERVICES),
        )
        yield from channel_parameters.band()
        yield number(
            "MAST_M",
            tr("Antenna height above ground, m"),
            tr("It is also used as the effective antenna height."),
            150,
            (1, 3000),
            decimals=1,
        )
        yield parameters.layer(
            "MASTS",
            tr("Existing masts"),
            tr(
                "Each site moves to the nearest mast in its cell, and takes that mast's height "
                "(mast_m)."
            ),
            parameters.POINTS,
            optional=True,
        )
        yield from self._details()
        yield parameters.output(
            "OUTPUT", tr("Stations"), tr("A row for each site and programme."), parameters.POINTS
        )
        yield parameters.output(
            "CELLS",
            tr("Cells"),
            tr("A hexagon for each site."),
            parameters.POLYGONS,
            optional=True,
            usual=True,
        )
        yield parameters.output(
            "DISTANCES",
            tr("Distances"),
            tr(
                "The shortest distance between stations whose channels differ by 0, 1, 2 and so on."
            ),
            parameters.TABLE,
            optional=True,
        )

    @staticmethod
    def _details() -> Iterator[Parameter]:
        number = parameters.number
        yield parameters.text(
            "FORBIDDEN",
            tr("Channel separations forbidden between neighbours"),
            tr(
                "For example 1,4,9. By default, neighbours do not get adjacent channels if the "
                "cluster size allows it."
            ),
        )
        yield number(
            "CHANNEL_STEP",
            tr("Step between the channels used"),
            tr(
                "With 3, every third available channel is used. By default all are used, or for "
                "FM one every 300 kHz."
            ),
            None,
            (1, 100),
            decimals=0,
        )
        yield parameters.text(
            "TRIAD",
            tr("Triad"),
            tr("Your own three channel steps, such as 3,2,14. Their sum is the cluster size."),
        )
        yield number(
            "AZIMUTH",
            tr("Azimuth of the rows, °"),
            tr("The direction of the lattice's rows at the centre of the territory."),
            90,
            (-360, 360),
            decimals=1,
        )
        yield number(
            "SNAP_KM",
            tr("Maximum move to an existing mast, km"),
            tr("By default, half the radius."),
            None,
            (0, 500),
        )
        yield number(
            "ERP_KW",
            tr("ERP, kW"),
            tr(
                "If set, all stations get this ERP instead of the one computed for the service "
                "radius."
            ),
            None,
            (1e-4, 1e5),
            decimals=4,
        )
        yield plan_parameters.protected_locations()
        yield channel_parameters.raster_file()
        yield model_parameters.presets()

    def compute(self, run: Run, outputs: Outputs) -> dict[str, Any]:
        from ...engine.regular.network import Lattice
        from ...layers.reading.polygons import shapes_of
        from ...layers.reading.table import Table
        from ...layers.writing.lattice_layers import write_distances, write_lattice
        from .lattice import pattern_of, snapped, transmitters
        from .tuning import Tuning

        tuning = Tuning(run, SERVICES[run.choice("SERVICE")])
        radius_km, pattern = run.number("RADIUS_KM"), pattern_of(run, tuning.stride)
        territory = Table(run, "TERRITORY", run.progress(0, 0.05))
        step_km = math.sqrt(3) * radius_km
        shapes = shapes_of(territory, run.progress(0.05, 0.1))
        lattice = Lattice.over(shapes, radius_km, run.number("AZIMUTH"), run.progress(0.1, 0.4))
        lattice, masts = snapped(run, lattice)
        if lattice.shrinkage > 0.01:
            text = tr(
                "Far from the centre, the Earth's curvature brings sites up to {share:.1%} closer "
                "together.",
                share=lattice.shrinkage,
            )
            run.warn(text)
        steps_r0 = pattern.distances(max(min(pattern.channels.size - 1, 12), 1))
        reuse_km = min(lattice.reuse_km(pattern), steps_r0[0] * step_km)
        if reuse_km < 0.999 * run.number("REUSE_KM"):
            run.warn(
                tr(
                    "Two co-channel stations are actually only {km:.1f} km apart.",
                    km=reuse_km,
                )
            )
        stations = transmitters(run, tuning, pattern, lattice, masts, reuse_km)
        write_lattice(outputs, run, territory.crs, lattice, stations, run.progress(0.4, 1))
        if outputs.wants("DISTANCES"):
            write_distances(outputs, steps_r0, step_km, tuning.stride)
        text = tr(
            "Sites: {sites}, {step:.2f} km apart. Cluster size: {size}. Co-channel distance: "
            "{reuse:.2f} km.",
            sites=len(lattice),
            step=step_km,
            size=pattern.size,
            reuse=reuse_km,
        )
        run.info(text)
        return {"SITES": len(lattice), "CLUSTER": pattern.size, "REUSE_KM": float(reuse_km)}
