"""A style is made in the background, while the main thread serves its events."""

from concurrent.futures import ThreadPoolExecutor

from qgis.core import QgsFields, QgsMemoryProviderUtils
from qgis.PyQt import sip
from qgis.PyQt.QtCore import QCoreApplication

from nirengi.algorithms.framework.writing.presentation import layer_style
from nirengi.ui.layers.layer_data import Column, LayerData


def test_a_styles_layer_does_not_take_the_next_layer_with_it(qgis_app):
    data = LayerData("Blank", [Column("id", "Id", ["A"]).typed()])

    def style_then_sink():
        layer_style(data)
        result = QgsMemoryProviderUtils.createMemoryLayer("Result", QgsFields())
        result.moveToThread(qgis_app.thread())
        return result

    with ThreadPoolExecutor(1) as pool:
        results = [pool.submit(style_then_sink).result() for _ in range(30)]
    QCoreApplication.processEvents()
    assert not any(map(sip.isdeleted, results))
