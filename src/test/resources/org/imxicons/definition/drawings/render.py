"""Draws an SVG file as QGIS draws a marker: render.py IN.svg OUT.png PIXELS."""
import sys

from qgis.core import QgsApplication
from qgis.PyQt.QtGui import QColor

application = QgsApplication([], False)
application.initQgis()
image, _ = application.svgCache().svgAsImage(sys.argv[1], int(sys.argv[3]), QColor("black"), QColor("black"), 0.375, 1)
sys.exit(0 if image.save(sys.argv[2]) else 1)
