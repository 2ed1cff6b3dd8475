"""Opens a project in QGIS, renders it, and prints what it found as JSON.

Usage: render_project.py PROJECT PNG X Y SCALE [--colour LAYER=#RRGGBB] [--bare]
"""
import argparse
import json
import os

os.environ["QT_QPA_PLATFORM"] = "offscreen"

from qgis.core import (
    QgsApplication,
    QgsExpressionContext,
    QgsExpressionContextUtils,
    QgsMapRendererSequentialJob,
    QgsMapSettings,
    QgsProject,
    QgsRectangle,
)
from qgis.PyQt.QtCore import QSize
from qgis.PyQt.QtGui import QColor

WIDTH, HEIGHT, DPI = 1400, 800, 96


def render(project, x, y, scale, bare):
    metres = scale * 0.0254 / DPI / 2
    settings = QgsMapSettings()
    settings.setLayers(project.layerTreeRoot().checkedLayers())
    settings.setDestinationCrs(project.crs())
    settings.setOutputSize(QSize(WIDTH, HEIGHT))
    settings.setOutputDpi(DPI)
    settings.setExtent(QgsRectangle(x - WIDTH * metres, y - HEIGHT * metres, x + WIDTH * metres, y + HEIGHT * metres))
    if not bare:
        scopes = [QgsExpressionContextUtils.projectScope(project), QgsExpressionContextUtils.mapSettingsScope(settings)]
        context = QgsExpressionContext()
        for scope in scopes:
            context.appendScope(scope)
        settings.setExpressionContext(context)
    job = QgsMapRendererSequentialJob(settings)
    job.start()
    job.waitForFinished()
    return job.renderedImage(), [error.message for error in job.errors()]


def describe(node):
    layer = node.layer()
    return {
        "name": layer.name(),
        "group": node.parent().name(),
        "visible": node.isVisible(),
        "valid": layer.isValid(),
        "crs": layer.crs().authid(),
        "names": sorted(feature["name"] for feature in layer.getFeatures() if feature["name"]),
    }


def main():
    parser = argparse.ArgumentParser()
    for name, kind in [("project", str), ("png", str), ("x", float), ("y", float), ("scale", float)]:
        parser.add_argument(name, type=kind)
    parser.add_argument("--colour", help="a new symbol colour for one layer")
    parser.add_argument("--bare", action="store_true", help="render without the project's variables")
    args = parser.parse_args()

    project = QgsProject.instance()
    opened = project.read(args.project)
    if args.colour:
        name, colour = args.colour.split("=")
        for layer in project.mapLayersByName(name):
            layer.renderer().symbol().setColor(QColor(colour))
    image, errors = render(project, args.x, args.y, args.scale, args.bare)
    image.save(args.png)
    layers = [describe(node) for node in project.layerTreeRoot().findLayers()]
    print(json.dumps({"opened": opened, "crs": project.crs().authid(), "layers": layers, "errors": errors}))


application = QgsApplication([], False)
application.initQgis()
main()
application.exitQgis()
