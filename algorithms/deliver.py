"""nirengi:deliver"""

from __future__ import annotations

import datetime
from dataclasses import replace
from pathlib import Path
from typing import TYPE_CHECKING, Any

from ..core.messages import Caution, InputError, Message, translatable
from ..core.progress import advance
from ..ui.translation import current_language, language, say, tr
from .framework import declare
from .framework.base import Group, NirengiAlgorithm
from .framework.job import Job
from .parameters.title_block import declare_title_block, title_block

if TYPE_CHECKING:
    from ..core.deliverables.columns import ListColumn, ListStyle
    from ..core.deliverables.drawing import Drawing
    from ..core.deliverables.points import Points
    from ..core.deliverables.statement import Statement

LIST = "OUTPUT_LIST"
DXF = "OUTPUT_DXF"
PLAN = "OUTPUT_PLAN"
SUFFIXES = {LIST: (".xlsx", ".csv", ".txt"), DXF: (".dxf",), PLAN: (".pdf",)}
PAPERS = (None, "A4", "A3", "A2", "A1", "A0")
MOST_POINTS_DRAWN = 20_000


class Deliver(NirengiAlgorithm):
    NAME = "deliver"
    GROUP = Group.ADJUST
    TITLE = translatable("Deliver a list, a DXF and a plan")
    HELP = translatable(
        "Makes the client's files from the points of any adjustment: a rounded coordinate list, a "
        "DXF for CAD, and a PDF plan whose layout stays editable in the project.\n\n"
        "Add the tested baselines or observations to draw the network's lines. The files say so "
        "if the adjustment failed or was free."
    )

    def declare(self) -> None:
        help = tr("The points that an adjustment gave. The ellipses are drawn from their fields.")
        declare.source(self, "POINTS", tr("Adjusted points"), help)
        help = tr("From the same adjustment. Each observed pair of points is drawn as one line.")
        declare.source(self, "BASELINES", tr("Tested baselines"), help, optional=True)
        declare.source(self, "OBSERVATIONS", tr("Tested observations"), help, optional=True)
        declare_title_block(self)
        self._declare_list()
        self._declare_drawings()
        help = tr("Only if the layer has none, as a CSV file. Nothing is transformed.")
        declare.crs(self, "POINTS_CRS", tr("CRS of the points"), help, advanced=True)
        help = tr("If empty, today's. It is written as you type it.")
        declare.text(self, "DATE", tr("Date"), help, advanced=True)
        declare.choice(
            self,
            declare.REPORT_LANGUAGE,
            tr("Language of the files"),
            tr("The files can be in another language than QGIS."),
            [tr("The same as QGIS"), "English", "Türkçe"],
            advanced=True,
        )
        help = tr("Every point, as a workbook (.xlsx), CSV (.csv) or plain text (.txt).")
        formats = "XLSX (*.xlsx);;CSV (*.csv);;TXT (*.txt)"
        declare.file_output(self, LIST, tr("Coordinate list"), help, formats)
        help = tr("Points, names, heights, lines and ellipses, each on a layer of its own.")
        declare.file_output(self, DXF, tr("Drawing for CAD"), help, "DXF (*.dxf)")
        help = tr("At a round scale, with more sheets for the places that are too crowded to read.")
        declare.file_output(self, PLAN, tr("Plan to print"), help, "PDF (*.pdf)")
        declare.number_result(self, "COUNT", tr("Points delivered"))
        declare.number_result(self, "SCALE", tr("Scale of the plan, 1 to"))
        declare.text_result(self, "WARNINGS", tr("Warnings in the files"))

    def _declare_list(self) -> None:
        help = tr(
            "In their order, such as “name, Y, X, H”. Y is the easting and X the northing, unless "
            "you change the axes. H is the orthometric height, h the ellipsoidal one, and “height” "
            "whichever there is. Any field of the points can be added. If empty: name, easting, "
            "northing, height."
        )
        declare.text(self, "COLUMNS", tr("Columns of the list"), help)
        help = tr("3 gives millimetres.")
        declare.integer(self, "DECIMALS", tr("Decimals"), help, 3, minimum=0, maximum=6)
        label, help = tr("Decimals of the heights"), tr("If empty, as many as the positions have.")
        declare.integer(
            self, "HEIGHT_DECIMALS", label, help, None, minimum=0, maximum=6, advanced=True
        )
        axes = [tr("x is north, y is east (as in Türkiye)"), tr("x is east, y is north")]
        help = tr("What X and Y mean among the columns of the list.")
        declare.choice(self, "LIST_AXES", tr("Axes of the list"), help, axes, advanced=True)
        help = tr("For CSV and plain text. A CSV file is then separated by semicolons.")
        declare.flag(self, "DECIMAL_COMMA", tr("Write a decimal comma"), help, advanced=True)
        label = tr("Write headings and remarks in the list")
        help = tr("Switch it off for an instrument or a program that wants the bare rows.")
        declare.flag(self, "HEADINGS", label, help, True, advanced=True)

    def _declare_drawings(self) -> None:
        papers = [tr("As large as the network needs"), *map(str, PAPERS[1:])]
        declare.choice(self, "PAPER", tr("Paper"), tr("The sheets are landscape."), papers)
        help = tr("1000 gives 1:1000. If empty, the largest round scale that fits.")
        declare.integer(self, "SCALE", tr("Scale of the plan, 1 to"), help, None, minimum=0)
        label, help = tr("Relative ellipses"), tr("From the same adjustment.")
        declare.source(self, "RELATIVE_ELLIPSES", label, help, optional=True, advanced=True)
        label = tr("Enlargement of the ellipses")
        help = tr("If empty, a round factor that keeps them apart. 0 leaves them out.")
        declare.number(self, "ELLIPSE_SCALE", label, help, None, minimum=0, advanced=True)
        help = tr(
            "Its layers go into a hidden group, and their files into a folder beside the PDF."
        )
        label = tr("Keep the plan's layout in the project")
        declare.flag(self, "KEEP_LAYOUT", label, help, True, advanced=True)

    def run(self, job: Job) -> dict[str, Any]:
        from ..core.deliverables.points import read_result
        from ..core.deliverables.statement import notes_on, reservations

        points = read_result(job.required_table("POINTS"), job.crs("POINTS_CRS"))
        warnings = [one.text for one in reservations(points)]
        job.log([*points.fields.notes, *warnings, *notes_on(points)])
        drawing = _drawing(job, points) if job.wants(DXF) or job.wants(PLAN) else None
        with language(declare.REPORT_LANGUAGES[job.choice(declare.REPORT_LANGUAGE)]):
            statement = _statement(job, points)
            if job.wants(LIST):
                _write_list(job, points, statement)
            if drawing is not None and job.wants(DXF):
                _write_dxf(job, drawing, statement)
            scale = _write_plan(job, points, drawing, statement) if job.wants(PLAN) else None
            said = "\n".join(map(say, warnings))
        return {"COUNT": len(points), "SCALE": scale, "WARNINGS": said}


