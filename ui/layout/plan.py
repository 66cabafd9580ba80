"""The plan's pages: a map with its grid, and beside it the legend, notes and title block."""

from __future__ import annotations

import math
from collections.abc import Mapping, Sequence
from dataclasses import dataclass

from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsGeometry,
    QgsLayoutFrame,
    QgsLayoutItemLegend,
    QgsLayoutItemManualTable,
    QgsLayoutItemMap,
    QgsLayoutItemMapGrid,
    QgsLayoutItemPage,
    QgsLayoutItemScaleBar,
    QgsLayoutSize,
    QgsLegendPatchShape,
    QgsLegendRenderer,
    QgsLegendStyle,
    QgsMapLayerLegendUtils,
    QgsPrintLayout,
    QgsProject,
    QgsRectangle,
    QgsSymbol,
    QgsTableCell,
    QgsUnitTypes,
    QgsVectorLayer,
)
from qgis.PyQt.QtCore import Qt

from ...core.deliverables.columns import ListColumn
from ...core.deliverables.drawing import Drawing
from ...core.deliverables.sheets import GRID_MARGIN, MARGIN, PAPERS, SIDEBAR, Sheets, Window
from ...core.deliverables.statement import Statement, one_line
from ...core.enlargement import round_down
from ..styles import symbols
from ..styles.palette import GREY, INK, VERMILION
from ..translation import tr
from .items import INSET, Page, font, literal, text_format, text_size
from .layers import DETAILS

LOCAL_GRID = 'LOCAL_CS["Local grid",UNIT["metre",1]]'
"""Without a CRS of its own, a map would take the project's, and its scale with it."""
LABEL_WIDTH = 19.0
ROWS_PER_PAGE = 36


@dataclass(frozen=True)
class Plan:
    title: str
    statement: Statement
    drawing: Drawing | None
    sheets: Sheets | None
    table: Sequence[ListColumn] = ()
    """What takes the map's place where no point has a position."""


def build_layout(
    project: QgsProject, plan: Plan, layers: Mapping[str, QgsVectorLayer]
) -> QgsPrintLayout:
    layout = QgsPrintLayout(project)
    layout.setName(plan.title)
    layout.undoStack().blockCommands(True)
    if plan.drawing is None or plan.sheets is None:
        count = math.ceil(len(plan.table[0].cells) / ROWS_PER_PAGE)
        for number in range(count):
            page = _new_page(layout, "A4")
            _table(page, plan.table, slice(number * ROWS_PER_PAGE, (number + 1) * ROWS_PER_PAGE))
            _title_block(page, "A4", plan, count, MARGIN)
    else:
        paper = plan.sheets.paper
        for number, window in enumerate(plan.sheets.windows):
            page = _new_page(layout, paper)
            shown = [layer for name, layer in layers.items() if name != DETAILS or not number]
            view = _map(page, window, shown, plan.drawing.crs)
            left = PAPERS[paper][0] - MARGIN - SIDEBAR
            _bearings(page, view, window, plan.drawing, left)
            bottom = _legend(page, view, shown, left)
            _title_block(page, paper, plan, len(plan.sheets.windows), bottom, view)
    layout.undoStack().blockCommands(False)
    return layout


def _new_page(layout: QgsPrintLayout, paper: str) -> Page:
    sheet = QgsLayoutItemPage(layout)
    sheet.setPageSize(QgsLayoutSize(*PAPERS[paper]))
    layout.pageCollection().addPage(sheet)
    return Page(layout, layout.pageCollection().pageCount() - 1)


