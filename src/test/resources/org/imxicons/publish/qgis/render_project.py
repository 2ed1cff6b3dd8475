"""Opens a project in QGIS, renders it, and prints what it found as JSON.

Usage: render_project.py PROJECT PNG X Y SCALE [options]; --help lists them. X and Y are in RD New.
"""
import argparse
import json
import os

os.environ["QT_QPA_PLATFORM"] = "offscreen"

from qgis.core import (
    QgsApplication,
    QgsCoordinateReferenceSystem,
    QgsCoordinateTransform,
    QgsExpressionContext,
    QgsExpressionContextUtils,
    QgsLayoutExporter,
    QgsLayoutItemLegend,
    QgsLayoutItemMap,
    QgsLayoutItemPage,
    QgsMapRendererSequentialJob,
    QgsMapSettings,
    QgsPointXY,
    QgsPrintLayout,
    QgsProject,
    QgsRectangle,
)
from qgis.PyQt.QtCore import QRectF, QSize
from qgis.PyQt.QtGui import QColor

WIDTH, HEIGHT, DPI = 1400, 800, 96


def extent(project, crs, args):
    """As many metres across in any coordinate system."""
    transform = QgsCoordinateTransform(project.crs(), crs, project).transform
    middle = transform(QgsPointXY(args.x, args.y))
    half_pixel = middle.distance(transform(QgsPointXY(args.x + 1, args.y))) * args.scale * 0.0254 / DPI / 2
    across, up = WIDTH * half_pixel, HEIGHT * half_pixel
    return QgsRectangle(middle.x() - across, middle.y() - up, middle.x() + across, middle.y() + up)


def render(project, args, labels=True):
    crs = QgsCoordinateReferenceSystem(args.crs) if args.crs else project.crs()
    settings = QgsMapSettings()
    settings.setLayers([layer for layer in project.layerTreeRoot().checkedLayers() if args.only in (None, layer.name())])
    settings.setDestinationCrs(crs)
    settings.setBackgroundColor(project.backgroundColor())
    settings.setOutputSize(QSize(WIDTH, HEIGHT))
    settings.setOutputDpi(DPI)
    settings.setExtent(extent(project, crs, args))
    settings.setRotation(args.rotation)
    settings.setFlag(QgsMapSettings.DrawLabeling, labels)
    if not args.bare:
        scopes = [QgsExpressionContextUtils.projectScope(project), QgsExpressionContextUtils.mapSettingsScope(settings)]
        context = QgsExpressionContext()
        for scope in scopes:
            context.appendScope(scope)
        settings.setExpressionContext(context)
    job = QgsMapRendererSequentialJob(settings)
    job.start()
    job.waitForFinished()
    return job.renderedImage(), [error.message for error in job.errors()]


def print_legend(project, args):
    """Saves a legend of all layers on an A4 page, and gives its height in millimetres."""
    layout = QgsPrintLayout(project)
    layout.initializeDefaults()
    layout.pageCollection().page(0).setPageSize("A4", QgsLayoutItemPage.Portrait)
    frame = QgsLayoutItemMap(layout)
    layout.addLayoutItem(frame)
    frame.attemptSetSceneRect(QRectF(120, 10, 80, 60))
    frame.zoomToExtent(extent(project, project.crs(), args))
    frame.setScale(args.scale)
    legend = QgsLayoutItemLegend(layout)
    layout.addLayoutItem(legend)
    legend.setLinkedMap(frame)
    QgsLayoutExporter(layout).renderPageToImage(0, QSize(), DPI).save(args.legend)
    return legend.rect().height()


def describe(node):
    layer = node.layer()
    return {
        "name": layer.name(),
        "group": node.parent().name(),
        "visible": node.isVisible(),
        "valid": layer.isValid(),
        "crs": layer.crs().authid(),
        "names": sorted(feature["name"] for feature in layer.getFeatures() if feature["name"]),
        # QGIS opens a layer in which nothing has a place as a table, which has no renderer.
        "legend": [item.label() for item in layer.renderer().legendSymbolItems()] if layer.isSpatial() else [],
    }


def main():
    parser = argparse.ArgumentParser()
    for name, kind in [("project", str), ("png", str), ("x", float), ("y", float), ("scale", float)]:
        parser.add_argument(name, type=kind)
    parser.add_argument("--colour", help="LAYER=#RRGGBB: a new symbol colour for one layer")
    parser.add_argument("--bare", action="store_true", help="render without the project's variables")
    parser.add_argument("--crs", help="the map's coordinate system")
    parser.add_argument("--rotation", type=float, default=0, help="turn the map clockwise")
    parser.add_argument("--only", help="draw only this layer")
    parser.add_argument("--show", action="append", default=[], help="switch this layer on")
    parser.add_argument("--unlabelled", metavar="PNG", help="also save the picture without its labels")
    parser.add_argument("--legend", metavar="PNG", help="also save a print legend")
    args = parser.parse_args()

    project = QgsProject.instance()
    report = {"opened": project.read(args.project), "crs": project.crs().authid()}
    nodes = project.layerTreeRoot().findLayers()
    for node in nodes:
        if node.name() in args.show:
            node.setItemVisibilityChecked(True)
    if args.colour:
        name, colour = args.colour.split("=")
        for layer in project.mapLayersByName(name):
            layer.renderer().symbol().setColor(QColor(colour))
    image, report["errors"] = render(project, args)
    image.save(args.png)
    if args.unlabelled:
        render(project, args, labels=False)[0].save(args.unlabelled)
    if args.legend:
        report["legendHeight"] = print_legend(project, args)
    report["layers"] = [describe(node) for node in nodes]
    print(json.dumps(report))


application = QgsApplication([], False)
application.initQgis()
main()
application.exitQgis()