def _path(job: Job, output: str) -> Path:
    path = job.staged_path(output)
    if path.suffix.lower() not in SUFFIXES[output]:
        raise InputError(
            "“{label}” cannot be saved as a {suffix} file. Use {suffixes}.",
            label=job.label(output),
            suffix=path.suffix,
            suffixes=", ".join(SUFFIXES[output]),
        )
    return path


def _style(job: Job) -> ListStyle:
    from ..core.deliverables.columns import ListStyle

    decimals, of_heights = job.integer("DECIMALS"), job.optional_integer("HEIGHT_DECIMALS")
    return ListStyle(
        columns=job.text("COLUMNS"),
        x_is_north=job.choice("LIST_AXES") == 0,
        decimals=decimals,
        height_decimals=decimals if of_heights is None else of_heights,
        lettered=current_language() == "tr",
    )


def _statement(job: Job, points: Points) -> Statement:
    from ..core.deliverables.statement import Statement, notes_on, reservations, system_name

    today = datetime.datetime.now().astimezone()
    date = job.text("DATE") or today.strftime(
        "%d.%m.%Y" if current_language() == "tr" else "%Y-%m-%d"
    )
    system = system_name(points)
    facts = [
        *title_block(job).facts(),
        (tr("Date"), date),
        (tr("CRS"), say(system) if isinstance(system, Message) else system),
    ]
    if epochs := sorted({f"{one:.2f}" for one in points.numbers("ref_epoch")} - {"nan"}):
        facts.append((tr("Epoch"), ", ".join(epochs)))
    warnings = [say(one.text) for one in reservations(points)]
    return Statement(facts, warnings, list(map(say, notes_on(points))))