def _map(
    page: Page, window: Window, layers: list[QgsVectorLayer], crs: str | None
) -> QgsLayoutItemMap:
    corner = MARGIN + GRID_MARGIN
    box = (corner, corner, *window.size.tolist())
    view = page.add(QgsLayoutItemMap(page.layout), "map", box, framed=True)
    own = layers[0].crs()
    view.setCrs(own if crs and own.isValid() else QgsCoordinateReferenceSystem.fromWkt(LOCAL_GRID))
    view.setLayers(layers)
    view.setKeepLayerSet(True)
    view.zoomToExtent(QgsRectangle(*window.corners.ravel().tolist()))
    view.setMapFlags(QgsLayoutItemMap.MapItemFlags())  # no label is cut by the frame

    grid = view.grid()
    grid.setEnabled(True)
    grid.setIntervalX(window.grid_step)
    grid.setIntervalY(window.grid_step)
    grid.setStyle(QgsLayoutItemMapGrid.GridStyle.Cross)
    grid.setCrossLength(2.0)
    grid.setLineSymbol(symbols.line(INK, 0.12))
    grid.setAnnotationEnabled(True)
    grid.setAnnotationPrecision(0)
    grid.setAnnotationTextFormat(text_format(6.5))
    grid.setAnnotationFrameDistance(1.0)
    upright = QgsLayoutItemMapGrid.AnnotationDirection.Vertical
    for side in (QgsLayoutItemMapGrid.BorderSide.Left, QgsLayoutItemMapGrid.BorderSide.Right):
        grid.setAnnotationDirection(upright, side)
    view.updateBoundingRect()
    return view


def _bearings(
    page: Page, view: QgsLayoutItemMap, window: Window, drawing: Drawing, left: float
) -> None:
    """The north arrow and the scale bar."""
    top = MARGIN + GRID_MARGIN
    arrow = page.north_arrow((left + 3, top, 7, 14))
    arrow.setLinkedMap(view)
    arrow.setNorthOffset(drawing.north)
    north = tr("North") if drawing.north else tr("Grid north")
    page.label("north", north, (left, top + 14, 30, 5), text_format(6.5))

    bar = QgsLayoutItemScaleBar(page.layout)
    bar.setLinkedMap(view)
    bar.setUnits(QgsUnitTypes.DistanceUnit.DistanceUnknownUnit)  # the grid's, not the ellipsoid's
    step = round_down(window.scale * 0.02)
    bar.setUnitsPerSegment(step)
    bar.setMapUnitsPerScaleBarUnit(1000 if step >= 1000 else 1)
    bar.setUnitLabel("km" if step >= 1000 else "m")
    bar.setNumberOfSegments(2)
    bar.setNumberOfSegmentsLeft(0)
    bar.setHeight(1.5)
    bar.setLabelBarSpace(1.0)
    bar.setTextFormat(text_format(6.5))
    page.add(bar, "scale bar", (left + 19, top + 5, 50, 9))


def _legend(page: Page, view: QgsLayoutItemMap, layers: list[QgsVectorLayer], left: float) -> float:
    """Returns where it ends."""
    legend = QgsLayoutItemLegend(page.layout)
    legend.setAutoUpdateModel(False)
    legend.setLinkedMap(view)
    root, rows = legend.model().rootGroup(), 0
    root.removeAllChildren()
    circle = QgsGeometry.fromWkt("POINT (0 0)").buffer(1, 12)
    for layer in layers:
        node = root.addLayer(layer)
        QgsLegendRenderer.setNodeLegendStyle(node, QgsLegendStyle.Style.Hidden)
        if "ell_a" in layer.fields().names():
            patch = QgsLegendPatchShape(QgsSymbol.SymbolType.Fill, circle, False)
            QgsMapLayerLegendUtils.setLegendNodePatchShape(node, 0, patch)
            legend.model().refreshLayerLegend(node)
        rows += len(layer.renderer().legendSymbolItems())
    legend.setTitle(tr("Legend"))
    for part, size, bold in (
        (QgsLegendStyle.Style.Title, 8, True),
        (QgsLegendStyle.Style.SymbolLabel, 7, False),
    ):
        if hasattr(QgsLegendStyle, "setTextFormat"):  # since QGIS 3.30
            legend.rstyle(part).setTextFormat(text_format(size, bold))
        else:
            legend.setStyleFont(part, font(size, bold))
    legend.setStyleMargin(QgsLegendStyle.Style.Symbol, QgsLegendStyle.Side.Top, 1.2)
    legend.setStyleMargin(QgsLegendStyle.Style.Title, QgsLegendStyle.Side.Bottom, 1.0)
    legend.setSymbolHeight(3.0)
    legend.setBoxSpace(INSET)
    legend.setResizeToContents(False)
    top, height = MARGIN + GRID_MARGIN + 21, 9 + 4.7 * rows
    page.add(legend, "legend", (left, top, SIDEBAR, height))
    return top + height


