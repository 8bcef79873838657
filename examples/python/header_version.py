"""Gives the build the library's version, from the headers of a checkout or of an sdist."""

import re
from pathlib import Path


def dynamic_metadata(settings: object, project: object) -> dict[str, str]:
    here = Path(__file__).resolve().parent
    library = here / "library" if (here / "PKG-INFO").exists() else here.parents[1]
    header = (library / "include/cycleratio/version.hpp").read_text("utf-8")
    return {"version": ".".join(re.findall(r"_VERSION_(?:MAJOR|MINOR|PATCH) (\d+)", header))}