def _drawing(job: Job, points: Points) -> Drawing | None:
    from ..core.deliverables.drawing import draw

    if not points.placed.any():
        job.log(Caution("No point has a position, so there is no DXF, and the plan is a table."))
        return None
    if len(points) > MOST_POINTS_DRAWN:
        raise InputError(
            "At most {limit} points can be drawn, and there are {count}. Select some of them, or "
            "skip the DXF and the plan.",
            limit=MOST_POINTS_DRAWN,
            count=len(points),
        )
    style, tables = _style(job), map(job.table, ("BASELINES", "OBSERVATIONS"))
    drawing = draw(
        points,
        [table for table in tables if table is not None],
        job.table("RELATIVE_ELLIPSES"),
        (style.decimals, style.height_decimals),
        job.optional_number("ELLIPSE_SCALE"),
    )
    job.log(drawing.notes)
    return drawing


def _columns(job: Job, points: Points, with_epoch: bool = False) -> list[ListColumn]:
    from ..core.deliverables.columns import epoch_column, list_columns, remarks_column
    from ..core.deliverables.statement import reservations

    columns = list_columns(points, _style(job), say)
    if job.flag("HEADINGS"):
        columns += epoch_column(points, columns, say) if with_epoch else []
        columns += remarks_column(len(points), reservations(points), say)
    return columns


def _write_list(job: Job, points: Points, statement: Statement) -> None:
    from ..core.deliverables.lists import csv_list, text_list
    from ..core.deliverables.workbook import xlsx_list

    path = _path(job, LIST)
    columns = _columns(job, points, with_epoch=path.suffix.lower() == ".csv")
    headings, comma, notes = job.flag("HEADINGS"), job.flag("DECIMAL_COMMA"), statement.lines()
    if path.suffix.lower() == ".xlsx":
        path.write_bytes(xlsx_list(columns, headings, notes, (tr("Points"), tr("Notes"))))
    elif path.suffix.lower() == ".csv":
        path.write_bytes(csv_list(columns, headings, comma))
    else:
        path.write_bytes(text_list(columns, headings, comma, notes))
    titles = ", ".join(column.title for column in columns)
    job.log(Message("The list has these columns: {titles}.", titles=titles))


def _height_note(drawing: Drawing) -> str:
    from ..core.deliverables.points import HEIGHT_NAMES

    return tr("Below each name: {height}", height=Message(HEIGHT_NAMES[str(drawing.height_kind)]))


def _write_dxf(job: Job, drawing: Drawing, statement: Statement) -> None:
    from ..core.deliverables.dxf import dxf_drawing
    from ..ui.layers.arrows import enlarged

    advance(job.progress, 0.3)
    notes = [*statement.lines(), *map(say, drawing.notes)]
    notes += [_height_note(drawing)] if drawing.height_kind else []
    if len(drawing.ellipses) or len(drawing.relative):
        notes.append(enlarged(say(drawing.ellipse_name), drawing.factor))
    _path(job, DXF).write_bytes(dxf_drawing(drawing, notes))


def _write_plan(
    job: Job, points: Points, drawing: Drawing | None, statement: Statement
) -> int | None:
    """Returns the scale."""
    from ..core.deliverables.sheets import arrange
    from ..ui.layout.layers import name_room, shows_heights
    from ..ui.layout.plan import Plan
    from .outputs.main_thread import on_main_thread
    from .outputs.plan import write_plan

    if drawing is None:
        plan = Plan(tr("List of heights"), statement, None, None, _columns(job, points))
    else:
        room = on_main_thread(job, lambda: name_room(drawing))
        paper, scale = PAPERS[job.choice("PAPER")], job.optional_integer("SCALE") or None
        notes = [*statement.notes, *map(say, drawing.notes)]
        notes += [_height_note(drawing)] if shows_heights(drawing) else []
        sheets = arrange(drawing, room, paper, scale)
        plan = Plan(tr("Network plan"), replace(statement, notes=notes), drawing, sheets)
    write_plan(job, PLAN, _path(job, PLAN), plan, job.flag("KEEP_LAYOUT"))
    return plan.sheets.windows[0].scale if plan.sheets else None