def _title_block(
    page: Page,
    paper: str,
    plan: Plan,
    count: int,
    ceiling: float,
    view: QgsLayoutItemMap | None = None,
) -> None:
    """From the foot of the page up, under the notes and warnings. Long texts get smaller type."""
    facts = [(label, one_line(value)) for label, value in plan.statement.facts]
    facts += [(tr("Scale"), "")] if view else []
    facts += [(tr("Sheet"), f"{page.number + 1} / {count}  ({paper})")]
    rows = [("note", "", text, 6.5, False) for text in plan.statement.notes]
    rows += [("warning", "", text, 7.5, True) for text in plan.statement.warnings]
    rows += [("title", "", plan.title, 11, True)]
    rows += [(label, label, value, 7.5, False) for label, value in facts]
    left = PAPERS[paper][0] - MARGIN - SIDEBAR
    floor = PAPERS[paper][1] - MARGIN - GRID_MARGIN
    for shrink in (1.0, 0.85, 0.7, 0.55, 0.4):
        fitted = [
            _fit(text, size * shrink, bold, SIDEBAR - LABEL_WIDTH * bool(label))
            for _, label, text, size, bold in rows
        ]
        top = floor - sum(height for _, height in fitted)
        if top >= ceiling:
            break
    for (name, label, text, _, bold), (size, height) in zip(rows, fitted):
        indent, text = LABEL_WIDTH * bool(label), literal(text)
        if label:
            look = text_format(6.5 * shrink, colour=GREY)
            page.label(f"{name}:", label, (left, top, indent, height), look, framed=True)
        if view and label == tr("Scale"):
            text = f"1:[% round(item_variables('{view.id()}')['map_scale']) %]"
        look = text_format(size, bold, VERMILION if name == "warning" else INK)
        box = (left + indent, top, SIDEBAR - indent, height)
        page.label(name, text, box, look, framed=name not in ("note", "warning"))
        top += height


def _fit(text: str, size: float, bold: bool, width: float) -> tuple[float, float]:
    """The type size at which the longest word fits, and the height of the wrapped text."""
    room = 0.95 * (width - 2 * INSET)
    size *= min(1.0, room / max(text_size(text or " ", size, bold, room)[0], 1e-6))
    return size, 1.1 * text_size(text or " ", size, bold, room)[1] + 2 * INSET


def _table(page: Page, columns: Sequence[ListColumn], rows: slice) -> None:
    table = QgsLayoutItemManualTable.create(page.layout)
    page.layout.addMultiFrame(table)
    cells = [[QgsTableCell(text) for text in (one.title, *one.cells[rows])] for one in columns]
    for column, own in zip(columns, cells):
        own[0].setTextFormat(text_format(7.5, bold=True))
        for cell in own if column.decimals is not None else ():
            cell.setHorizontalAlignment(Qt.AlignmentFlag.AlignRight)
    table.setContentTextFormat(text_format(7.5))
    table.setCellMargin(0.7)
    table.setGridStrokeWidth(0.1)
    table.setTableContents([list(row) for row in zip(*cells)])
    frame = QgsLayoutFrame(page.layout, table)
    table.addFrame(frame)
    width, height = PAPERS["A4"]
    box = (MARGIN + GRID_MARGIN, MARGIN, width - 3 * MARGIN - SIDEBAR, height - 2 * MARGIN)
    page.place(frame, "heights", box)
