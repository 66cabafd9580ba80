"""Whose job it is: the project, the client and the surveyor."""

from __future__ import annotations

from qgis.core import QgsApplication

from ...ui.translation import tr
from ...ui.words.origin import TitleBlock
from ..framework import declare
from ..framework.declare import Algorithm
from ..framework.job import Job

PROJECT = "PROJECT"
CLIENT = "CLIENT"
SURVEYOR = "SURVEYOR"
CLIENT_ROLES = ("client", "owner", "işveren", "müşteri")


def declare_title_block(algorithm: Algorithm, advanced: bool = False) -> None:
    help = tr("If empty, the title of the QGIS project.")
    declare.text(algorithm, PROJECT, tr("Project"), help, advanced=advanced)
    help = tr(
        "If empty, the contact in the project's metadata, if its role is “client” or “owner”."
    )
    declare.text(algorithm, CLIENT, tr("Client"), help, advanced=advanced)
    help = tr("If empty, the author in the project's metadata.")
    declare.text(algorithm, SURVEYOR, tr("Surveyor"), help, advanced=advanced)


def title_block(job: Job) -> TitleBlock:
    known = job.on_qgis_thread(lambda: _of_the_project(job))
    return TitleBlock(
        job.text(PROJECT) or known.project,
        job.text(CLIENT) or known.client,
        job.text(SURVEYOR) or known.surveyor,
    )


def _of_the_project(job: Job) -> TitleBlock:
    project = job.context.project()
    if project is None:
        return TitleBlock()
    metadata = project.metadata()
    clients = [
        contact.organization or contact.name
        for contact in metadata.contacts()
        if contact.role.strip().replace("İ", "i").lower() in CLIENT_ROLES
    ]
    # QGIS makes the account the author of a new project, and that may be a mere “admin”.
    author = "" if metadata.author() == QgsApplication.userLoginName() else metadata.author()
    return TitleBlock(project.title(), ", ".join(filter(None, clients)), author)
