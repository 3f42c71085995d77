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
                "Covers a territory with a lattice of equal stations, and repeats a cluster of "
                "channels over it."
            ),
            tr(
                "Give the cluster, or the distance that stations on one channel must keep. A "
                "cluster is 1, 3, 4, 7, 9, 12, 13, 16, 19, 21, 25, 27 and so on."
            ),
            tr(
                "Each station gets the ERP that serves the radius over level land by ITU-R "
                "P.1546. Zones, placement and channel assignment take the output as it is."
            ),
        ]

    def numbers(self) -> dict[str, str]:
        return {
            "SITES": tr("Sites"),
            "CLUSTER": tr("Cluster"),
            "REUSE_KM": tr("Least co-channel distance, km"),
        }

    def declare(self) -> Iterator[Parameter]:
        number = parameters.number
        yield parameters.layer(
            "TERRITORY",
            tr("Territory"),
            tr("Every cell that meets it gets a site."),
            parameters.POLYGONS,
        )
        yield number(
            "RADIUS_KM",
            tr("Radius of a zone, km"),
            tr("Sites are √3 times this apart."),
            30,
            (0.01, 500),
        )
        yield number(
            "CLUSTER",
            tr("Cluster"),
            tr("Channels for one programme. With no distance either, 7."),
            None,
            (1, 1000),
            decimals=0,
        )
        yield number(
            "REUSE_KM",
            tr("Or the co-channel distance, km"),
            tr("The smallest cluster that keeps it is taken."),
            None,
            (0.01, 10_000),
        )
        yield number(
            "PROGRAMMES", tr("Programmes"), tr("Channels at each site."), 1, (1, 20), decimals=0
        )
        yield parameters.choice(
            "GROUPING",
            tr("Several programmes"),
            tr(
                "In blocks a site's channels are a cluster apart. "
                "In one grid, neighbours are further apart in channel."
            ),
            [tr("A block of channels for each"), tr("One grid of all the channels")],
        )
        yield parameters.choice(
            "SERVICE",
            tr("Service"),
            tr("It sets the minimum field, and the usual raster."),
            service_options(SERVICES),
        )
        yield from channel_parameters.band()
        yield number(
            "MAST_M",
            tr("Antenna above ground, m"),
            tr("Also taken as the effective height."),
            150,
            (1, 3000),
            decimals=1,
        )
        yield parameters.layer(
            "MASTS",
            tr("Existing masts"),
            tr("A site moves to the nearest in its cell, and takes its mast_m."),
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
            tr("Between the nearest channels 0, 1, 2 … apart."),
            parameters.TABLE,
            optional=True,
        )

    @staticmethod
    def _details() -> Iterator[Parameter]:
        number = parameters.number
        yield parameters.text(
            "FORBIDDEN",
            tr("Steps forbidden between neighbours"),
            tr(
                "Such as 1,4,9. "
                "If empty, adjacent channels are kept apart where the cluster allows."
            ),
        )
        yield number(
            "CHANNEL_STEP",
            tr("Step through the channels on offer"),
            tr("With 3, every third is taken. By default all are, and for FM one every 300 kHz."),
            None,
            (1, 100),
            decimals=0,
        )
        yield parameters.text(
            "TRIAD", tr("Triad"), tr("Your own, such as 3,2,14. Its sum is the cluster.")
        )
        yield number(
            "AZIMUTH",
            tr("Azimuth of the rows, °"),
            tr("At the middle of the territory."),
            90,
            (-360, 360),
            decimals=1,
        )
        yield number(
            "SNAP_KM",
            tr("Furthest move to a mast, km"),
            tr("By default, half the radius."),
            None,
            (0, 500),
        )
        yield number(
            "ERP_KW",
            tr("ERP, kW"),
            tr("For every station, in place of the one that serves the radius."),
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
                "Far from the middle, the earth's curve brings sites up to {share:.1%} closer.",
                share=lattice.shrinkage,
            )
            run.warn(text)
        steps_r0 = pattern.distances(max(min(pattern.channels.size - 1, 12), 1))
        reuse_km = min(lattice.reuse_km(pattern), steps_r0[0] * step_km)
        if reuse_km < 0.999 * run.number("REUSE_KM"):
            run.warn(
                tr(
                    "On the ground, two stations on one channel are only {km:.1f} km apart.",
                    km=reuse_km,
                )
            )
        stations = transmitters(run, tuning, pattern, lattice, masts, reuse_km)
        write_lattice(outputs, run, territory.crs, lattice, stations, run.progress(0.4, 1))
        if outputs.wants("DISTANCES"):
            write_distances(outputs, steps_r0, step_km, tuning.stride)
        text = tr(
            "Sites: {sites}, {step:.2f} km apart. Cluster: {size}. Co-channel distance: "
            "{reuse:.2f} km.",
            sites=len(lattice),
            step=step_km,
            size=pattern.size,
            reuse=reuse_km,
        )
        run.info(text)
        return {"SITES": len(lattice), "CLUSTER": pattern.size, "REUSE_KM": float(reuse_km)}
