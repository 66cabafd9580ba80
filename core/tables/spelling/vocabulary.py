"""The English and Turkish words for fields and for the values of coded fields, in folded form."""

from __future__ import annotations

from ...network.kinds.catalogue import KINDS
from ...records.checked import Role

_SIGMA = "sigma s sd std stdev stddev sig m rms koh standartsapma standarddeviation"


def _sigma_of(axes: str) -> str:
    return " ".join(
        f"{word}{axis}" + (f" {axis}{word}" if len(word) > 1 else "")
        for axis in axes.split()
        for word in _SIGMA.split()
    )


_FIELDS = {
    "id": "noktano noktaadi noktaad noktaid noktanumarasi nokta nn pointid pointname pointno "
    "pointnumber point stationid stationname station istasyon name ad adi isim pt no",
    "line_id": "id baselineid baseline bazno observationid obsid olcuno sirano no",
    "x": "xecef ecefx kartezyenx xkartezyen xcoord xkoordinati",
    "y": "yecef ecefy kartezyeny ykartezyen ycoord ykoordinati",
    "z": "zecef ecefz kartezyenz zkartezyen zcoord zkoordinati",
    "east": "easting e saga sagadeger sagadegeri dogu sagay ysaga sagadegery eastingy eastingx",
    "north": "northing yukari yukarideger yukaridegeri kuzey yukarix xyukari yukaridegerx "
    "northingx northingy",
    "lat": "latitude enlem φ ϕ phi enlemφ enlemb",
    "lon": "longitude long lng boylam λ lambda boylamλ boylaml",
    "h_ell": "ellipsoidalheight ellipsoidheight ellheight ellh hellipsoidal helip helipsoid "
    "helipsoit helipsoidal elipsoidyuksekligi elipsoityuksekligi elipsoidalyukseklik "
    "elipsoidyukseklik elipsoityukseklik elipsoidkotu elipsoitkotu elipsoidalkot "
    "elipsoidalyukseklikh elipsoityuksekligih heightellipsoidal",
    "h_ortho": "orthometricheight orthoheight orthoh horthometric hort horto hortometrik "
    "ortometrikyukseklik ortometrikkot ortometrik ortometrikyukseklikh heightorthometric",
    "height": "elevation elev altitude yukseklik kot kotu rakim",
    "undulation": "geoidheight geoidundulation ngeoid ondulasyon jeoityuksekligi jeoidyuksekligi",
    "xi_sec": "xi ξ ksi deflectionnorth",
    "eta_sec": "eta η deflectioneast",
    "correlation": "corr r rho ρ korelasyon",
    "role": "rol gorev noktarolu noktaturu noktatipi pointrole",
    "components": "component comp bilesen bilesenler",
    "sigma_e": _sigma_of("e east easting saga"),
    "sigma_n": _sigma_of("n north northing yukari"),
    "sigma_h": _sigma_of("h u up height"),
    "from": "fromid frompoint fromstation start startpoint base station baslangic "
    "baslangicnoktasi baslangicno nereden noktadan durulan durulannokta dn istasyon",
    "to": "toid topoint tostation end endpoint rover target foresight bitis bitisnoktasi bitisno "
    "nereye noktaya bakilan bakilannokta bn hedef",
    "session": "sessionid oturum oturumno seans",
    "use": "used enabled active kullan kullanim aktif",
    "first": "firstid birinci ilk",
    "second": "secondid ikinci",
    "type": "kind obstype observationtype tur turu tip tipi olcuturu olcutipi",
    "value": "val observed observation measured measurement deger olcu olcum olcudegeri",
    "sigma": "sd std stdev stddev sig stderr rms standarddeviation standartsapma stdsapma koh "
    "ortalamahata kareselortalamahata sigmadh sdh mdh",
    "set": "setid setno seri serino silsile silsileno dizi",
    "back": "backid backsight bs geri gerinokta geribakis",
    "hi": "ih instrumentheight instheight insth aletyuksekligi aletyuk ay instht "
    "instrumentht heightofinstrument aleth aletboyu",
    "ht": "th hr targetheight reflectorheight hedefyuksekligi reflektoryuksekligi "
    "isaretyuksekligi prizmayuksekligi prismheight rodheight rh reflektoryuk refyuk hedefyuk "
    "isaretyuk prizmayuk yansiticiyuksekligi ry targetht rodht prismht reflectorht "
    "poleheight heightoftarget reflektorh reflektorboyu jalonboyu jalonyuksekligi",
    "group": "grup",
    "dh": "deltah heightdifference heightdiff yukseklikfarki kotfarki",
    "length_km": "length distance dist km uzunluk mesafe gecki geckiuzunlugu l s "
    "uzaklik aramesafe arauzaklik",
    "m0": "sigma0 s0",
    "epoch": "campaign epok epoh periyot periyod period kampanya donem olcudonemi",
    "ref_epoch": "referenceepoch referansepogu referansepok",
    "date": "tarih olcutarihi surveydate obsdate observationdate",
    "face": "durum durbundurumu yuz",
    "staff_point": "point pointid pointno pointname nokta noktano noktaadi nn name ad pt "
    "sta stn staffposition staffstation miranoktasi",
    "backsight": "bs back backreading backsightreading rb geri geriokuma geriokumasi g "
    "gerimira gerimiraokumasi",
    "intermediate": "is int inter intermediatesight ifs orta ortaokuma ortaokumasi ara araokuma o "
    "ortamira ortamiraokumasi",
    "foresight": "fs fore forereading foresightreading rf ileri ileriokuma ileriokumasi i "
    "ilerimira ilerimiraokumasi",
    "back_length": "backdistance backdist bsdistance bsdist gerimesafe geriuzunluk geriuzaklik",
    "fore_length": "foredistance foredist fsdistance fsdist ilerimesafe ileriuzunluk ileriuzaklik",
}

