"""Prints the notices of the libraries that are compiled into the extension module."""

from importlib.metadata import files

print("Boost (boost.org) is under the Boost Software License 1.0, as is cycleratio.")
print("Eigen (eigen.tuxfamily.org, which has its source) is under the Mozilla Public License 2.0.")
for file in files("nanobind") or []:
    if file.name == "LICENSE":
        print("\nnanobind:", file.read_text("utf-8"), sep="\n\n")
    elif file.name == "robin_map.h":
        first_comment = file.read_text("utf-8").partition("*/")[0]
        print("\ntsl::robin_map:", first_comment + "*/", sep="\n\n")
