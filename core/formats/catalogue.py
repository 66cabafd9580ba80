"""Every format but plain tables. A file is of the first whose signature its beginning has."""

from __future__ import annotations

from .fieldbooks.readers import LINE_BOOKS, XML_BOOKS
from .format import Format, LineFormat, XmlFormat
from .vendors import gvx, leica, ngs, rtklib, sinex, trimble
from .vendors.gama import g3, local
from .vendors.starnet import listing
from .vendors.starnet import reader as starnet

FORMATS: tuple[Format, ...] = (
    XmlFormat(g3.SIGNATURE, g3.read_gama_g3),
    XmlFormat(local.SIGNATURE, local.read_gama_local),
    XmlFormat(gvx.SIGNATURE, gvx.read_gvx),
    LineFormat(sinex.SIGNATURE, sinex.read_sinex),
    LineFormat(listing.SIGNATURE, listing.read_listing),
    *(XmlFormat(*book) for book in XML_BOOKS),
    *(LineFormat(*book) for book in LINE_BOOKS),
    LineFormat(rtklib.SIGNATURE, rtklib.read_rtklib),
    LineFormat(trimble.SIGNATURE, trimble.read_trimble),
    LineFormat(ngs.G_SIGNATURE, ngs.read_g_file),
    LineFormat(ngs.B_SIGNATURE, ngs.read_b_file),
    LineFormat(starnet.SIGNATURE, starnet.read_starnet),
    LineFormat(leica.SIGNATURE, leica.read_leica),
)
