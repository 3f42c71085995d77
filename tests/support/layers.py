"""Layers in, algorithms run as a user's script would run them, rows out."""

from qgis.core import (
    QgsFeature,
    QgsFeatureRequest,
    QgsGeometry,
    QgsProcessingContext,
    QgsProcessingException,
    QgsProcessingFeedback,
    QgsVectorLayer,
)
from qgis.PyQt.QtCore import QVariant

NAME = 'O\'Neil "FM" [% 1 %]'
FM = {"service": "fm", "freq_mhz": 100.0, "erp_kw": 1.0, "heff_m": 150.0, "mast_m": 150.0}


def layer(rows, kind="Point", crs="EPSG:4326", name="stations"):
    """Each row is a dict; its "at" is an (x, y), a WKT text or None."""
    types = {}
    for row in rows:
        for key, value in row.items():
            if key != "at" and types.get(key) != "string":
                kind_of = {str: "string", int: "integer"}.get(type(value), "double")
                types[key] = types.get(key, kind_of) if value is None else kind_of
    fields = "".join(f"&field={key}:{kind_of}" for key, kind_of in types.items())
    made = QgsVectorLayer(f"{kind}?crs={crs}{fields}", name, "memory")
    features = []
    for row in rows:
        features.append(feature := QgsFeature(made.fields()))
        feature.setAttributes([row.get(key) for key in types])
        if (at := row.get("at")) is not None:
            text = at if isinstance(at, str) else f"POINT({float(at[0])!r} {float(at[1])!r})"
            feature.setGeometry(QgsGeometry.fromWkt(text))
    assert made.dataProvider().addFeatures(features)[0]
    return made


def copy_of(source):
    return source.materialize(QgsFeatureRequest())


def rows_of(source, may_be_empty=False):
    """A loop over no rows would pass whatever it asserts."""
    opened = QgsVectorLayer(str(source)) if not isinstance(source, QgsVectorLayer) else source
    assert opened.isValid(), source
    rows = [
        {
            "at": feature.geometry(),
            **{
                name: None if isinstance(value, QVariant) else value
                for name, value in zip(opened.fields().names(), feature.attributes())
            },
        }
        for feature in opened.getFeatures()
    ]
    assert rows or may_be_empty, f"{source} has no rows"
    return rows


class Log(QgsProcessingFeedback):
    def __init__(self):
        super().__init__()
        self.lines, self.warnings = [], []

    def pushInfo(self, text):
        self.lines.append(text)

    def pushWarning(self, text):
        self.warnings.append(text)

    def reportError(self, text, fatal=False):
        self.warnings.append(text)

    def __contains__(self, text):
        return any(text in line for line in self.lines + self.warnings)


def run(algorithm, log=None, context=None, **parameters):
    import processing

    parameters = {"OUTPUT": "TEMPORARY_OUTPUT", **parameters}
    context = context or QgsProcessingContext()
    return processing.run(
        f"radiozones:{algorithm}",
        parameters,
        feedback=Log() if log is None else log,
        context=context,
    )


def run_rows(algorithm, may_be_empty=False, **parameters):
    return rows_of(run(algorithm, **parameters)["OUTPUT"], may_be_empty)


def refusal(algorithm, **parameters):
    """The message with which a run stops."""
    try:
        run(algorithm, **parameters)
    except QgsProcessingException as error:
        assert "Traceback" not in str(error)
        return str(error)
    raise AssertionError("the run was not refused")