_ELEVATION_WORDS = "elevationangle altitudeangle yukseklikacisi egimacisi"
_COLUMN_WORDS = {kind.name: kind.words for kind in KINDS} | {"elevation_angle": _ELEVATION_WORDS}
# As a header, a horizontal angle is the circle's reading unless the row names a backsight.
_COLUMN_WORDS["direction"] += " hz ha hzangle horizontalangle horizontalcircle horizontal yatayaci"
_COLUMN_WORDS["angle"] = "aci kirilmaacisi"
_COLUMN_WORDS["zenith"] += " v va vz za vangle vertical verticalcircle zen vertang vertangle"
_COLUMN_WORDS["slope_distance"] += " slope slopedist sdist egik"
_COLUMN_WORDS["distance"] += " hdist horizontaldist"
BOOK_COLUMNS: dict[str, tuple[str, int]] = {}
"""For each field of a book with a row for each sight: its type, and its face or 0."""
for _name, _words in _COLUMN_WORDS.items():
    _all = f"{_name.replace('_', '')} {_words}"
    BOOK_COLUMNS[_name], _FIELDS[_name] = (_name, 0), _words
    _FIELDS[f"sigma_{_name}"] = " ".join(f"sigma{one} {one}sigma std{one}" for one in _all.split())
    for _face, _marks in ((1, "1 i f1 fl idurum 1durum"), (2, "2 ii f2 fr iidurum 2durum")):
        if _name in ("direction", "zenith", "slope_distance", "distance"):
            BOOK_COLUMNS[f"{_name}_{_face}"] = _name, _face
            _FIELDS[f"{_name}_{_face}"] = " ".join(
                word + mark for word in _all.split() for mark in _marks.split()
            )
_FIELDS["geoid_n"] = f"undulation {_FIELDS['undulation']}"
_FIELDS |= {f"c{one}{other}": f"cov{one}{other}" for one in "enh" for other in "enh"}
for _axis in "xyz":
    _FIELDS[f"d{_axis}"] = f"delta{_axis}"
    _FIELDS[f"s{_axis}"] = _sigma_of(f"{_axis} d{_axis}")
    for _other in "xyz":
        _pair = _axis + _other
        _FIELDS[f"c{_pair}"] = f"cov{_pair} k{_pair}" + (f" var{_axis}" if _axis == _other else "")
        _FIELDS[f"r{_pair}"] = f"corr{_pair} rho{_pair} ρ{_pair}"
        _FIELDS[f"q{_pair}"] = ""
for _axis, _words in {
    "e": "e east dogu saga",
    "n": "n north kuzey yukari",
    "h": "h u up vertical dusey",
    **{axis: axis for axis in "xyz"},
}.items():
    _names = [stem + word for stem in ("vel", "v", "velocity", "hiz") for word in _words.split()]
    _FIELDS[f"vel_{_axis}"] = " ".join(_names[1:] + [f"{word}hizi" for word in _words.split()])
    _FIELDS[f"sigma_v{_axis}"] = _sigma_of(" ".join(_names))

SYNONYMS = {name: (name.replace("_", ""), *words.split()) for name, words in _FIELDS.items()}
"""For each field, its own name and then the others, the likeliest first."""
FIELD_WORDS = frozenset({"h", "n"}.union(*SYNONYMS.values()))
TOTAL_WORDS = ("total", "grandtotal", "average", "toplam", "geneltoplam", "ortalama")


def _coded(table: dict[int, str]) -> dict[str, int]:
    return {word: int(code) for code, words in table.items() for word in words.split()}


ROLES = _coded(
    {
        Role.NEW: "new free unknown adjusted yeni yeninokta serbest bilinmeyen",
        Role.DATUM: "datum datumnoktasi",
        Role.FIXED: "fixed fix known control reference weighted sabit sabitnokta dayanak "
        "dayanaknoktasi bilinen referans agirlikli",
        Role.TEST: "test check testnoktasi",
    }
)
ELEVATION = -1
"""The type of a vertical angle from the horizon, until it is made a zenith angle."""
TYPES = _coded(
    {code: f"{kind.name.replace('_', '')} {kind.words}" for code, kind in enumerate(KINDS)}
    | {ELEVATION: _ELEVATION_WORDS}
)
FACES = _coded(
    {1: "1 10 i f1 fl l left direct d idurum", 2: "2 20 ii f2 fr r right reverse iidurum"}
)
BOOK_ENDS = {
    "from": ("at", "stn", "sta", "occupied", "occupiedpoint", "stationid", "istasyonno", "durak"),
    "to": SYNONYMS["staff_point"],
}
"""What else the ends of a sight are called in a field book."""
TURNING_POINTS = ("", "tp", "cp", "dn", "degisim", "degisimnoktasi")

FLAGS = _coded({1: "1 true t yes y on evet e dogru", 0: "0 false f no n off hayir h yanlis"})
COMPONENT_WORDS = {
    **dict.fromkeys(("xy", "yx", "2d", "horizontal", "yatay", "konum"), "en"),
    **dict.fromkeys(("z", "u", "1d", "vertical", "height", "dusey", "yukseklik", "kot"), "h"),
    **dict.fromkeys(("xyz", "yxz", "enu", "neu", "3d", "all", "hepsi", "tumu"), "enh"),
    "east": "e",
    "saga": "e",
    "north": "n",
    "yukari": "n",
}
