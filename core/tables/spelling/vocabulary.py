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
    "set": "setid setno seri serino silsile dizi",
    "back": "backid backsight bs geri gerinokta geribakis",
    "hi": "ih instrumentheight aletyuksekligi aletyuk",
    "ht": "th hr targetheight reflectorheight hedefyuksekligi reflektoryuksekligi "
    "isaretyuksekligi prizmayuksekligi",
    "group": "grup",
    "dh": "deltah heightdifference heightdiff yukseklikfarki kotfarki",
    "length_km": "length distance dist km uzunluk mesafe gecki geckiuzunlugu l s",
    "m0": "sigma0 s0",
}
for _axis in "xyz":
    _FIELDS[f"d{_axis}"] = f"delta{_axis}"
    _FIELDS[f"s{_axis}"] = _sigma_of(f"{_axis} d{_axis}")
    for _other in "xyz":
        _pair = _axis + _other
        _FIELDS[f"c{_pair}"] = f"cov{_pair} k{_pair}" + (f" var{_axis}" if _axis == _other else "")
        _FIELDS[f"r{_pair}"] = f"corr{_pair} rho{_pair} ρ{_pair}"
        _FIELDS[f"q{_pair}"] = ""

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
TYPES = _coded(
    {code: f"{kind.name.replace('_', '')} {kind.words}" for code, kind in enumerate(KINDS)}
)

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
