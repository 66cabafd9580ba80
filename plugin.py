"""What QGIS loads and unloads."""

from __future__ import annotations

from typing import TYPE_CHECKING, Any

from qgis.core import QgsApplication

from .algorithms.provider import NirengiProvider

if TYPE_CHECKING:
    from .ui.menu.menu import NirengiMenu


class NirengiPlugin:
    def __init__(self, iface: Any) -> None:
        self.iface = iface  # None under qgis_process
        self.provider: NirengiProvider | None = None
        self.menu: NirengiMenu | None = None

    def initProcessing(self) -> None:
        if self.provider is None:
            self.provider = NirengiProvider()
            QgsApplication.processingRegistry().addProvider(self.provider)

    def initGui(self) -> None:
        from .ui.menu.menu import NirengiMenu

        self.initProcessing()
        if self.menu is None:
            self.menu = NirengiMenu(self.iface, self.provider)

    def unload(self) -> None:
        if self.menu is not None:
            self.menu.remove()
            self.menu = None
        if self.provider is not None:
            QgsApplication.processingRegistry().removeProvider(self.provider)
            self.provider = None
